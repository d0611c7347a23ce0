import { parseReference, type Area, type CellRef } from "../common/address.ts";
import { inputPrintSetup } from "../report/look/page-layout.ts";
import { inputColumns } from "../report/sheet.ts";
import { plainValue } from "../round/workbook/plain-values.ts";
import { Refusal } from "../round/workbook/refusals.ts";
import { during } from "../round/workbook/unexpected.ts";
import type { InputGrid, Visit, Workbook } from "../round/workbook/workbook.ts";
import { inExcel, officeCode, rangeOf, trySync, unlessRefused } from "./in-excel.ts";
import { countsFrom1904 } from "./reading/calendar.ts";
import { readSheets } from "./reading/read.ts";
import { activeSheet, surveyWorkbook } from "./reading/survey.ts";
import { onWorkbookEvent, watchWorkbook } from "./watch.ts";
import { setWidth, styleHeader } from "./writing/appearance.ts";
import { setUpPage } from "./writing/presentation.ts";
import { writeBlocks } from "./writing/write-cells.ts";
import { ExcelWriter } from "./writing/writer.ts";

function addDropDown(worksheet: Excel.Worksheet, { column, rows, options }: NonNullable<InputGrid["dropDown"]>): void {
  const list = { inCellDropDown: true, source: options.join(",") };
  worksheet.getRangeByIndexes(1, column, rows, 1).dataValidation.rule = { list };
}

async function addInputSheets(context: Excel.RequestContext, grids: InputGrid[]): Promise<void> {
  const { worksheets } = context.workbook;
  const blocks = grids.map(({ sheet, cells }) => ({ sheet, top: 0, rows: cells.map((row) => row.map(plainValue)) }));
  for (const { sheet, keepAs } of grids) if (keepAs !== undefined) worksheets.getItem(sheet).name = keepAs;
  for (const { sheet, rows } of blocks) {
    const worksheet = worksheets.add(sheet);
    styleHeader(worksheet.getRangeByIndexes(0, 0, 1, rows[0].length));
    inputColumns(rows).forEach(({ width }, column) => setWidth(worksheet, column, width));
  }
  await writeBlocks(context, blocks);
  for (const { sheet, dropDown } of grids) if (dropDown) addDropDown(worksheets.getItem(sheet), dropDown);
  // These fail behind another workbook's window.
  worksheets.getItem(blocks[0].sheet).activate();
  for (const { sheet } of blocks) worksheets.getItem(sheet).freezePanes.freezeRows(1);
  for (const { sheet, rows } of blocks) setUpPage(worksheets.getItem(sheet), inputPrintSetup(inputColumns(rows)));
  await trySync(context);
}

function visit<Result>(work: (visit: Visit) => Promise<Result>): Promise<Result> {
  return inExcel(async (context) => {
    const survey = await during("reading", () => surveyWorkbook(context));
    return work({
      survey,
      activeSheet: () => activeSheet(context),
      read: (requests, onProgress) => during("reading", () => readSheets(context, survey, requests, onProgress)),
      countsFrom1904: () => unlessRefused(() => countsFrom1904(context)),
      async readDisplays(sheets, onProgress) {
        const { readDisplays } = await import(/* webpackChunkName: "display" */ "./reading/display.ts");
        return during("reading", () => readDisplays(context, survey, sheets, onProgress));
      },
      addInputSheets: (grids) => addInputSheets(context, grids),
      startWriting: (existing) => ExcelWriter.start(context, survey, existing),
    });
  });
}

function selectedArea(widen: boolean): Promise<Area> {
  return inExcel(async (context) => {
    const selected = context.workbook.getSelectedRanges().load("address");
    await context.sync().catch((error: unknown) => {
      if (officeCode(error) !== "InvalidSelection") throw error;
      throw new Refusal((findings) => findings.problem("cellsNotSelected"));
    });
    const area = parseReference(selected.address);
    if (!area) throw new Refusal((findings) => findings.problem("severalAreas"));
    if (!widen || area.rows * area.columns > 1) return area;
    const region = rangeOf(context, area).getSurroundingRegion().load("address");
    await context.sync();
    return parseReference(region.address) ?? area;
  });
}

function goTo({ sheet, row, column }: CellRef): Promise<void> {
  return inExcel(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheet);
    worksheet.activate();
    worksheet.getCell(row, column).select();
    await context.sync();
  });
}

function platform(): string {
  const { platform: name, version } = Office.context.diagnostics;
  return `Excel ${version} on ${name}, in ${Office.context.displayLanguage}`;
}

/** The workbook that is open in Excel. */
export const excelWorkbook: Workbook = {
  visit,
  selectedArea: (widen) => during("selecting", () => selectedArea(widen)),
  goTo: (cell) => during("selecting", () => goTo(cell)),
  watch: watchWorkbook,
  onEvent: onWorkbookEvent,
  platform,
  async addFormulaSheet(sheet) {
    const { addFormulaSheet } = await import(/* webpackChunkName: "formula-sheet" */ "./writing/formula-sheet.ts");
    await during("adding", () => addFormulaSheet(sheet));
  },
  async selfCheck(onProgress) {
    const { selfCheck } = await import(/* webpackChunkName: "self-check" */ "./self-check/self-check.ts");
    return selfCheck(excelWorkbook, onProgress);
  },
};
