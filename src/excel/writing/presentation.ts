// Gives finished sheets their look and their print settings. Neither is worth failing a run for.

import {
  FOOTER,
  lacksRepeatedTitle,
  MARGINS,
  pageLayoutOf,
  repeatedRowsOf,
  type PageLayout,
  type PrintSetup,
} from "../../report/look/page-layout.ts";
import type { Sheet } from "../../report/sheet.ts";
import { trySync } from "../in-excel.ts";
import { addChart, styleSheet } from "./appearance.ts";

export interface WrittenSheet {
  worksheet: Excel.Worksheet;
  sheet: Sheet;
}

export interface NewTab {
  worksheet: Excel.Worksheet;
  colour: string;
  position: number;
}

interface LaidOutSheet extends WrittenSheet {
  layout: PageLayout;
}

export function setUpPage({ pageLayout: page }: Excel.Worksheet, setup: PrintSetup): void {
  const { isLandscape, pagesTall } = setup;
  page.orientation = isLandscape ? "Landscape" : "Portrait";
  page.zoom = { horizontalFitToPages: 1, verticalFitToPages: pagesTall };
  page.setPrintMargins("Inches", MARGINS);
  page.headersFooters.defaultForAllPages.leftFooter = FOOTER.left;
  page.headersFooters.defaultForAllPages.rightFooter = FOOTER.right;
  // Last, since it marks the page as set up.
  page.setPrintTitleRows(repeatedRowsOf(setup));
}

/** Once a sheet repeats a row, its settings are the user's, unless it has outgrown an upright page. */
function updatePage(worksheet: Excel.Worksheet, layout: PageLayout, titleRows: Excel.Range): void {
  const page = worksheet.pageLayout;
  if (titleRows.isNullObject) setUpPage(worksheet, layout);
  else if (layout.isLandscape && page.orientation !== "Landscape") page.orientation = "Landscape";
  if (!titleRows.isNullObject && lacksRepeatedTitle(layout, titleRows.rowIndex))
    page.setPrintTitleRows(repeatedRowsOf(layout));
  if (layout.printedColumns) page.setPrintArea(layout.printedColumns);
  if (!layout.pageBreaks) return;
  const breaks = worksheet.horizontalPageBreaks;
  breaks.removePageBreaks();
  for (const row of layout.pageBreaks) breaks.add(`A${row + 1}`);
}

/** Freezing rows comes last in its batch, since it fails while another workbook has the focus. */
function queueLooks(sheets: LaidOutSheet[]): void {
  for (const { worksheet, sheet, layout } of sheets) styleSheet(worksheet, sheet, layout);
  for (const { worksheet, sheet, layout } of sheets) addChart(worksheet, sheet, layout);
  for (const { worksheet, layout } of sheets) {
    if (layout.frozenRows > 0) worksheet.freezePanes.freezeRows(layout.frozenRows);
  }
}

function askForTitleRows(sheets: LaidOutSheet[]): Excel.Range[] {
  return sheets.map(({ worksheet }) =>
    worksheet.pageLayout.load("orientation").getPrintTitleRowsOrNullObject().load("rowIndex"),
  );
}

/**
 * A failure loses the rest of its batch until the next run. Printing gets a second try of its own,
 * since the last run's page breaks would put one partner's applicants on another's page.
 */
export async function present(
  context: Excel.RequestContext,
  written: WrittenSheet[],
  tabs: NewTab[],
  needlessCopies: string[],
): Promise<void> {
  const sheets = written.map((one) => ({ ...one, layout: pageLayoutOf(one.sheet) }));
  // First, since no later run tries them again.
  for (const { worksheet, colour, position } of tabs) {
    worksheet.tabColor = colour;
    worksheet.position = position;
  }
  queueLooks(sheets);
  let titleRows = askForTitleRows(sheets);
  // Last, since it fails while another workbook has the focus.
  for (const copy of needlessCopies) context.workbook.worksheets.getItem(copy).delete();
  if (!(await trySync(context))) {
    titleRows = askForTitleRows(sheets);
    if (!(await trySync(context))) return;
  }
  for (const [index, { worksheet, layout }] of sheets.entries()) updatePage(worksheet, layout, titleRows[index]);
  await trySync(context);
}
