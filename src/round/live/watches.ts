// A formula sees only its range, but the pane reads on past it. Pairs of counts notice when the two could part.

import { type Area, referenceTo, sharesColumns, sharesRows, SHEET_COLUMNS, SHEET_ROWS } from "../../common/address.ts";
import { crop, type Grid } from "../../common/grid.ts";
import type { Instruction } from "../../intake/instructions/instructions.ts";

/** A range that a formula names, for a list that may grow. */
export interface GrowingRange {
  area: Area;
  onward: "down" | "right";
  /** It may gain columns on either side too. */
  widens?: boolean;
  /** The pane stops at its first blank, and a formula would not. */
  endsAtBlank?: boolean;
}

/** The range with all that lies onward of it, as far as the first line of the next. A line put in anywhere there joins it. */
function reachOf({ area, onward, widens }: GrowingRange, ranges: Area[]): Area {
  if (onward === "right") {
    const beside = ranges.filter((other) => sharesRows(other, area) && other.left >= area.left + area.columns);
    return { ...area, columns: Math.min(SHEET_COLUMNS, ...beside.map(({ left }) => left + 1)) - area.left };
  }
  const beneath = ranges.filter((other) => sharesColumns(other, area) && other.top >= area.top + area.rows);
  const rows = Math.min(SHEET_ROWS, ...beneath.map(({ top }) => top + 1)) - area.top;
  return widens ? { ...area, rows, left: 0, columns: SHEET_COLUMNS } : { ...area, rows };
}

/** COUNTA would count a formula that gives "", which we read as blank. */
function countFormula(area: Area): string {
  const range = referenceTo(area);
  return `ROWS(${range})*COLUMNS(${range})-COUNTBLANK(${range})`;
}

function countIn(grid: Grid, area: Area): number {
  return crop(grid, area).cells.reduce((count, row) => count + row.filter((cell) => cell !== "").length, 0);
}

function nothingNewOutside(range: GrowingRange, grid: Grid, ranges: Area[]): Instruction {
  const reach = reachOf(range, ranges);
  const outside = countIn(grid, reach) - countIn(grid, range.area);
  return ["sameCount", `=${countFormula(reach)}`, `=${countFormula(range.area)}+${outside}`];
}

/** Only for a list that has no gap now, and room after it. */
function nothingAfterGap({ area, onward }: GrowingRange, grid: Grid): Instruction[] {
  const line = onward === "down" ? { ...area, columns: 1 } : { ...area, rows: 1 };
  const count = countIn(grid, line);
  const start = onward === "down" ? { ...line, rows: count } : { ...line, columns: count };
  if (count === line.rows * line.columns || countIn(grid, start) < count) return [];
  return [["sameCount", `=${countFormula(line)}`, `=MATCH(TRUE,${referenceTo(line)}="",0)-1`]];
}

/** Instructions whose details are formulas. `ranges` are all that the pane knows. */
export function watchesOf(growing: GrowingRange[], grids: Grid[], ranges: Area[]): Instruction[] {
  return growing.flatMap((range) => {
    const grid = grids.find(({ sheet }) => sheet === range.area.sheet)!;
    return [nothingNewOutside(range, grid, ranges), ...(range.endsAtBlank ? nothingAfterGap(range, grid) : [])];
  });
}

/** The formula then takes in what touches these cells as the pane does, and no more. */
export function pickedCells(picked: Area): Instruction {
  const range = referenceTo(picked);
  return ["picked", `=ROWS(${range})`, `=COLUMNS(${range})`];
}
