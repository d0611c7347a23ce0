// Probes of writing and reading cells.

import { textOf, type Grid } from "../../common/grid.ts";
import { MAX_CELL_LENGTH } from "../../report/sheet.ts";
import type { SheetRequest } from "../../round/workbook/workbook.ts";
import { officeCode } from "../in-excel.ts";
import { countsFrom1904 } from "../reading/calendar.ts";
import { expectSame, SCRATCH, scratchSheet, type Bench } from "./probe.ts";

/** Typed into a cell, each of these would become something else. */
const TEXTS = ["007", "1/2", "2027-01-02", "1E5", "50%", "=1+1", "-5", "+a", "@a", "TRUE", "#N/A", "'a", "東京\n大阪"];

async function readScratch({ workbook }: Bench, how: Omit<SheetRequest, "sheet"> = {}): Promise<Grid> {
  const [grid] = await workbook.visit((visit) => visit.read([{ sheet: SCRATCH, ...how }]));
  return grid;
}

export async function text(bench: Bench): Promise<void> {
  const longest = "x".repeat(MAX_CELL_LENGTH);
  await scratchSheet(bench, [[...TEXTS, longest]]);
  // As formulas, since that is how a run looks for edits to its sheets.
  const [row] = (await readScratch(bench, { asFormulas: true })).cells;
  expectSame([row.slice(0, -1), textOf(row.at(-1)).length], [TEXTS, longest.length]);
}

export async function formats(bench: Bench): Promise<void> {
  const worksheet = await scratchSheet(bench, [[46_389], [42], [3.5]]);
  worksheet.getRange("A1").numberFormat = [["yyyy-mm-dd"]];
  worksheet.getRange("A2").numberFormat = [["00000"]];
  worksheet.getRange("A2").rowHidden = true;
  await bench.context.sync();
  const { cells, hasHiddenRows } = await readScratch(bench);
  expectSame([cells.flat().map(textOf), hasHiddenRows], [["2027-01-02", "00042", "3.5"], true]);
}

export async function calendar(bench: Bench): Promise<void> {
  const worksheet = await scratchSheet(bench, [[0]]);
  const cell = worksheet.getRange("A1");
  cell.values = [["2000-01-01"]];
  cell.load("values");
  await bench.context.sync();
  const isFrom1904 = await countsFrom1904(bench.context);
  expectSame(cell.values, [[isFrom1904 ? 35_064 : 36_526]]);
}

export async function merges(bench: Bench): Promise<void> {
  const worksheet = await scratchSheet(bench, [
    ["ID", "Faculty"],
    ["a", "Law"],
    ["b", ""],
    ["c", ""],
  ]);
  worksheet.getRange("B2:B4").merge();
  await bench.context.sync();
  const grid = await readScratch(bench, { mergesUnder: "Faculty" });
  expectSame(grid.merges, [{ sheet: SCRATCH, top: 1, left: 1, rows: 3, columns: 1 }]);
}

export async function strikes(bench: Bench): Promise<void> {
  const worksheet = await scratchSheet(bench, [
    ["a", "b"],
    ["c", "d"],
  ]);
  const before = await readScratch(bench);
  // Not the first cell, for Excel must not answer for a whole range by that one.
  worksheet.getRange("B2").format.font.strikethrough = true;
  await bench.context.sync();
  const after = await readScratch(bench);
  expectSame([before.struck ?? [], after.struck], [[], [{ sheet: SCRATCH, row: 1, column: 1 }]]);
}

export async function display(bench: Bench): Promise<void> {
  const { workbook, context } = bench;
  const worksheet = await scratchSheet(bench, [
    [1, 2],
    [3, 4],
  ]);
  worksheet.shapes.addGeometricShape("Rectangle");
  const corner = worksheet.getRange("A1");
  corner.format.font.color = "#112233";
  corner.format.fill.color = "#445566";
  corner.conditionalFormats.add("ColorScale").colorScale.criteria = {
    minimum: { type: "Number", formula: "0", color: "#778899" },
    maximum: { type: "Number", formula: "1", color: "#AABBCC" },
  };
  worksheet.getRange("B2").rowHidden = true;
  worksheet.getRange("B2").columnHidden = true;
  await context.sync();
  const [seen] = await workbook.visit((visit) => visit.readDisplays([SCRATCH]));
  const found = {
    shown: [...seen.rowHeights, ...seen.columnWidths].map((size) => size > 0),
    colours: seen.styles.slice(0, 2).flatMap(({ style }) => [style.textColour, style.fillColour]),
    scale: seen.overlays.map(({ blocks, style }) => [blocks[0].rows, style.fillColour]),
    shapes: seen.drawings.map(({ isChart, width }) => !isChart && width > 0),
  };
  expectSame(found, {
    shown: [true, false, true, false],
    colours: ["#112233", "#445566", "#000000", "#FFFFFF"],
    scale: [
      [1, "#778899"],
      [1, "#AABBCC"],
    ],
    shapes: [true],
  });
}

/** Excel may refuse to describe them. Either way they must not go unmentioned, nor stop the rest. */
export async function twoRules(bench: Bench): Promise<void> {
  const worksheet = await scratchSheet(bench, [[1], [4]]);
  for (const [formula, colour] of Object.entries({ "=A1>3": "#C6EFCE", "=A1<2": "#FFC7CE" })) {
    const { custom } = worksheet.getRange("A1:A2").conditionalFormats.add("Custom");
    custom.rule.formula = formula;
    custom.format.fill.color = colour;
  }
  await bench.context.sync();
  const [{ overlays, unread = [] }] = await bench.workbook.visit((visit) => visit.readDisplays([SCRATCH]));
  const isSeenOrNoted = overlays.length === 2 || unread.includes("overlays");
  const alsoUnread = unread.filter((part) => part !== "overlays");
  expectSame({ isSeenOrNoted, alsoUnread }, { isSeenOrNoted: true, alsoUnread: [] });
}

export async function protection(bench: Bench): Promise<void> {
  const { workbook, context } = bench;
  const worksheet = await scratchSheet(bench, [["a"]]);
  worksheet.protection.protect();
  await context.sync();
  const isSeen = await workbook.visit(({ survey }) => Promise.resolve(survey.sheets.get(SCRATCH)?.isProtected));
  worksheet.getRange("A1").values = [["b"]];
  const code = await context.sync().catch(officeCode);
  expectSame([isSeen, code], [true, "AccessDenied"]);
}
