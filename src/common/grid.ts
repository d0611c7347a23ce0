// Cells as they are read from a sheet or a file, and what their values mean.

import type { Area, CellRef } from "./address.ts";
import { memoized } from "./collections.ts";
import { toFifteenDigits } from "./digits.ts";
import type { UnitRun } from "./units.ts";

/** A number whose format changes what it means to a reader. */
export interface FormattedNumber {
  number: number;
  format: string;
  kind: "date" | "padded";
}

/** A blank is "". An error is its text, such as "#N/A". */
export type Cell = string | number | boolean | FormattedNumber;

export interface CellComment {
  at: CellRef;
  text: string;
}

/** Cells from one sheet. Rows may be shorter than the widest. */
export interface Grid {
  sheet: string;
  top: number;
  left: number;
  cells: Cell[][];
  hasHiddenRows?: boolean;
  /** The whole sheet is. */
  isHidden?: boolean;
  /** Missing where none are known; then a category column may still show the trace of merges. */
  merges?: Area[];
  /** Excel would not list them. */
  hasUnknownMerges?: boolean;
  /** Comments and notes. Missing if none is known. */
  comments?: CellComment[];
  /** The filled cells with a line through all or part of their text. Missing if there is none. */
  struck?: CellRef[];
  /** The numbers whose formats show a unit. Missing if there is none. */
  units?: UnitRun[];
  /** From a text file, where a stray separator shifts the rest of a row. */
  delimited?: boolean;
  /** The file's form suggests that a comma marks decimals. */
  decimalComma?: boolean;
}

const ERROR = /^(#(N\/A|NV|GETTING_DATA|[A-Z0-9/_]+[!?])|Err:\d+)$/i;
const DAYS_TO_1970 = 25_569;
export const DAYS_1900_TO_1904 = 1462;
export const DAY = 86_400_000;

/** Without its literal texts, colours and conditions. */
function codesIn(format: string): string {
  return format.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|General|G\/標準/gi, "");
}

export function formatKind(format: string): FormattedNumber["kind"] | undefined {
  if (format === "General") return undefined;
  if (/^00+$/.test(format)) return "padded";
  return /[ymdhs]/i.test(codesIn(format)) ? "date" : undefined;
}

/** Beside hours or seconds, or in brackets, "m" is for minutes. */
const namesADay = memoized((format: string): boolean => {
  const codes = codesIn(format);
  return /[yd]/i.test(codes) || (/m/i.test(codes) && !/[hs[]/i.test(codes));
});

// Null, since a memo does not remember undefined.
const kindOf = memoized((format: string) => formatKind(format) ?? null);

export function numberCell(number: number, format: string): Cell {
  const kind = kindOf(format);
  return kind ? { number, format, kind } : number;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function filledCount(row: readonly Cell[]): number {
  return row.reduce<number>((count, cell) => count + (isBlank(cell) ? 0 : 1), 0);
}

export function isError(cell: Cell): boolean {
  return typeof cell === "string" && cell.includes("#") && ERROR.test(cell.trim());
}

export function dateSerial(time: number): number {
  return time / DAY + DAYS_TO_1970;
}

/** The cell as its reader sees it, without surrounding spaces. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell === "string") return cell.trim();
  if (typeof cell === "number") return String(toFifteenDigits(cell));
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (!cell) return "";
  if (cell.kind === "padded") return String(cell.number).padStart(cell.format.length, "0");
  return dateText(cell.number);
}

/** The same day in a calendar that starts so many days earlier. A time of day or a duration belongs to no calendar. */
export function movedSerial(serial: number, format: string, days: number): number {
  return days !== 0 && namesADay(format) ? serial + days : serial;
}

function movedDate(cell: Cell, days: number): Cell {
  return typeof cell === "object" ? { ...cell, number: movedSerial(cell.number, cell.format, days) } : cell;
}

/** For showing only: what is compared or fingerprinted must not depend on the workbook's calendar. */
export function shownText(cell: Cell, isFrom1904 = false): string {
  return textOf(isFrom1904 ? movedDate(cell, DAYS_1900_TO_1904) : cell);
}

/** To the second, and with no time at midnight. A serial that no date has stays a number. */
function dateText(serial: number): string {
  const seconds = Math.round(((serial - DAYS_TO_1970) * DAY) / 1000);
  const date = new Date(seconds * 1000);
  if (isNaN(date.getTime())) return String(serial);
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$/, "")
    .replace("T", " ");
}

/** With the same days, for a workbook that may have the other calendar. `textOf` counts from 1900. */
export function inCalendar(grid: Grid, { isFrom1904 = false, isTo1904 = false }): Grid {
  if (isFrom1904 === isTo1904) return grid;
  const days = isFrom1904 ? DAYS_1900_TO_1904 : -DAYS_1900_TO_1904;
  return { ...grid, cells: grid.cells.map((row) => row.map((cell) => movedDate(cell, days))) };
}

/** For a copy of the sheet under another name. */
export function onSheet(grid: Grid, sheet: string): Grid {
  const moved = <Place extends { sheet: string }>(place: Place): Place => ({ ...place, sheet });
  return {
    ...grid,
    sheet,
    struck: grid.struck?.map(moved),
    units: grid.units?.map(moved),
    merges: grid.merges?.map(moved),
    comments: grid.comments?.map(({ at, text }) => ({ at: moved(at), text })),
  };
}

export function widthOf({ cells }: Grid): number {
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}

export function extentOf(grid: Grid): Area {
  return { sheet: grid.sheet, top: grid.top, left: grid.left, rows: grid.cells.length, columns: widthOf(grid) };
}

function isSameCell(a: Cell, b: Cell): boolean {
  if (typeof a === "object" && typeof b === "object") return a.number === b.number && a.format === b.format;
  return a === b;
}

export function hasSameCells(a: Grid, b: Grid): boolean {
  const isSameRow = (row: Cell[], index: number): boolean => {
    const other = b.cells[index];
    return row.length === other.length && row.every((cell, column) => isSameCell(cell, other[column]));
  };
  return a.top === b.top && a.left === b.left && a.cells.length === b.cells.length && a.cells.every(isSameRow);
}

/** By the sheet's own row and column. */
export function cellAt(grid: Grid, row: number, column: number): Cell {
  return grid.cells[row - grid.top]?.[column - grid.left] ?? "";
}

/** From indices into the grid's cells. */
export function refIn(grid: Grid, row: number, column: number): CellRef {
  return { sheet: grid.sheet, row: grid.top + row, column: grid.left + column };
}

/** The cells of an area. It ends where the grid ends, so whole columns cost nothing. */
export function crop(grid: Grid, { top, left, rows, columns }: Area): Grid {
  const extent = extentOf(grid);
  const height = Math.min(rows, grid.top + extent.rows - top);
  const width = Math.max(0, Math.min(columns, grid.left + extent.columns - left));
  const from = Math.max(0, left - grid.left);
  const padding = new Array<Cell>(Math.max(0, grid.left - left)).fill("");
  const whole = left === grid.left && width === extent.columns;
  const skipped = top - grid.top;
  if (whole && skipped >= 0) return { ...grid, top, cells: grid.cells.slice(skipped, skipped + Math.max(0, height)) };
  const cells = Array.from({ length: Math.max(0, height) }, (_, i) => {
    const row = grid.cells[skipped + i] ?? [];
    return whole ? row : padding.concat(row.slice(from, from + width)).slice(0, width);
  });
  return { ...grid, top, left, cells };
}
