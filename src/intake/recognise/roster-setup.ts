import { groupBy } from "../../common/collections.ts";
import { isBlank, textOf, type Grid } from "../../common/grid.ts";
import { findHeader } from "../headers.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { blocksIn } from "../roster/blocks.ts";
import { looksLikeRanks } from "../roster/plausibility.ts";
import { EMPTY_SETUP, type Layout, type Setup, type SortColumn } from "../setup.ts";
import type { Table } from "../table.ts";
import { looksNumeric, roughNumber } from "../values/numbers.ts";
import { includesName } from "../values/spellings.ts";
import { columnsOfKind, isKind, isPlainest, meansWithdrawn, type HeaderKind } from "../vocabulary.ts";
import { bestFor, candidatesFor, FIT, usualDirection } from "./candidates.ts";
import { isNumberedChoice, recogniseChoices, type FoundChoices } from "./choices.ts";
import { hasClue } from "./clues.ts";
import { recogniseHeader, singleHeader, type FoundHeader } from "./header-rows.ts";
import { looksLikeLists, recogniseLists } from "./list-layout.ts";
import { glanceAt, holdsPlaces, profileNamed, profilesOf, sampleRows, shortened } from "./profile.ts";

// A roster's shape and columns. Where plain headers give a whole answer they are followed, even if the content
// suggests a better one: the same file must keep its ids, and so its tickets, in every release.

/** What the user has said already. */
export interface Given {
  layout?: Layout;
  twoHeaderRows?: boolean;
  id?: string;
  category?: string;
  order?: string;
}

type Taken = (string | undefined)[];

export function rosterHeaderOf(grid: Grid, given: Given = {}): FoundHeader {
  const single = singleHeader(grid);
  if (given.layout === "columns" || (!given.layout && looksLikeLists(glanceAt(grid, single)))) {
    const found = recogniseHeader(grid);
    return found.twoRows && found.top === single.row && !given.layout ? found : single;
  }
  const found = recogniseHeader(grid);
  const named = [given.id, given.category, given.order].filter((name) => name !== undefined);
  const { twoHeaderRows: twoRows = found.twoRows } = given;
  if (twoRows === found.twoRows && named.every((name) => includesName([...found.headers, ...found.labels], name))) {
    return found;
  }
  const wanted = named.length > 0 ? named : single.headers;
  const header = findHeader(grid, wanted, twoRows);
  const isThere = wanted.some((name) => includesName(header.headers, name));
  return isThere ? { ...header, twoRows, top: twoRows ? header.row - 1 : header.row } : found;
}

function plainly(table: Table, kind: HeaderKind, taken: Taken = []): string[] {
  const takenNames = taken.filter((name) => name !== undefined);
  const headers = columnsOfKind(table.headers, kind).map((column) => table.headers[column]);
  return headers.filter((header) => !includesName(takenNames, header));
}

function numericHeaders(table: Table, taken: Taken): string[] {
  return profilesOf(table)
    .filter(
      ({ name, label, texts }) =>
        label !== "" && !taken.includes(name) && texts.length > 0 && texts.every(looksNumeric),
    )
    .map(({ name }) => name);
}

function recogniseId(table: Table, given: Given): string | undefined {
  const [plain] = plainly(table, "id", [given.category, given.order]);
  if (plain !== undefined && isPlainest(plain, "id") && profileNamed(table, plain)?.content !== "blank") return plain;
  const has = (...kinds: HeaderKind[]): boolean => kinds.some((kind) => plainly(table, kind).length > 0);
  const hasCategory = given.category !== undefined || has("category", "group");
  const hasOrder = given.order !== undefined || has("rank", "score");
  const plainSuffices = hasCategory ? hasOrder : !hasOrder && numericHeaders(table, [plain]).length > 1;
  const profile = profileNamed(table, plain);
  const isSound = profile !== undefined && profile.content !== "blank" && profile.filledShare > 0.5;
  if (isSound && plainSuffices) return plain;
  const taken = [given.category, given.order, ...plainly(table, "category")];
  return (
    (bestFor(table, "id", taken) ?? (isSound ? profile : bestFor(table, "id", taken, FIT.possible)))?.name ?? plain
  );
}

function categoryByHeader(table: Table, taken: Taken): string | undefined {
  const isFilled = (header: string): boolean => profileNamed(table, header)?.content !== "blank";
  const plain = [...plainly(table, "category", taken), ...plainly(table, "group", taken)];
  return plain.find(isFilled) ?? bestFor(table, "category", taken, FIT.byHeader)?.name;
}

function ranksEachCategory(table: Table, header: string, category: string | undefined): boolean {
  const [column, categoryColumn] = [table.find(header)!, category === undefined ? undefined : table.find(category)];
  const byCategory = groupBy(sampleRows(table), (row) =>
    categoryColumn === undefined ? "" : table.cell(row, categoryColumn),
  );
  return [...byCategory.values()].every((rows) =>
    looksLikeRanks(new Float64Array(rows.flatMap((row) => roughNumber(table.cell(row, column)) ?? [])).sort()),
  );
}

function recogniseOrder(table: Table, taken: Taken, category: string | undefined): SortColumn | undefined {
  const plain = [
    ...plainly(table, "rank", taken).map((header): SortColumn => ({ header, best: "lowest" })),
    ...plainly(table, "score", taken).map((header): SortColumn => ({ header, best: "highest" })),
  ];
  // A "Position" may be a job title, and a "Place" a town.
  const numeric = plain.find(({ header }) => profileNamed(table, header)?.numbers.length !== 0);
  const found = bestFor(table, "order", taken);
  if (numeric || !found) return numeric ?? plain[0];
  const byContent = found.fit < FIT.byHeader;
  if (byContent && plain.length > 0) return plain[0];
  const isRank = byContent && ranksEachCategory(table, found.name, category);
  return { header: found.name, best: isRank ? "lowest" : usualDirection(found.label) };
}

/** A status column is used if it marks a withdrawal or says nothing strange. Otherwise its words are asked about. */
function recogniseStatus(grid: Grid, table: Table): string | undefined {
  const meaningsIn = (column: number): (boolean | undefined)[] => {
    const cells = new Set(grid.cells.slice(table.headerRow + 1).map((row) => row[column]));
    const said = [...cells].filter((cell) => !isBlank(cell) && textOf(cell) !== table.headers[column]);
    return said.map((cell) => meansWithdrawn(cell, table.headers[column]));
  };
  const plain = columnsOfKind(table.headers, "status").find((column) => {
    const meanings = meaningsIn(column);
    return meanings.includes(true) || !meanings.includes(undefined);
  });
  if (plain !== undefined) return table.headers[plain];
  const hinted = profilesOf(table).filter(({ label }) => hasClue(label, "status", "withdrawn"));
  return hinted.find(({ column }) => meaningsIn(column).includes(true) && !meaningsIn(column).includes(undefined))
    ?.name;
}

function namesToCarry(table: Table, taken: Taken): string[] {
  const free = profilesOf(table).filter(({ name }) => !taken.includes(name));
  const plain = free.filter(({ name }) => isKind(name, "name"));
  const hinted = free.filter(
    ({ label, content }) =>
      content === "text" &&
      hasClue(label, "name") &&
      !hasClue(label, "faculty", "department", "programme", "otherPerson", "choice", "background"),
  );
  return (plain.length > 0 ? plain : hinted).map(({ name }) => name);
}

function hasTitledBlocks(grid: Grid, header: FoundHeader, id: string | undefined): boolean {
  if (id === undefined) return false;
  const blocks = blocksIn(grid, header, [id], header.twoRows);
  const filled = blocks.filter(({ from, to }) => grid.cells.slice(from, to).some((cells) => !cells.every(isBlank)));
  return filled.filter(({ title }) => title).length >= 2;
}

/** Several numeric columns, and no header that speaks of a category or a score. */
function looksLikeRankColumns(table: Table, taken: Taken, numeric: string[]): boolean {
  const kinds = ["category", "rank", "score"] as const;
  if (numeric.length < 2 || kinds.some((kind) => plainly(table, kind, taken).length > 0)) return false;
  const [category] = candidatesFor(table, "category", [...taken, ...numeric]).filter(({ fit }) => fit >= FIT.byContent);
  const allRanks = numeric.every((name) => holdsPlaces(profileNamed(table, name)!));
  if (!allRanks) return !category && !bestFor(table, "order", taken, FIT.byHeader);
  return !category || category.fit < FIT.byHeader || !bestFor(table, "order", taken, FIT.byHeader);
}

function choicesOf(
  table: Table,
  id: string | undefined,
  given: Given,
  programmes?: ProgrammeNames,
): FoundChoices | undefined {
  if (programmes)
    return recogniseChoices(table, programmes, id, [given.category, given.order, plainly(table, "category")[0]]);
  return { shape: "columns", columns: table.headers.filter(isNumberedChoice) };
}

export interface FoundRoster {
  setup: Setup;
  /** The category was taken from a column whose header does not say so. */
  categoryByContent?: boolean;
}

/** What cannot be told is left for the user to choose. */
export function recogniseRoster(grid: Grid, given: Given = {}, programmes?: ProgrammeNames): FoundRoster {
  const header = rosterHeaderOf(grid, given);
  const table = glanceAt(grid, header);
  if (given.layout === "columns" || (!given.layout && !header.twoRows && looksLikeLists(table))) {
    return { setup: { ...EMPTY_SETUP, layout: "columns", ...recogniseLists(table) } };
  }
  const id = given.id ?? recogniseId(table, given);
  const choices = choicesOf(table, id, given, programmes);
  const [status, speed] = [recogniseStatus(grid, table), plainly(table, "speed")[0]];
  const taken = [id, status, speed, choices?.order, ...(choices?.columns ?? [])];
  const common: Setup = {
    ...EMPTY_SETUP,
    twoHeaderRows: header.twoRows || undefined,
    rowPerChoice: choices?.shape === "rows" || undefined,
    id,
    status,
    speed,
  };

  const numeric = numericHeaders(table, taken);
  const titled = hasTitledBlocks(shortened(grid), header, id);
  const byRankColumns = id !== undefined && !titled && looksLikeRankColumns(table, taken, numeric);
  if (given.layout ? given.layout === "rank-columns" : byRankColumns) {
    return { setup: { ...common, layout: "rank-columns", rankColumns: numeric, carry: namesToCarry(table, taken) } };
  }

  const byHeader = given.category ?? categoryByHeader(table, [...taken, given.order]);
  const byContent = byHeader ?? (titled ? undefined : bestFor(table, "category", taken)?.name);
  const order = recogniseOrder(table, [...taken, byContent], byContent);
  const setup: Setup = {
    ...common,
    category: byContent,
    categoryFrom: titled && byHeader === undefined ? "title" : undefined,
    order: order ? [order] : [],
    carry: namesToCarry(table, [...taken, byContent]),
  };
  return { setup, categoryByContent: byContent !== byHeader };
}
