import type { Cell, Grid } from "../../../common/grid.ts";
import { arranged } from "../../../report/look/column-order.ts";
import { isBare, STATUS_ROW, type Sheet, type SheetKind, type Value } from "../../../report/sheet.ts";
import { plainValue } from "../../workbook/plain-values.ts";
import type { Book } from "../book.ts";
import { hashLines } from "../fingerprints.ts";
import { rowKey } from "./result-tables.ts";

// A workbook stores a digest of each result sheet, which tells later whether the sheet is still as we wrote it.
// Released versions stored these, so the way they are made never changes.

function isOfFilledRow(key: string): boolean {
  return key !== "[]";
}

function keysOf(rows: Value[][]): string[] {
  return rows.map(rowKey).filter(isOfFilledRow);
}

function rowsOfSheet(sheet: Sheet): Value[][] {
  const { kind, title, columns, rows } = arranged(sheet);
  return [isBare(kind) ? [] : [title], columns.map(({ header }) => header), ...rows];
}

/** The status cell is ours to change at any moment of a run. A bare sheet has one only until its first row is written. */
function startsWithStatus(secondRow: Cell[], kind: SheetKind, isUnfinished: boolean): boolean {
  return !isBare(kind) || (isUnfinished && secondRow.slice(1).every((value) => value === ""));
}

function* rowsOfGrid({ top, left, cells }: Grid, kind: SheetKind, isUnfinished: boolean): Generator<Cell[]> {
  const padding = new Array<Cell>(left).fill("");
  for (const [index, own] of cells.entries()) {
    const row = left === 0 ? own : padding.concat(own);
    const hasStatus = top + index === STATUS_ROW && startsWithStatus(row, kind, isUnfinished);
    yield hasStatus ? ["", ...row.slice(1)] : row;
  }
}

/** Of a title, a header and rows. It ignores their order, since sorting a table is not work to be kept. */
export function digestOf(rows: Value[][]): string {
  return hashLines(keysOf(rows));
}

/** What was last digested of each kind. The next run mostly finds just that on the sheet, and need not hash it again. */
const latest = new Map<SheetKind, { rows: Value[][]; digest: string }>();

export function sheetDigest(sheet: Sheet): string {
  const rows = rowsOfSheet(sheet);
  const digest = digestOf(rows);
  latest.set(sheet.kind, { rows, digest });
  return digest;
}

function rowsOn({ results, saved }: Book, kind: SheetKind): Iterable<Cell[]> {
  const grid = results[kind];
  return grid ? rowsOfGrid(grid, kind, saved?.writing !== undefined) : [];
}

function keysOn(book: Book, kind: SheetKind): string[] {
  return Array.from(rowsOn(book, kind), (cells) => rowKey(cells.map(plainValue))).filter(isOfFilledRow);
}

function isSameRow(cells: Cell[], row: Value[]): boolean {
  for (let column = 0; column < Math.max(cells.length, row.length); column++) {
    const value = row[column] ?? "";
    if (cells[column] !== value && plainValue(cells[column]) !== value) return false;
  }
  return true;
}

/** Cell by cell and in the same order, but for blank rows among those that stand. */
function areSameRows(standing: Iterable<Cell[]>, rows: Value[][]): boolean {
  let matched = 0;
  for (const cells of standing) {
    if (matched < rows.length && isSameRow(cells, rows[matched])) matched++;
    else if (!isSameRow(cells, [])) return false;
  }
  return matched === rows.length;
}

/** Whether a result sheet is blank, or just as a run left it. */
export function isAsWritten(book: Book, kind: SheetKind): boolean {
  const stored = book.saved?.digests[kind] ?? [];
  const known = latest.get(kind);
  if (known && stored.includes(known.digest) && areSameRows(rowsOn(book, kind), known.rows)) return true;
  const keys = keysOn(book, kind);
  return keys.length === 0 || stored.includes(hashLines(keys));
}

/** Whether a result sheet holds anything that we did not put there. */
export function wasEdited(book: Book, sheet: Sheet): boolean {
  if (isAsWritten(book, sheet.kind)) return false;
  if (!book.saved?.writing) return true;
  // An interrupted run leaves part of what this one is about to write.
  const ours = new Set(keysOf(rowsOfSheet(sheet)));
  return !keysOn(book, sheet.kind).every((key) => ours.has(key));
}
