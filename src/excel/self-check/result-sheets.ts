// Probes of the sheets that a run writes. They go through the writer that a run uses.

import { LOOK } from "../../report/look/look.ts";
import { TAB_COLOURS } from "../../report/look/tabs.ts";
import { HEADER_ROW, type Sheet, type Value } from "../../report/sheet.ts";
import type { UncarriedCell } from "../../round/workbook/own-columns/uncarried.ts";
import { expectSame, SCRATCH, valuesAt, type Bench } from "./probe.ts";

export function sheetOf([headers, ...rows]: Value[][], more: Partial<Sheet> = {}): Sheet {
  const columns = headers.map((header) => ({ header: String(header), width: 10 }));
  return { kind: "assignment", title: SCRATCH, status: SCRATCH, columns, rows, ...more };
}

const FIRST = [
  ["ID", "Group"],
  ["a", 1],
  ["b", 2],
  ["c", 1],
  ["d", 2],
];
/** Shorter, with a new column in the middle, and one at the end whose header looks like a number. */
const SECOND = [
  ["ID", "Name", "Group", "007"],
  ["a", "Amber", 2, "x"],
  ["b", "Azure", 1, "y"],
];

/** Returns the formulas that Excel lost. */
export function writeAsARun({ workbook }: Bench, sheet: Sheet): Promise<UncarriedCell[] | undefined> {
  return workbook.visit(async (visit) => {
    const isNew = !visit.survey.sheets.has(SCRATCH);
    const writer = await visit.startWriting(isNew ? [] : [SCRATCH]);
    if (isNew) writer.addSheet(SCRATCH, { colour: TAB_COLOURS.results });
    const targets = [{ name: SCRATCH, sheet }];
    await writer.fill(targets, true, () => undefined);
    await writer.labelFinished(targets);
    await writer.present(targets, []);
    return writer.lostFormulas;
  });
}

async function write(bench: Bench, sheet: Sheet): Promise<Excel.Worksheet> {
  await writeAsARun(bench, sheet);
  return bench.context.workbook.worksheets.getItem(SCRATCH);
}

export async function table(bench: Bench): Promise<void> {
  const { context } = bench;
  const worksheet = await write(bench, sheetOf(FIRST));
  const before = worksheet.tables.getItemAt(0).columns.getItem("Group").load("id");
  before.filter.applyValuesFilter(["2"]);
  await context.sync();
  const { id } = before;

  await write(bench, sheetOf(SECOND));
  const updated = worksheet.tables.getItemAt(0);
  const after = updated.columns.getItem("Group").load("id");
  const range = updated.getRange().load("values,rowHidden");
  await context.sync();
  // A formula on the column holds on to that id.
  expectSame([after.id, range.values, range.rowHidden], [id, SECOND, false]);
  expectSame(await valuesAt(bench, "A7:A8"), [[""], [""]]);
}

/** What a run relies on when it writes only the rows that changed. */
export async function sparedRows(bench: Bench): Promise<void> {
  const { context } = bench;
  const worksheet = await write(bench, sheetOf([["ID"], ["007"], ["1/2"]]));
  worksheet.getRange("A5:A6").clear(Excel.ClearApplyTo.formats);
  const { sort } = worksheet.tables.getItemAt(0);
  sort.apply([{ key: 0, ascending: false }]);
  sort.load("fields");
  await context.sync();
  const found = { sortedBy: sort.fields?.map(({ key }) => key), values: await valuesAt(bench, "A5:A6") };
  expectSame(found, { sortedBy: [0], values: [["1/2"], ["007"]] });
}

export async function chart(bench: Bench): Promise<void> {
  const sheet = sheetOf(FIRST, { chart: { title: SCRATCH, stacked: false, columns: 2 }, shading: [1, 2] });
  // Twice, since each run replaces the last one's.
  await write(bench, sheet);
  const worksheet = await write(bench, sheet);
  const charts = worksheet.charts.load("items/name");
  const shadings = worksheet.getRange("B5:B8").conditionalFormats.getCount();
  await bench.context.sync();
  expectSame([charts.items.map(({ name }) => name), shadings.value], [[LOOK.chartName], 1]);
}

export async function tab(bench: Bench): Promise<void> {
  const worksheet = (await write(bench, sheetOf(FIRST))).load("tabColor,position");
  await bench.context.sync();
  expectSame([worksheet.tabColor.toUpperCase(), worksheet.position], [TAB_COLOURS.results, 0]);
}

export async function printing(bench: Bench): Promise<void> {
  const worksheet = await write(bench, sheetOf(FIRST, { pageBreaks: [2] }));
  const page = worksheet.pageLayout.load("zoom");
  const titles = page.getPrintTitleRowsOrNullObject().load("rowIndex");
  const breaks = worksheet.horizontalPageBreaks.getCount();
  await bench.context.sync();
  const { horizontalFitToPages: wide, verticalFitToPages: tall } = page.zoom;
  expectSame(
    { wide, tall: tall ?? 0, titleRow: titles.isNullObject ? "none" : titles.rowIndex, breaks: breaks.value },
    { wide: 1, tall: 0, titleRow: HEADER_ROW, breaks: 1 },
  );
}

export async function dropDown({ workbook, context }: Bench): Promise<void> {
  const grid = { sheet: SCRATCH, top: 0, left: 0, cells: [["Reply"]] };
  const options = ["Yes", "No"];
  await workbook.visit((visit) => visit.addInputSheets([{ ...grid, dropDown: { column: 0, rows: 2, options } }]));
  const validation = context.workbook.worksheets.getItem(SCRATCH).getRange("A2").dataValidation.load("rule");
  await context.sync();
  const source = validation.rule.list?.source;
  expectSame(typeof source === "string" && source.split(/\s*[,;]\s*/), options);
}
