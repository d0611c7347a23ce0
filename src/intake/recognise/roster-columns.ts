import { groupBy } from "../../common/collections.ts";
import { isBlank, textOf, type Grid } from "../../common/grid.ts";
import { looksLikeRanks } from "../roster/plausibility.ts";
import type { SortColumn } from "../setup.ts";
import type { Table } from "../table.ts";
import { looksNumeric, roughNumber } from "../values/numbers.ts";
import { includesName } from "../values/spellings.ts";
import { columnsOfKind, isKind, isPlainest, meansWithdrawn, type HeaderKind } from "../vocabulary.ts";
import { bestFor, FIT, usualDirection, type Taken } from "./candidates.ts";
import { hasClue } from "./clues.ts";
import { profileNamed, profilesOf, sampleRows } from "./profile.ts";

// Which column of a roster serves each use. Where plain headers give a whole answer they are followed, even if the
// content suggests a better one: the same file must keep its ids, and so its tickets, in every release.

export function plainly(table: Table, kind: HeaderKind, taken: Taken = []): string[] {
  const takenNames = taken.filter((name) => name !== undefined);
  const headers = columnsOfKind(table.headers, kind).map((column) => table.headers[column]);
  return headers.filter((header) => !includesName(takenNames, header));
}

export function numericHeaders(table: Table, taken: Taken): string[] {
  return profilesOf(table)
    .filter(
      ({ name, label, texts }) =>
        label !== "" && !taken.includes(name) && texts.length > 0 && texts.every(looksNumeric),
    )
    .map(({ name }) => name);
}

export function recogniseId(table: Table, given: { category?: string; order?: string }): string | undefined {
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

export function categoryByHeader(table: Table, taken: Taken): string | undefined {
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

export function recogniseOrder(table: Table, taken: Taken, category: string | undefined): SortColumn | undefined {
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
export function recogniseStatus(grid: Grid, table: Table): string | undefined {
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

export function namesToCarry(table: Table, taken: Taken): string[] {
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
