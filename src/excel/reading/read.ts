import type { Area } from "../../common/address.ts";
import { numberCell, type Cell, type Grid } from "../../common/grid.ts";
import { withUnits } from "../../common/units.ts";
import { MAX_CELLS } from "../../intake/limits.ts";
import { Refusal } from "../../round/workbook/refusals.ts";
import type { OnProgress, SheetRequest } from "../../round/workbook/workbook.ts";
import { officeCode, rangeOf } from "../in-excel.ts";
import { BATCH_BYTES, BATCH_CELLS, bytesOfRows } from "../payload.ts";
import { askForComments, locateComments } from "./comments.ts";
import { mergesOn } from "./merges.ts";
import { askForStrike, mayBeStruck, struckCells } from "./struck.ts";
import type { ExcelSurvey } from "./survey.ts";

// Reads sheets in as few round trips as the size of a response allows.

/** The first request for a sheet is small, since nothing tells how long its texts are until some have arrived. */
const FIRST_ROWS = 50;
const BYTES_PER_CELL = 24;
/** How much longer rows are taken to be after a response was refused as too large. */
const CAUTION = 8;

interface Reading {
  area: Area;
  asFormulas: boolean;
  /** Grows as rows arrive. */
  grid: Grid;
  bytesPerRow: number;
  /** The slices in which something may be struck through. Missing where that does not matter. */
  withStrikes?: Area[];
}

/** Some rows of a reading, asked for but not yet arrived. */
interface Slice {
  reading: Reading;
  range: Excel.Range;
  rows: number;
  font?: Excel.RangeFont;
}

function startReading(survey: ExcelSurvey, { sheet, area: wanted, asFormulas = false }: SheetRequest): Reading {
  const { used, hasHiddenRows, isHidden } = survey.sheets.get(sheet) ?? {};
  const area = wanted ?? used ?? { sheet, top: 0, left: 0, rows: 0, columns: 0 };
  if (area.rows * area.columns > MAX_CELLS) {
    throw new Refusal((findings) => findings.problem("tooManyCells", { sheet, limit: MAX_CELLS }));
  }
  const grid = { sheet, top: area.top, left: area.left, cells: [], hasHiddenRows, isHidden };
  // Only the user's sheets that are read whole can be inputs.
  const withStrikes = wanted || asFormulas ? undefined : [];
  return { area, asFormulas, grid, bytesPerRow: area.columns * BYTES_PER_CELL, withStrikes };
}

function rowsLeft({ area, grid }: Reading): number {
  return area.rows - grid.cells.length;
}

function cellsLeft(readings: Reading[]): number {
  return readings.reduce((sum, reading) => sum + rowsLeft(reading) * reading.area.columns, 0);
}

/** As many rows as fit in one response, and at least one. */
function askForBatch(context: Excel.RequestContext, readings: Reading[]): Slice[] {
  const batch: Slice[] = [];
  let bytesFree = BATCH_BYTES;
  let cellsFree = BATCH_CELLS;
  for (const reading of readings.filter((one) => rowsLeft(one) > 0)) {
    const { area, grid, bytesPerRow } = reading;
    const most = grid.cells.length === 0 ? FIRST_ROWS : Infinity;
    const fitting = Math.floor(Math.min(bytesFree / bytesPerRow, cellsFree / area.columns, most));
    const rows = Math.min(rowsLeft(reading), Math.max(fitting, batch.length === 0 ? 1 : 0));
    if (rows === 0) break;
    const range = rangeOf(context, { ...area, top: area.top + grid.cells.length, rows });
    range.load(reading.asFormulas ? "formulas" : "values,numberFormat");
    batch.push({ reading, range, rows, font: reading.withStrikes && askForStrike(range) });
    bytesFree -= rows * bytesPerRow;
    cellsFree -= rows * area.columns;
  }
  return batch;
}

function withFormats(values: Cell[][], formats: string[][]): Cell[][] {
  return values.map((row, i) =>
    row.map((value, j) => (typeof value === "number" ? numberCell(value, formats[i][j]) : value)),
  );
}

function takeIn({ reading, range, rows, font }: Slice): void {
  const top = reading.area.top + reading.grid.cells.length;
  if (font && mayBeStruck(font)) reading.withStrikes?.push({ ...reading.area, top, rows });
  const values: Cell[][] | null = reading.asFormulas ? range.formulas : range.values;
  if (values?.length !== rows) throw new Error(`No values came back for ${reading.area.sheet}.`);
  const formats: string[][] | undefined = reading.asFormulas ? undefined : range.numberFormat;
  for (const row of formats ? withFormats(values, formats) : values) reading.grid.cells.push(row);
  if (formats) {
    const corner = { sheet: reading.area.sheet, row: top, column: reading.area.left };
    reading.grid.units = withUnits(reading.grid.units, values, corner, (row, column) => formats[row][column]);
  }
  reading.bytesPerRow = (bytesOfRows(values) + bytesOfRows(formats ?? [])) / rows;
  range.untrack();
}

async function readBatch(context: Excel.RequestContext, readings: Reading[]): Promise<void> {
  const batch = askForBatch(context, readings);
  try {
    await context.sync();
  } catch (error) {
    const canAskForLess = batch.some(({ rows }) => rows > 1);
    if (officeCode(error) !== "ResponsePayloadSizeLimitExceeded" || !canAskForLess) throw error;
    for (const { reading } of batch) reading.bytesPerRow *= CAUTION;
    return;
  }
  for (const slice of batch) takeIn(slice);
}

export async function readSheets(
  context: Excel.RequestContext,
  survey: ExcelSurvey,
  requests: SheetRequest[],
  onProgress?: OnProgress,
): Promise<Grid[]> {
  const readings = requests.map((request) => startReading(survey, request));
  const total = cellsLeft(readings);
  // They arrive with the first cells.
  const commented = readings
    .filter((reading, index) => requests[index].holdsTable && rowsLeft(reading) > 0)
    .map(({ grid }) => ({ grid, comments: askForComments(context, grid.sheet) }));
  while (cellsLeft(readings) > 0) {
    onProgress?.(1 - cellsLeft(readings) / total);
    await readBatch(context, readings);
  }
  for (const { grid, withStrikes = [] } of readings) grid.struck = await struckCells(context, grid, withStrikes);
  for (const { grid, comments } of commented) grid.comments = await locateComments(context, grid.sheet, comments);
  const grids = readings.map(({ grid }) => grid);
  for (const [index, grid] of grids.entries()) Object.assign(grid, await mergesOn(context, grid, requests[index]));
  return grids;
}
