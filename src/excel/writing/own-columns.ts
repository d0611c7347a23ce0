// Reading and writing the columns that the user has added to a result table.

import { headerRowOf, type Sheet } from "../../report/sheet.ts";
import type { OwnCell } from "../../round/workbook/own-columns/own-columns-schema.ts";
import { trySync } from "../in-excel.ts";
import { guarded } from "./write-cells.ts";

/** Few enough that long notes and formulas stay within one response. */
const CELLS_PER_TRIP = 4000;

function cellsIn({ values, formulas, numberFormat }: Excel.Range): OwnCell[] {
  return (values as OwnCell["value"][][]).map(([value], row) => {
    const entered: unknown = formulas[row][0];
    const format = String(numberFormat[row][0]);
    // Text that only looks like a formula is its own value.
    const isFormula = typeof entered === "string" && entered.startsWith("=") && entered !== value;
    return { ...(isFormula ? { value: "", formula: entered } : { value }), ...(format !== "General" && { format }) };
  });
}

/** The rows [top, bottom) of those columns. */
export async function readColumns(
  worksheet: Excel.Worksheet,
  { top, bottom }: { top: number; bottom: number },
  columns: number[],
): Promise<OwnCell[][]> {
  const step = Math.ceil(CELLS_PER_TRIP / columns.length);
  const rows: OwnCell[][] = [];
  for (let from = top; from < bottom; from += step) {
    const height = Math.min(step, bottom - from);
    const ranges = columns.map((column) =>
      worksheet.getRangeByIndexes(from, column, height, 1).load("values,formulas,numberFormat"),
    );
    await worksheet.context.sync();
    const byColumn = ranges.map((range) => cellsIn(range.untrack()));
    for (let row = 0; row < height; row++) rows.push(byColumn.map((cells) => cells[row]));
  }
  return rows;
}

/** Her formulas and her TRUE and FALSE. Formulas that Excel now refuses are kept as text. */
export async function enterOwnCells(worksheet: Excel.Worksheet, { kind, columns }: Sheet): Promise<void> {
  for (const [column, { own }] of columns.entries()) {
    const all = own?.entered ?? [];
    for (let from = 0; from < all.length; from += CELLS_PER_TRIP) {
      const entered = all.slice(from, from + CELLS_PER_TRIP);
      if (entered.every((cell) => cell === undefined)) continue;
      const range = (): Excel.Range =>
        worksheet.getRangeByIndexes(headerRowOf(kind) + 1 + from, column, entered.length, 1);
      // Null leaves a cell as it is.
      range().formulas = entered.map((cell) => [cell ?? null]);
      if (await trySync(worksheet.context)) continue;
      range().values = entered.map((cell) => [typeof cell === "string" ? guarded(cell) : (cell ?? null)]);
      await worksheet.context.sync();
    }
  }
}
