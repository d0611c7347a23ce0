// The colours and styles of result sheets, shared so that every workbook looks alike.

import type { Chart, Sheet } from "../sheet.ts";

export const LOOK = {
  titleSize: 14,
  hashSize: 8,
  headerFill: "#1B5E7B",
  headerText: "#FFFFFF",
  headingFill: "#DCEBF1",
  rowLine: "#D0D7DB",
  shadeFrom: "#FFFFFF",
  shadeTo: "#8CC7DD",
  tableStyle: "TableStyleLight1",
  chartName: "PriorityGroupsChart",
  series: [
    "#1B5E7B",
    "#E08A1E",
    "#5BA85A",
    "#B8474D",
    "#8CC7DD",
    "#7B5EA7",
    "#C9B23C",
    "#8A6244",
    "#D98BB8",
    "#7F7F7F",
    "#2A9D8F",
  ],
} as const;

/** The rows [from, to) that a chart shows, and whether the row above them names its columns. */
export function chartRows({ rows }: Sheet, chart: Chart): { from: number; to: number; hasHeader: boolean } {
  const [from, to] = chart.rows ?? [0, rows.length];
  return { from, to, hasHeader: chart.stacked || from === 0 };
}

/** A colour for each series: a row of a stacked chart, and a column of any other. */
export function seriesColours(sheet: Sheet, chart: Chart): string[] {
  const { from, to } = chartRows(sheet, chart);
  const count = chart.stacked ? to - from : chart.columns - 1;
  return Array.from({ length: count }, (_, index) => LOOK.series[index % LOOK.series.length]);
}
