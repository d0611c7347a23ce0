import type { Grid } from "../../../common/grid.ts";
import { arranged } from "../../../report/column-order.ts";
import { isBare, STATUS_ROW, type Sheet, type SheetKind, type Value } from "../../../report/sheet.ts";
import { plainValue } from "../../workbook/plain-values.ts";
import type { Book } from "../book.ts";
import { hashLines } from "../fingerprints.ts";
import { rowKey } from "./result-tables.ts";

// A workbook stores a digest of each result sheet, which tells later whether the sheet is still as we wrote it.
// Released versions stored these, so the way they are made never changes.

function keysOf(rows: Iterable<Value[]>): string[] {
  return Array.from(rows, rowKey).filter((key) => key !== "[]");
}

function rowsOfSheet(sheet: Sheet): Value[][] {
  const { kind, title, columns, rows } = arranged(sheet);
  return [isBare(kind) ? [] : [title], columns.map(({ header }) => header), ...rows];
}

/** The status cell is ours to change at any moment of a run. A bare sheet has one only until its first row is written. */
function startsWithStatus(secondRow: Value[], kind: SheetKind, isUnfinished: boolean): boolean {
  return !isBare(kind) || (isUnfinished && secondRow.slice(1).every((value) => value === ""));
}

function* rowsOfGrid({ top, left, cells }: Grid, kind: SheetKind, isUnfinished: boolean): Generator<Value[]> {
  const padding = new Array<Value>(left).fill("");
  for (const [index, row] of cells.entries()) {
    const values = left === 0 ? row.map(plainValue) : padding.concat(row.map(plainValue));
    if (top + index === STATUS_ROW && startsWithStatus(values, kind, isUnfinished)) values[0] = "";
    yield values;
  }
}

/** Of a title, a header and rows. It ignores their order, since sorting a table is not work to be kept. */
export function digestOf(rows: Value[][]): string {
  return hashLines(keysOf(rows));
}

export function sheetDigest(sheet: Sheet): string {
  return digestOf(rowsOfSheet(sheet));
}

function keysOn({ results, saved }: Book, kind: SheetKind): string[] {
  const grid = results[kind];
  return grid ? keysOf(rowsOfGrid(grid, kind, saved?.writing !== undefined)) : [];
}

/** Whether a result sheet is blank, or just as a run left it. */
export function isAsWritten(book: Book, kind: SheetKind): boolean {
  const keys = keysOn(book, kind);
  return keys.length === 0 || book.saved?.digests[kind]?.includes(hashLines(keys)) === true;
}

/** Whether a result sheet holds anything that we did not put there. */
export function wasEdited(book: Book, sheet: Sheet): boolean {
  if (isAsWritten(book, sheet.kind)) return false;
  if (!book.saved?.writing) return true;
  // An interrupted run leaves part of what this one is about to write.
  const ours = new Set(keysOf(rowsOfSheet(sheet)));
  return !keysOn(book, sheet.kind).every((key) => ours.has(key));
}
