import {
  type Area,
  cellLabel,
  rangeName,
  referenceTo,
  SHEET_COLUMNS,
  SHEET_ROWS,
  wholeSheet,
} from "../../common/address.ts";
import { memoized } from "../../common/collections.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import { inputPrintSetup } from "../../report/look/page-layout.ts";
import { inputColumns } from "../../report/sheet.ts";
import { freeDecimalCommaMarker } from "../../round/workbook/decimal-commas.ts";
import { Refusal } from "../../round/workbook/refusals.ts";
import type { InputGrid } from "../../round/workbook/workbook.ts";
import type { Package } from "../package/package.ts";
import { escapeXml } from "../package/xml.ts";
import { newPrintSettings } from "./page-setup.ts";
import type { Styles } from "./styles.ts";
import type { WorkbookPart } from "./workbook-part.ts";
import { addWorksheet, rowXml, worksheetBytes } from "./worksheet.ts";

// The XML of the plain sheets that the user fills in.

/** Enough to judge how wide a column should be. */
const ROWS_MEASURED = 500;
const LONGEST_CELL = 32_767;

/** Text becomes a number only if it reads back the same. */
function storedCell(cell: Cell, decimalComma: boolean | undefined): Cell {
  if (typeof cell !== "string" || cell.length >= 15) return cell;
  const digits = decimalComma ? /^-?\d+$/ : /^-?[\d.]+$/;
  return digits.test(cell) && String(Number(cell)) === cell ? Number(cell) : cell;
}

function dropDownXml(dropDown: InputGrid["dropDown"]): string {
  if (!dropDown) return "";
  const range = rangeName({ top: 1, left: dropDown.column, rows: dropDown.rows, columns: 1 });
  return (
    `<dataValidations count="1"><dataValidation type="list" allowBlank="1" showErrorMessage="1" sqref="${range}">` +
    `<formula1>"${escapeXml(dropDown.options.join(","))}"</formula1></dataValidation></dataValidations>`
  );
}

/** A text file can hold what a sheet cannot, and cutting it short might change a result. */
function checkFits({ sheet, cells }: InputGrid): void {
  for (const [row, values] of cells.entries()) {
    for (const [column, value] of values.entries()) {
      const isOutside = value !== "" && (row >= SHEET_ROWS || column >= SHEET_COLUMNS);
      const isTooLong = typeof value === "string" && value.length > LONGEST_CELL;
      if (!isOutside && !isTooLong) continue;
      const cell = cellLabel({ sheet, row, column });
      throw new Refusal((findings) => {
        if (isOutside) findings.problem("beyondSheet", { cell, rows: SHEET_ROWS, columns: SHEET_COLUMNS });
        else findings.problem("cellTooLong", { cell, limit: LONGEST_CELL });
      });
    }
  }
}

/** A merged cell holds for every row that it covers, so a copy must keep it. */
function mergesXml(merges: Area[] = []): string {
  const cells = merges.map((merge) => `<mergeCell ref="${rangeName(merge)}"/>`);
  return cells.length > 0 ? `<mergeCells>${cells.join("")}</mergeCells>` : "";
}

/** Returns the path of its part. */
export function addInputSheet(parts: Package, styles: Styles, grid: InputGrid): string {
  checkFits(grid);
  const { cells, decimalComma, dropDown } = grid;
  const plainStyle = styles.plain();
  const headerStyle = styles.header();
  // A line through a row may leave it out, so a copy must keep it.
  const struck = new Set(grid.struck?.map(({ row, column }) => `${row} ${column}`));
  const struckStyle = memoized((format: string | undefined) => styles.struck(format));
  const styleOf = (row: number, column: number, cell: Cell): number => {
    if (struck.size > 0 && struck.has(`${row} ${column}`))
      return struckStyle(typeof cell === "object" ? cell.format : undefined);
    if (row === 0) return headerStyle;
    return typeof cell === "object" ? styles.formatted(cell.format) : plainStyle;
  };
  const rowAt = (row: number): string => {
    const stored = cells[row].map((cell) => storedCell(cell, decimalComma));
    return rowXml(row, stored, (column, cell) => styleOf(row, column, cell));
  };
  const columns = inputColumns(cells.slice(0, ROWS_MEASURED).map((row) => row.slice(0, SHEET_COLUMNS).map(textOf)));
  const { fitsToPage, xml } = newPrintSettings(inputPrintSetup(columns));
  const content = {
    columns,
    frozenRows: 1,
    fitsToPage,
    rowCount: Math.min(cells.length, SHEET_ROWS),
    rowAt,
    tail: mergesXml(grid.merges) + dropDownXml(dropDown) + xml,
  };
  return addWorksheet(parts, worksheetBytes(content));
}

export function markDecimalCommas(workbook: WorkbookPart, names: Map<string, string>, sheet: string): void {
  const marker = freeDecimalCommaMarker(names);
  workbook.mark(marker, wholeSheet(sheet));
  names.set(marker, referenceTo(wholeSheet(sheet)));
}
