import { parseReference, type Area, type CellRef } from "../common/address.ts";
import { textOf, type Cell } from "../common/grid.ts";
import { inputColumns } from "../report/sheet.ts";
import { freeSheetName, type InputSheet } from "../round/book.ts";
import type { Whom } from "../round/jobs/explain.ts";
import { Refusal } from "../round/refusals.ts";
import { setWidth, styleHeader } from "./layout.ts";
import { checkWritable } from "../round/write-results.ts";
import { rangeOf, surveyWorkbook } from "./survey.ts";
import { writeBlocks } from "./write-cells.ts";

// What the user points at, and the input cells that we offer to make for her.

const ID_COLUMNS = 8;

async function selection(context: Excel.RequestContext): Promise<Area> {
  const selected = context.workbook.getSelectedRanges().load("address");
  await context.sync();
  const area = parseReference(selected.address);
  if (!area) throw new Refusal((findings) => findings.problem("severalAreas"));
  return area;
}

/** With `widen`, one cell stands for the block around it. */
export function selectedArea(widen: boolean): Promise<Area> {
  return Excel.run(async (context) => {
    const area = await selection(context);
    if (!widen || area.rows * area.columns > 1) return area;
    const region = rangeOf(context, area).getSurroundingRegion().load("address");
    await context.sync();
    return parseReference(region.address) ?? area;
  });
}

export function selectedRow(): Promise<Whom> {
  return Excel.run(async (context) => {
    const { sheet, top, left } = await selection(context);
    const row = rangeOf(context, { sheet, top, left: 0, rows: 1, columns: ID_COLUMNS }).load("values");
    await context.sync();
    const [cells] = row.values as Cell[][];
    // Only text can be one of our ids: a rank of 7 must not find applicant 7.
    return {
      cell: { sheet, row: top, column: left },
      row: cells.filter((cell) => typeof cell === "string").map(textOf),
    };
  });
}

export function goTo({ sheet, row, column }: CellRef): Promise<void> {
  return Excel.run(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheet);
    worksheet.activate();
    worksheet.getCell(row, column).select();
    await context.sync();
  });
}

/** Adds each sheet under a name that is free, and returns where its cells went. */
export function addInputSheets(sheets: InputSheet[]): Promise<Area[]> {
  return Excel.run(async (context) => {
    const survey = await surveyWorkbook(context);
    checkWritable(survey, true);
    const taken = [...survey.sheets.keys()];
    const blocks = sheets.map(({ name, rows }) => {
      const sheet = freeSheetName(name, taken);
      taken.push(sheet);
      const worksheet = context.workbook.worksheets.add(sheet);
      styleHeader(worksheet.getRangeByIndexes(0, 0, 1, rows[0].length));
      inputColumns(rows).forEach(({ width }, column) => setWidth(worksheet, column, width));
      worksheet.freezePanes.freezeRows(1);
      return { sheet, top: 0, rows };
    });
    context.workbook.worksheets.getItem(blocks[0].sheet).activate();
    await writeBlocks(context, blocks);
    return blocks.map(({ sheet, rows }) => ({ sheet, top: 0, left: 0, rows: rows.length, columns: rows[0].length }));
  });
}
