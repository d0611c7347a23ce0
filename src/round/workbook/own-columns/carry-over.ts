// Puts the user's columns into a sheet that is about to be written, with each cell beside the same applicant.

import type { CellRef } from "../../../common/address.ts";
import { hasFixedOrder } from "../../../report/look/column-order.ts";
import { headerRowOf, indexOfColumn, type Column, type Sheet, type Value } from "../../../report/sheet.ts";
import { movedFormula, type Move, type RowSpan } from "./move-formula.ts";
import type { OwnCell, OwnColumns, StandingColumn } from "./own-columns-schema.ts";
import { pairRows } from "./pair-rows.ts";
import { RowMoves } from "./row-moves.ts";

type OldRow = OwnColumns["rows"][number];

const BLANK: OwnCell = { value: "" };
const WIDEST = 40;

export function isFilled({ value, formula }: OwnCell): boolean {
  return value !== "" || formula !== undefined;
}

/** Each of hers stays after the column that it followed, since moving it would break the formulas that use it. */
function headersWithOwn(sheet: Sheet, standing: StandingColumn[]): string[] {
  const headers = sheet.columns.map(({ header }) => header);
  let next = 0;
  for (const { header, becomes = "", isOwn } of standing) {
    if (isOwn && !headers.includes(header)) headers.splice(hasFixedOrder(sheet) ? headers.length : next, 0, header);
    next = Math.max(next, headers.indexOf(becomes) + 1);
  }
  return headers;
}

/** How the table's columns move. Those beyond it keep their distance from its edge. */
function columnMoves({ standing, table }: OwnColumns, headers: string[]): Omit<Move, "row"> {
  const placeOf = (column: number): number | undefined => {
    if (column >= standing.length) return column - standing.length + headers.length;
    const place = headers.indexOf(standing[column].becomes ?? "");
    return place < 0 ? undefined : place;
  };
  const header = (name: string): string | undefined => {
    const column = standing.findIndex((one) => one.header.toLowerCase() === name.toLowerCase());
    return column < 0 ? name : headers[placeOf(column) ?? -1];
  };
  return { column: placeOf, table: { name: table, header } };
}

function filledDown(formula: string, rows: number, columns: Omit<Move, "row"> = { column: (same) => same }): string {
  return movedFormula(formula, { ...columns, row: (row) => row + rows });
}

/** Whether one formula fills the column, as it does when typed into a table. */
function isCalculated(rows: OldRow[], index: number): boolean {
  const formula = rows.at(0)?.cells[index].formula;
  return !!formula && rows.every(({ row, cells }) => cells[index].formula === filledDown(formula, row - rows[0].row));
}

interface Carrying {
  before: OldRow[];
  /** By new row. A table with nothing to list still has one. */
  paired: (OldRow | undefined)[];
  top: number;
  columns: Omit<Move, "row">;
  rows: RowMoves;
}

interface CarriedColumn {
  cells: OwnCell[];
  hasUnevenFormulas: boolean;
  /** Something of hers has no row to stand in. */
  isLossy: boolean;
  /** The new rows whose formulas may no longer mean what they did. */
  inDoubt: number[];
}

function carryColumn({ before, paired, top, columns, rows }: Carrying, index: number): CarriedColumn {
  const staying = new Set(paired.filter((old) => old !== undefined));
  const left = before.filter((old) => !staying.has(old) && isFilled(old.cells[index]));
  const judged = staying.size > 0 ? [...staying] : left;
  if (isCalculated(judged, index)) {
    const [{ row, cells }] = judged;
    const { formula = "" } = cells[index];
    const move = { ...columns, span: (span: RowSpan) => (span.isAnchored ? rows.wholeTable(span) : undefined) };
    return {
      cells: paired.map((_, at) => ({ ...cells[index], formula: filledDown(formula, top + at - row, move) })),
      inDoubt: [],
      hasUnevenFormulas: false,
      isLossy: left.some((old) => !isCalculated([judged[0], old], index)),
    };
  }
  const inDoubt = new Set<number>();
  const moved = (old: OldRow | undefined, at: number): OwnCell => {
    const cell = old?.cells[index] ?? BLANK;
    if (!old || cell.formula === undefined) return cell;
    const span: Move["span"] = (named) => {
      if (rows.isInDoubt(named, old.row)) inDoubt.add(top + at);
      return rows.follow(named);
    };
    return { ...cell, formula: movedFormula(cell.formula, { ...columns, row: (same) => same, span }) };
  };
  const cells = paired.map(moved);
  const hasUnevenFormulas = cells.some(({ formula }) => formula !== undefined);
  return { cells, hasUnevenFormulas, isLossy: left.length > 0, inDoubt: [...inDoubt] };
}

function plain({ value, formula }: OwnCell): Value {
  return formula !== undefined || typeof value === "boolean" ? "" : value;
}

function columnOf(header: string, { cells, hasUnevenFormulas }: CarriedColumn): Column {
  const entered = cells.map(({ value, formula }) => formula ?? (typeof value === "boolean" ? value : undefined));
  const format = cells.find((cell) => isFilled(cell) && cell.format !== undefined)?.format;
  const hasArrays = cells.some(({ isArray }) => isArray);
  return { header, width: WIDEST, format, own: { entered, hasArrays, hasUnevenFormulas } };
}

/** `sheet` has its columns as they will stand, and `name` is its tab. */
export function withOwnColumns(
  sheet: Sheet,
  name: string,
  own: OwnColumns,
): { sheet: Sheet; isLossy: boolean; inDoubt: CellRef[] } {
  const ours = sheet.columns.map(({ header }) => header);
  const idColumn = indexOfColumn(sheet, "id");
  const keys = sheet.rows.map((row) => ({ first: String(row[0]), id: String(row[idColumn] ?? "") }));
  const headers = headersWithOwn(sheet, own.standing);
  const top = headerRowOf(sheet.kind) + 1;
  const paired = keys.length > 0 ? pairRows(own.rows, keys) : [undefined];
  const lastRow = own.rows.findLast(({ first }) => first !== "")?.row ?? top;
  const carrying = {
    before: own.rows,
    paired,
    top,
    columns: { ...columnMoves(own, headers), sheet: name },
    rows: new RowMoves(
      top,
      lastRow,
      paired.map((old) => old?.row),
    ),
  };
  const hers = own.standing.filter(({ isOwn }) => isOwn).map(({ header }) => header);
  const carried = hers.map((_, index) => carryColumn(carrying, index));

  const sources = headers.map((header) => {
    const index = ours.indexOf(header);
    if (index >= 0) return { column: sheet.columns[index], valueAt: (row: number) => sheet.rows[row][index] };
    const column = carried[hers.indexOf(header)];
    return { column: columnOf(header, column), valueAt: (row: number) => plain(column.cells[row]) };
  });
  const rows = sheet.rows.map((_, row) => sources.map(({ valueAt }) => valueAt(row)));
  return {
    sheet: { ...sheet, columns: sources.map(({ column }) => column), rows },
    isLossy: carried.some(({ isLossy }) => isLossy) || hers.some((header) => ours.includes(header)),
    inDoubt: carried.flatMap(({ inDoubt }, index) =>
      inDoubt.map((row) => ({ sheet: name, row, column: headers.indexOf(hers[index]) })),
    ),
  };
}
