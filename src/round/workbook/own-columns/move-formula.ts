// Rewrites a formula of the user's for another row, and for a table whose columns have moved.

import { columnIndex, columnName, parseReference } from "../../../common/address.ts";

const TEXT = String.raw`"(?:[^"]|"")*"`;
const NAME = String.raw`[\p{L}\p{M}\p{N}_.\\]`;
/** A file numbers the other workbooks that it links to, and itself 0. */
const OTHER_BOOK = String.raw`\[[1-9]\d*\]!${NAME}+`;
const QUOTED_SHEET = String.raw`'(?:[^']|'')*'!`;
const TABLE_PART = String.raw`(?<table>${OTHER_BOOK}|${NAME}*)(?<brackets>\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\])`;
const SHEET = String.raw`(?<sheet>${QUOTED_SHEET}|[\p{L}\d_.]+!)?`;
const CORNER = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const CELLS = String.raw`(?<cells>${CORNER}(?::${CORNER})?|${COLUMN}:${COLUMN})(?![\p{L}\d_.(![])`;
/** Text comes first, so that nothing inside it is taken for a reference. */
const TOKEN = new RegExp(`${TEXT}|${TABLE_PART}|(?<![\\p{L}\\d_.$])${SHEET}${CELLS}|${QUOTED_SHEET}`, "gu");

/** The rows of a reference, counted from 0. Of a single cell, both are the same. */
export interface RowSpan {
  first: number;
  last: number;
  /** Each of its rows has a $. */
  isAnchored: boolean;
}

export interface Move {
  /** The formula's own sheet, which a reference may name. */
  sheet?: string;
  /** The new row for a relative one, unless `span` gives one. */
  row: (row: number) => number;
  /** The new rows of a reference to its own sheet, whatever their $. A row below 0 is gone. */
  span?: (span: RowSpan) => [first: number, last: number] | undefined;
  /** The new place of a column of the formula's own sheet. Undefined if it is gone. */
  column: (column: number) => number | undefined;
  table?: TableMove;
}

export interface TableMove {
  name: string;
  newName?: string;
  /** The new header for an old one. Undefined if its column is gone. */
  header: (header: string) => string | undefined;
}

const GONE = "#REF!";
const PARTS_OF_CORNER = /^(\$?)([A-Z]+)(\$?)(\d*)$/;

function movedCorner(corner: string, isOnOwnSheet: boolean, move: Move, newRow?: number): string {
  const [, columnAnchor, letters, rowAnchor, digits] = PARTS_OF_CORNER.exec(corner)!;
  const column = isOnOwnSheet ? move.column(columnIndex(letters)) : columnIndex(letters);
  if (column === undefined) return GONE;
  if (digits === "") return `${columnAnchor}${columnName(column)}`;
  const row = newRow ?? (rowAnchor ? Number(digits) - 1 : move.row(Number(digits) - 1));
  return row < 0 ? GONE : `${columnAnchor}${columnName(column)}${rowAnchor}${row + 1}`;
}

/** Undefined for whole columns. */
function spanOf(corners: string[]): RowSpan | undefined {
  const parts = corners.map((corner) => PARTS_OF_CORNER.exec(corner)!);
  const rows = parts.map(([, , , , digits]) => Number(digits) - 1);
  const isAnchored = parts.every(([, , , rowAnchor]) => rowAnchor !== "");
  return rows[0] < 0 ? undefined : { first: rows[0], last: rows.at(-1)!, isAnchored };
}

function movedCells(cells: string, prefix: string, move: Move): string {
  const sheet = prefix && parseReference(`${prefix}A1`)?.sheet;
  const isOnOwnSheet = prefix === "" || (sheet !== undefined && sheet.toLowerCase() === move.sheet?.toLowerCase());
  const corners = cells.split(":");
  const span = isOnOwnSheet ? spanOf(corners) : undefined;
  const rows = span && move.span?.(span);
  const moved = corners.map((corner, index) => movedCorner(corner, isOnOwnSheet, move, rows?.[index]));
  return moved.includes(GONE) ? GONE : prefix + moved.join(":");
}

/** Excel refuses a formula that names a column which its table lacks. */
function movedTablePart(name: string, brackets: string, table: TableMove | undefined): string {
  if (!table || (name !== "" && name.toLowerCase() !== table.name.toLowerCase())) return name + brackets;
  let isGone = false;
  const moved = brackets.replace(/\[(@?)((?:'.|[^[\]'#@])(?:'.|[^[\]'])*)\]/g, (whole, at: string, escaped: string) => {
    const header = escaped.replace(/'(.)/g, "$1").trim();
    const now = table.header(header);
    isGone ||= now === undefined;
    if (now === undefined || now.toLowerCase() === header.toLowerCase()) return whole;
    const part = `[${now.replace(/['#@[\]]/g, "'$&")}]`;
    return at ? `[@${part}]` : part;
  });
  return isGone ? GONE : (name && (table.newName ?? name)) + moved;
}

export function movedFormula(formula: string, move: Move): string {
  return formula.replace(TOKEN, (token, ...details: unknown[]) => {
    const { table = "", brackets, sheet = "", cells } = details.at(-1) as Partial<Record<string, string>>;
    if (brackets !== undefined) return movedTablePart(table, brackets, move.table);
    return cells === undefined ? token : movedCells(cells, sheet, move);
  });
}

/** For a formula outside these tables, where a column without its table's name is one of another table. */
export function withTablesMoved(formula: string, tables: TableMove[]): string {
  return formula.replace(TOKEN, (token, ...details: unknown[]) => {
    const { table = "", brackets = "" } = details.at(-1) as Partial<Record<string, string>>;
    const move = tables.find(({ name }) => name.toLowerCase() === table.toLowerCase());
    return move ? movedTablePart(table, brackets, move) : token;
  });
}

/** As Excel copies a formula so many rows down and columns across: only what has no $ moves. */
export function copiedFormula(formula: string, down: number, across: number): string {
  const copiedCorner = (corner: string): string => {
    const [, columnAnchor, letters, rowAnchor, digits] = PARTS_OF_CORNER.exec(corner)!;
    const column = columnAnchor ? letters : columnName(columnIndex(letters) + across);
    return `${columnAnchor}${column}${rowAnchor}${digits === "" || rowAnchor ? digits : Number(digits) + down}`;
  };
  return formula.replace(TOKEN, (token, ...details: unknown[]) => {
    const { sheet = "", cells } = details.at(-1) as Partial<Record<string, string>>;
    return cells === undefined ? token : sheet + cells.split(":").map(copiedCorner).join(":");
  });
}
