// A result sheet's widths, fonts, lines, shading and chart.

import { cellName } from "../../common/address.ts";
import type { FittedColumn } from "../../report/look/column-widths.ts";
import { chartRows, LOOK, seriesColours } from "../../report/look/look.ts";
import type { PageLayout } from "../../report/look/page-layout.ts";
import { isBare, type Chart, type Sheet } from "../../report/sheet.ts";
import { bodyOf, tableRange } from "./layout.ts";

const POINTS_PER_CHARACTER = 5.5;
/** Fitting rows is slow. Past this many, only wrapping makes them taller. */
const MOST_ROWS_FITTED = 5000;

export function styleHeader(range: Excel.Range): void {
  range.format.font.bold = true;
  range.format.font.color = LOOK.headerText;
  range.format.fill.color = LOOK.headerFill;
}

export function setWidth(worksheet: Excel.Worksheet, column: number, characters: number): void {
  worksheet.getCell(0, column).format.columnWidth = Math.round(characters * POINTS_PER_CHARACTER);
}

function styleColumn(worksheet: Excel.Worksheet, sheet: Sheet, column: FittedColumn, index: number): void {
  const { width, align, wrap, isHashes } = column;
  setWidth(worksheet, index, width);
  tableRange(worksheet, sheet).getColumn(index).format.horizontalAlignment = align === "center" ? "Center" : "Left";
  if (wrap) bodyOf(worksheet, sheet, index, index + 1).format.wrapText = true;
  if (isHashes) bodyOf(worksheet, sheet, index, index + 1).format.font.size = LOOK.hashSize;
}

function styleRows(table: Excel.Range, { headingRows = [] }: Sheet): void {
  const header = table.getRow(0);
  styleHeader(header);
  header.format.wrapText = true;
  table.format.verticalAlignment = "Top";
  for (const side of ["InsideHorizontal", "EdgeBottom"] as const) {
    const border = table.format.borders.getItem(side);
    border.style = "Continuous";
    border.color = LOOK.rowLine;
  }
  for (const row of headingRows) {
    const { format } = table.getRow(1 + row);
    format.font.bold = true;
    format.fill.color = LOOK.headingFill;
  }
}

function shade(range: Excel.Range): void {
  range.conditionalFormats.add(Excel.ConditionalFormatType.colorScale).colorScale.criteria = {
    minimum: { type: "Number", formula: "0", color: LOOK.shadeFrom },
    maximum: { type: "Number", formula: "1", color: LOOK.shadeTo },
  };
}

export function styleSheet(worksheet: Excel.Worksheet, sheet: Sheet, { columns }: PageLayout): void {
  if (!isBare(sheet.kind)) {
    const title = worksheet.getCell(0, 0).format.font;
    title.bold = true;
    title.size = LOOK.titleSize;
  }
  const table = tableRange(worksheet, sheet);
  styleRows(table, sheet);
  for (const [index, column] of columns.entries()) styleColumn(worksheet, sheet, column, index);
  if (sheet.shading) shade(bodyOf(worksheet, sheet, ...sheet.shading));
  if (sheet.rows.length <= MOST_ROWS_FITTED) table.format.autofitRows();
}

function chartSource(worksheet: Excel.Worksheet, sheet: Sheet, chart: Chart, headerRow: number): Excel.Range {
  const { from, to, hasHeader } = chartRows(sheet, chart);
  const first = hasHeader ? from - 1 : from;
  return worksheet.getRangeByIndexes(headerRow + 1 + first, 0, to - first, chart.columns);
}

export function addChart(worksheet: Excel.Worksheet, sheet: Sheet, { chartArea, headerRow }: PageLayout): void {
  if (!sheet.chart || !chartArea) return;
  const { stacked, title } = sheet.chart;
  const source = chartSource(worksheet, sheet, sheet.chart, headerRow);
  const chart = stacked
    ? worksheet.charts.add("ColumnStacked", source, "Rows")
    : worksheet.charts.add("ColumnClustered", source, "Columns");
  chart.name = LOOK.chartName;
  chart.title.text = title;
  chart.legend.visible = stacked;
  const { top, left, rows, columns } = chartArea;
  chart.setPosition(
    cellName({ row: top, column: left }),
    cellName({ row: top + rows - 1, column: left + columns - 1 }),
  );
  for (const [index, colour] of seriesColours(sheet, sheet.chart).entries())
    chart.series.getItemAt(index).format.fill.setSolidColor(colour);
}
