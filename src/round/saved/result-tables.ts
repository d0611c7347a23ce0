import { toFifteenDigits } from "../../common/digits.ts";
import { cellAt, extentOf, textOf, type Cell, type Grid } from "../../common/grid.ts";
import { HEADER_ROW, STATUS_ROW, type Sheet, type SheetKind, type Value } from "../../report/sheet.ts";
import type { Book } from "../book.ts";
import { hashLines } from "./fingerprints.ts";

// Result sheets as they stand in the workbook.

export function plainValue(cell: Cell | undefined): Value {
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return toFifteenDigits(cell);
  return typeof cell === "object" ? toFifteenDigits(cell.number) : textOf(cell);
}

/** Excel may rewrite the line breaks inside a cell. */
export function sameValue(a: Value, b: Value): boolean {
  return (
    a === b || (typeof a === "string" && typeof b === "string" && a.replaceAll("\r", "") === b.replaceAll("\r", ""))
  );
}

export function rowKey(row: readonly Value[]): string {
  return JSON.stringify(row.slice(0, row.findLastIndex((value) => value !== "") + 1)).replaceAll("\\r", "");
}

function keysOfSheet({ title, columns, rows }: Sheet): string[] {
  return [[title], columns.map(({ header }) => header), ...rows].map(rowKey).filter((key) => key !== "[]");
}

function keysOfGrid({ top, left, cells }: Grid): string[] {
  const padding = new Array<Value>(left).fill("");
  return cells
    .map((row, index) => {
      const values = padding.concat(row.map(plainValue));
      // The status cell is ours to change at any moment of a run.
      if (top + index === STATUS_ROW) values[0] = "";
      return rowKey(values);
    })
    .filter((key) => key !== "[]");
}

/** Ignores the order of rows, since sorting a table is not work to be kept. */
export function sheetDigest(sheet: Sheet): string {
  return hashLines(keysOfSheet(sheet));
}

/** Whether a result sheet holds anything that we did not put there. */
export function wasEdited({ results, saved }: Book, sheet: Sheet): boolean {
  const grid = results[sheet.kind];
  const keys = grid ? keysOfGrid(grid) : [];
  if (keys.length === 0 || saved?.digests[sheet.kind]?.includes(hashLines(keys))) return false;
  if (!saved?.writing) return true;
  // An interrupted run leaves part of what this one is about to write.
  const ours = new Set(keysOfSheet(sheet));
  return !keys.every((key) => ours.has(key));
}

export interface PublishedTable {
  sheet: string;
  headers: string[];
  rows: { row: number; values: Value[] }[];
}

export function publishedTable(book: Book, kind: SheetKind): PublishedTable | undefined {
  const grid = book.results[kind];
  if (!grid) return undefined;
  const { top, left, rows, columns } = extentOf(grid);
  const valuesIn = (row: number, width: number): Value[] =>
    Array.from({ length: width }, (_, column) => plainValue(cellAt(grid, row, column)));
  const headers = valuesIn(HEADER_ROW, left + columns).map(String);
  headers.length = headers.findLastIndex(Boolean) + 1;
  const body = Array.from({ length: Math.max(0, top + rows - HEADER_ROW - 1) }, (_, index) => {
    const row = HEADER_ROW + 1 + index;
    return { row, values: valuesIn(row, headers.length) };
  });
  return { sheet: grid.sheet, headers, rows: body.filter(({ values }) => values.some((value) => value !== "")) };
}
