import { cellAt, extentOf, type Grid } from "../../../common/grid.ts";
import { wordsFor } from "../../../messages/index.ts";
import { headsIn, type ColumnKey, type Head } from "../../../report/column-keys.ts";
import { headerRowOf, isBare, type SheetKind, type Value } from "../../../report/sheet.ts";
import { plainValue } from "../../workbook/plain-values.ts";
import type { Book } from "../book.ts";

// Result sheets as they stand in the workbook.

export function rowKey(row: readonly Value[]): string {
  const filled = row.at(-1) === "" ? row.slice(0, row.findLastIndex((value) => value !== "") + 1) : row;
  const json = JSON.stringify(filled);
  return json.includes("\\") ? json.replaceAll("\\r", "") : json;
}

export interface ResultTable {
  sheet: string;
  /** "" on a bare sheet. */
  title: Value;
  headerRow: number;
  headers: string[];
  rows: { row: number; values: Value[] }[];
  /** Where a column stands among the values of a row, or -1. */
  placeOf: (column: ColumnKey | Head) => number;
}

function valuesIn(grid: Grid, row: number, width: number): Value[] {
  const values = new Array<Value>(width);
  for (let column = 0; column < width; column++) values[column] = plainValue(cellAt(grid, row, column));
  return values;
}

export function headersOf(book: Book, kind: SheetKind): string[] {
  const grid = book.results[kind];
  if (!grid) return [];
  const { left, columns } = extentOf(grid);
  const cells = valuesIn(grid, headerRowOf(kind), left + columns).map(String);
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** The header under which a column stands in the workbook, whose sheets are in the language of the latest run. */
export function standingHeaderOf({ saved }: Book, column: ColumnKey | Head): string {
  const heads = headsIn(wordsFor(saved?.last?.language ?? "en"));
  if (typeof column === "string") return heads[column].header;
  return column.key ? heads[column.key].header : column.header;
}

export function resultTable(book: Book, kind: SheetKind): ResultTable | undefined {
  const grid = book.results[kind];
  if (!grid) return undefined;
  const { top, rows } = extentOf(grid);
  const headerRow = headerRowOf(kind);
  const headers = headersOf(book, kind);
  const body = Array.from({ length: Math.max(0, top + rows - headerRow - 1) }, (_, index) => {
    const row = headerRow + 1 + index;
    return { row, values: valuesIn(grid, row, headers.length) };
  });
  // A formula in a column of the user's fills even the one row of an empty table.
  const isOurs = headers.map((header) => book.saved?.headers?.[kind]?.includes(header) ?? true);
  const counts = (column: number): boolean => isOurs[column] || !isOurs.includes(true);
  const filled = body.filter(({ values }) => values.some((value, column) => value !== "" && counts(column)));
  const title = isBare(kind) ? "" : plainValue(cellAt(grid, 0, 0));
  const placeOf = (column: ColumnKey | Head): number => headers.indexOf(standingHeaderOf(book, column));
  return { sheet: grid.sheet, title, headerRow, headers, rows: filled, placeOf };
}
