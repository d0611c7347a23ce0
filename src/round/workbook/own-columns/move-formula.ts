// Rewrites a formula of the user's for another row, and for a table whose columns have moved.

import { columnIndex, columnName } from "../../../common/address.ts";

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

export interface Move {
  /** The new row for a relative one. Rows count from 0. */
  row: (row: number, isOnOwnSheet: boolean) => number;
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

function movedCorner(corner: string, isOnOwnSheet: boolean, move: Move): string {
  const [, columnAnchor, letters, rowAnchor, digits] = PARTS_OF_CORNER.exec(corner)!;
  const column = isOnOwnSheet ? move.column(columnIndex(letters)) : columnIndex(letters);
  if (column === undefined) return GONE;
  if (digits === "" || rowAnchor) return `${columnAnchor}${columnName(column)}${rowAnchor}${digits}`;
  const row = move.row(Number(digits) - 1, isOnOwnSheet);
  return row < 0 ? GONE : `${columnAnchor}${columnName(column)}${row + 1}`;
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
    if (cells === undefined) return token;
    const corners = cells.split(":").map((corner) => movedCorner(corner, sheet === "", move));
    return corners.includes(GONE) ? GONE : sheet + corners.join(":");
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
