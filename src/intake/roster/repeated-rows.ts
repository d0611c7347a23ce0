import { groupBy } from "../../common/collections.ts";
import { isBlank, textOf } from "../../common/grid.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { personKey, sameName } from "../values/spellings.ts";

// Two reasons for one person to have several rows: she sent a form twice, or each choice has a row.

/** By their times, and otherwise the lowest on the sheet first. */
function latestFirst(table: Table, rows: number[], timeColumn: number | undefined): number[] {
  const timeOf = (row: number): number =>
    timeColumn === undefined ? 0 : (table.number(row, timeColumn, "tie-break") ?? 0);
  const timed = rows.map((row) => ({ row, time: timeOf(row) }));
  return timed.sort((a, b) => b.time - a.time || b.row - a.row).map(({ row }) => row);
}

/** Leaves out each row that a later response by the same person replaces. `apart` are columns that keep rows apart. */
export function latestRows(
  table: Table,
  rows: number[],
  latest: NonNullable<Setup["latest"]>,
  apart: number[],
): number[] {
  const { findings } = table;
  const person = table.column(latest.person);
  const time = latest.time === undefined ? undefined : table.column(latest.time);
  if (person === undefined) return rows;
  const keyOf = (row: number): string =>
    JSON.stringify([person, ...apart].map((column) => personKey(table.text(row, column))));
  const named = rows.filter((row) => !isBlank(table.cell(row, person)));
  const replaced = new Set<number>();
  for (const own of groupBy(named, keyOf).values()) {
    if (own.length === 1) continue;
    const [kept, ...earlier] = latestFirst(table, own, time);
    for (const row of earlier) {
      replaced.add(row);
      const at = table.ref(row, person);
      const where = table.ref(kept, person);
      findings.note("earlierResponse", { at, person: table.text(row, person), latest: where });
    }
  }
  return rows.filter((row) => !replaced.has(row));
}

/**
 * Each applicant's first row, with her others. These repeat her id, or follow on with the `own` columns blank,
 * as under merged cells.
 */
export function rowsByApplicant(table: Table, idColumn: number, own: number[]): Map<number, number[]> {
  const moreRows = new Map<number, number[]>();
  const firstRowOf = new Map<string, number>();
  let previous: { row: number; first: number } | undefined;
  for (const row of table.rows) {
    const id = canonicalText(table.text(row, idColumn));
    const followsOn = previous?.row === row - 1 && [idColumn, ...own].every((one) => isBlank(table.cell(row, one)));
    const known = id === undefined ? undefined : firstRowOf.get(id);
    const first = (followsOn ? previous?.first : known) ?? row;
    previous = { row, first };
    if (first === row) {
      moreRows.set(row, []);
      if (id !== undefined) firstRowOf.set(id, row);
      continue;
    }
    moreRows.get(first)?.push(row);
    for (const column of own) reportDisagreement(table, { row, first, column }, table.text(first, idColumn));
  }
  return moreRows;
}

/** A later row of hers may leave a cell blank, but may not say something else. */
function reportDisagreement(
  table: Table,
  { row, first, column }: { row: number; first: number; column: number },
  id: string,
): void {
  const cell = table.cell(row, column);
  if (isBlank(cell) || sameName(textOf(cell), table.text(first, column))) return;
  const at = table.ref(row, column);
  table.findings.problem("conflictingValues", { at, id, other: table.ref(first, column) });
}

/** The one of her rows that has a value in a column. Her rows may leave it blank, but may not disagree. */
export function rowWithValue(table: Table, id: string, rows: number[], column: number): number {
  if (rows.length === 1) return rows[0];
  const [first = rows[0], ...others] = rows.filter((row) => !isBlank(table.cell(row, column)));
  for (const row of others) reportDisagreement(table, { row, first, column }, id);
  return first;
}
