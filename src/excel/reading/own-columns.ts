// Reading the columns that the user has added to a result table.

import type { Area } from "../../common/address.ts";
import type { OwnCell } from "../../round/workbook/own-columns/own-columns-schema.ts";
import type { UncarriedCell } from "../../round/workbook/own-columns/uncarried.ts";
import { rangeOf } from "../in-excel.ts";

/** Few enough that long notes and formulas stay within one response. */
const CELLS_PER_TRIP = 4000;

/** Text that only looks like a formula is its own value. */
export function isFormula(entered: unknown, value: unknown): entered is string {
  return typeof entered === "string" && entered.startsWith("=") && entered !== value;
}

interface CellRead {
  cell: OwnCell;
  uncarried: UncarriedCell["what"][];
}

/** Returns the way to get the cells of one column, after the round trip. */
function askForCells(context: Excel.RequestContext, area: Area): () => CellRead[] {
  const range = rangeOf(context, area).load("values,valueTypes,formulas,numberFormat");
  const properties = range.getCellProperties({ hyperlink: true });
  return () =>
    (range.untrack().values as OwnCell["value"][][]).map(([value], row) => {
      const entered: unknown = range.formulas[row][0];
      const format = String(range.numberFormat[row][0]);
      const { address, documentReference } = properties.value[row][0].hyperlink ?? {};
      const uncarried: CellRead["uncarried"] = address || documentReference ? ["link"] : [];
      const blank = { value: "", ...(format !== "General" && { format }) };
      if (isFormula(entered, value)) return { cell: { ...blank, formula: entered }, uncarried };
      // Only its type tells a picture or linked data from the text "#VALUE!".
      const isPicture = ["Error", "RichValue"].includes(range.valueTypes[row][0]);
      return isPicture
        ? { cell: blank, uncarried: [...uncarried, "picture"] }
        : { cell: { ...blank, value }, uncarried };
    });
}

/** The rows [top, bottom) of those columns. */
export async function readColumns(
  context: Excel.RequestContext,
  { sheet, top, bottom }: { sheet: string; top: number; bottom: number },
  columns: number[],
): Promise<{ rows: OwnCell[][]; uncarried: UncarriedCell[] }> {
  const step = Math.ceil(CELLS_PER_TRIP / columns.length);
  const distinct = [...new Set(columns)];
  const rows: OwnCell[][] = [];
  const uncarried: UncarriedCell[] = [];
  for (let from = top; from < bottom; from += step) {
    const height = Math.min(step, bottom - from);
    const asked = distinct.map((left) => askForCells(context, { sheet, top: from, left, rows: height, columns: 1 }));
    await context.sync();
    const byColumn = new Map(distinct.map((column, index) => [column, asked[index]()]));
    for (let index = 0; index < height; index++) {
      rows.push(columns.map((column) => byColumn.get(column)![index].cell));
      for (const [column, cells] of byColumn) {
        for (const what of cells[index].uncarried) uncarried.push({ what, at: { sheet, row: from + index, column } });
      }
    }
  }
  return { rows, uncarried };
}
