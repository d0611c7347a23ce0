import type { Area } from "../../common/address.ts";
import { extentOf, onSheet, type Grid } from "../../common/grid.ts";
import type { Value } from "../../report/sheet.ts";
import { sheetNamer } from "./free-names.ts";
import { checkWritable } from "./refusals.ts";
import { during } from "./unexpected.ts";
import type { Workbook } from "./workbook.ts";

/** A plain sheet of inputs for the user to edit, with its header in row 1. */
export interface InputSheet {
  name: string;
  rows: Value[][];
}

export function gridOfInputs({ name, rows }: InputSheet): Grid {
  return { sheet: name, top: 0, left: 0, cells: rows };
}

/** Adds each grid as a sheet, under its own name if that is free. Returns where its cells went. */
export function addInputSheets(workbook: Workbook, grids: Grid[]): Promise<Area[]> {
  return workbook.visit(async (visit) => {
    checkWritable(visit.survey, { adds: true, changes: [] });
    const freeName = sheetNamer(visit.survey.sheets.keys());
    const named = grids.map((grid) => onSheet(grid, freeName(grid.sheet)));
    await during("adding", () => visit.addInputSheets(named));
    return named.map(extentOf);
  });
}
