import { groupBy } from "../../common/collections.ts";
import { isBlank, textOf, type Cell, type Grid } from "../../common/grid.ts";
import { hasKind } from "../headers.ts";
import { looksLikeRanks } from "../roster/plausibility.ts";
import type { SortColumn } from "../setup.ts";
import type { Table } from "../table.ts";
import { looksNumeric, roughNumber } from "../values/numbers.ts";
import { includesName } from "../values/spellings.ts";
import { columnsOfKind, isKind, isPlainest, meansWithdrawn, type HeaderKind } from "../vocabulary.ts";
import { bestFor, candidatesFor, FIT, usualDirection, type Taken } from "./candidates.ts";
import { hasClue } from "./clues.ts";
import { holdsGrades, profileNamed, profilesOf, sampleRows, type Profile } from "./profile.ts";

// Which column of a roster serves each use. Where plain headers give a whole answer they are followed, even if the
// content suggests a better one: the same file must keep its ids, and so its tickets, in every release.

/** The headers that name a kind in plain words, the likeliest first. */
export function plainHeaders(table: Table, kind: HeaderKind, taken: Taken = []): string[] {
  const headers = columnsOfKind(table.headers, kind).map((column) => table.headers[column]);
  return headers.filter((header) => !includesName(taken, header));
}

export function numericColumns(table: Table, taken: Taken): Profile[] {
  const free = profilesOf(table).filter(({ name, label }) => label !== "" && !taken.includes(name));
  return free.filter(({ texts }) => texts.length > 0 && texts.every(looksNumeric));
}

/** The headers that the user has chosen for other uses than the id. */
interface Chosen {
  category?: string;
  order?: string;
}

/** Whether plain headers describe the whole roster: with a category and an order, or with a column of ranks for each. */
function isPlainThroughout(table: Table, id: string, chosen: Chosen): boolean {
  const hasCategory = chosen.category !== undefined || hasKind(table.headers, "category", "group");
  const hasOrder = chosen.order !== undefined || hasKind(table.headers, "rank", "score");
  if (hasCategory || hasOrder) return hasCategory && hasOrder;
  return numericColumns(table, [id]).length > 1;
}

export function recogniseId(table: Table, chosen: Chosen): string | undefined {
  const plain = plainHeaders(table, "id", [chosen.category, chosen.order]).at(0);
  const profile = profileNamed(table, plain);
  const isMostlyFilled = profile !== undefined && profile.filledShare > 0.5;
  if (plain !== undefined) {
    if (isPlainest(plain, "id") && profile?.content !== "blank") return plain;
    if (isMostlyFilled && isPlainThroughout(table, plain, chosen)) return plain;
  }
  const taken = [chosen.category, chosen.order, ...plainHeaders(table, "category")];
  const likely = bestFor(table, "id", taken);
  if (likely) return likely.name;
  if (isMostlyFilled) return profile.name;
  return bestFor(table, "id", taken, FIT.possible)?.name ?? plain;
}

export function categoryByHeader(table: Table, taken: Taken): string | undefined {
  const isFilled = (header: string): boolean => profileNamed(table, header)?.content !== "blank";
  const plain = [...plainHeaders(table, "category", taken), ...plainHeaders(table, "group", taken)];
  return plain.find(isFilled) ?? bestFor(table, "category", taken, FIT.byHeader)?.name;
}

function ranksEachCategory(table: Table, column: number, category: string | undefined): boolean {
  const categoryColumn = table.find(category);
  const categoryOf = (row: number): Cell => (categoryColumn === undefined ? "" : table.cell(row, categoryColumn));
  const numbersIn = (rows: number[]): number[] => rows.flatMap((row) => roughNumber(table.cell(row, column)) ?? []);
  const categories = [...groupBy(sampleRows(table), categoryOf).values()];
  return categories.every((rows) => looksLikeRanks(new Float64Array(numbersIn(rows)).sort()));
}

/** Reading them then asks for their order. */
function gradesInLetters(table: Table, taken: Taken): SortColumn | undefined {
  const columns = candidatesFor(table, "order", taken).filter(holdsGrades);
  const found = columns.find(({ label }) => hasClue(label, "rank", "score", "grade"));
  return found && { header: found.name, best: usualDirection(found.label) };
}

export function recogniseOrder(table: Table, taken: Taken, category: string | undefined): SortColumn | undefined {
  const plain = [
    ...plainHeaders(table, "rank", taken).map((header): SortColumn => ({ header, best: "lowest" })),
    ...plainHeaders(table, "score", taken).map((header): SortColumn => ({ header, best: "highest" })),
  ];
  // A "Position" may be a job title, and a "Place" a town.
  const numeric = plain.find(({ header }) => profileNamed(table, header)?.numbers.length !== 0);
  if (numeric) return numeric;
  const found = bestFor(table, "order", taken);
  if (!found) return plain.at(0) ?? gradesInLetters(table, taken);
  const byContent = found.fit < FIT.byHeader;
  if (byContent && plain.length > 0) return plain[0];
  const isRank = byContent && ranksEachCategory(table, found.column, category);
  return { header: found.name, best: isRank ? "lowest" : usualDirection(found.label) };
}

/** What a column's words say of withdrawing. All rows of the grid count, since a sample could miss the only one. */
function wordsIn(grid: Grid, table: Table, column: number): { marksWithdrawal: boolean; allUnderstood: boolean } {
  const header = table.headers[column];
  const cells = new Set(grid.cells.slice(table.headerRow + 1).map((row) => row[column]));
  const words = [...cells].filter((cell) => !isBlank(cell) && textOf(cell) !== header);
  const meanings = words.map((cell) => meansWithdrawn(cell, header));
  return { marksWithdrawal: meanings.includes(true), allUnderstood: !meanings.includes(undefined) };
}

/** A status column is used if it marks a withdrawal or says nothing strange. Otherwise its words are asked about. */
export function recogniseStatus(grid: Grid, table: Table): string | undefined {
  for (const column of columnsOfKind(table.headers, "status")) {
    const { marksWithdrawal, allUnderstood } = wordsIn(grid, table, column);
    if (marksWithdrawal || allUnderstood) return table.headers[column];
  }
  for (const { name, label, column } of profilesOf(table)) {
    if (!hasClue(label, "status", "withdrawn")) continue;
    const { marksWithdrawal, allUnderstood } = wordsIn(grid, table, column);
    if (marksWithdrawal && allUnderstood) return name;
  }
  return undefined;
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
