import type { Area } from "../../common/address.ts";
import { LOOK } from "../../report/look/look.ts";
import type { FormulaSheet } from "../../round/workbook/workbook.ts";
import { inExcel, trySync } from "../in-excel.ts";
import { setWidth, styleHeader } from "./appearance.ts";
import { writeBlocks } from "./write-cells.ts";

function rangeOn(worksheet: Excel.Worksheet, { top, left, rows, columns }: Omit<Area, "sheet">): Excel.Range {
  return worksheet.getRangeByIndexes(top, left, rows, columns);
}

function style(worksheet: Excel.Worksheet, sheet: FormulaSheet): void {
  const title = worksheet.getCell(0, 0).format.font;
  title.bold = true;
  title.size = LOOK.titleSize;
  for (const header of sheet.headers) styleHeader(rangeOn(worksheet, header));
  rangeOn(worksheet, sheet.centred).format.horizontalAlignment = "Center";
  sheet.widths.forEach((width, column) => setWidth(worksheet, column, width));
  const { row, column, options } = sheet.dropDown;
  worksheet.getCell(row, column).dataValidation.rule = { list: { inCellDropDown: true, source: options.join(",") } };
  worksheet.activate();
  worksheet.freezePanes.freezeRows(sheet.frozenRows);
}

export function addFormulaSheet(sheet: FormulaSheet): Promise<void> {
  return inExcel(async (context) => {
    const worksheet = context.workbook.worksheets.add(sheet.name);
    await writeBlocks(context, [{ sheet: sheet.name, top: 0, rows: sheet.rows }]);
    style(worksheet, sheet);
    await trySync(context);
    // Only now: in a cell formatted as text, the apostrophe that guards a seed might show.
    for (const { format, ...area } of sheet.formats) {
      rangeOn(worksheet, area).numberFormat = format as unknown as string[][];
    }
    // Written through `formulas` into its first cell alone, an array formula spills.
    for (const { row, column, formula } of sheet.formulas) worksheet.getCell(row, column).formulas = [[formula]];
    await context.sync();
  });
}
