import { parseReference, type Area } from "../common/address.ts";
import { numberCell, type Cell, type Grid } from "../common/grid.ts";
import { GLANCE, MAX_CELLS } from "../intake/limits.ts";
import { fold } from "../intake/values/spellings.ts";
import { rosterParts, type Plan } from "../intake/setup.ts";
import type { Book } from "../round/book.ts";
import { isEditMode, officeCode, Refusal } from "../round/refusals.ts";
import { BATCH_BYTES, BATCH_CELLS, bytesOf, type OnProgress } from "./payload.ts";
import { rangeOf, type Survey } from "./survey.ts";

/** Enough of a sheet to recognise a table by its header and content. */
const FIRST_LOOK = { rows: 200, columns: 60 };

/** The first request for a sheet is small, since nothing tells how long its texts are until some have arrived. */
const FIRST_ROWS = 50;
const BYTES_PER_CELL = 24;

interface Reading {
  area: Area;
  /** Result sheets are read as formulas, so that a formula typed over a value is noticed. */
  asFormulas: boolean;
  grid: Grid;
  bytesPerRow: number;
}

function startReading(
  survey: Survey,
  sheet: string,
  asFormulas: boolean,
  limit = { rows: Infinity, columns: Infinity },
): Reading {
  const { used = { sheet, top: 0, left: 0, rows: 0, columns: 0 }, hasHiddenRows } = survey.sheets.get(sheet) ?? {};
  const area = { ...used, rows: Math.min(used.rows, limit.rows), columns: Math.min(used.columns, limit.columns) };
  if (area.rows * area.columns > MAX_CELLS)
    throw new Refusal((findings) => findings.problem("tooManyCells", { sheet, limit: MAX_CELLS }));
  const grid = { sheet, top: area.top, left: area.left, cells: [], hasHiddenRows };
  return { area, asFormulas, grid, bytesPerRow: area.columns * BYTES_PER_CELL };
}

function withFormats(values: Cell[][], formats: string[][]): Cell[][] {
  return values.map((row, i) =>
    row.map((value, j) => (typeof value === "number" ? numberCell(value, formats[i][j]) : value)),
  );
}

/** Fills the grids in as few round trips as the size of a response allows. */
async function readAll(context: Excel.RequestContext, readings: Reading[], onProgress?: OnProgress): Promise<void> {
  const remaining = ({ area, grid }: Reading): number => area.rows - grid.cells.length;
  const cellsLeft = (): number => readings.reduce((sum, reading) => sum + remaining(reading) * reading.area.columns, 0);
  const total = cellsLeft();
  while (cellsLeft() > 0) {
    onProgress?.(1 - cellsLeft() / total);
    let [bytes, cells] = [BATCH_BYTES, BATCH_CELLS];
    const batch: { reading: Reading; range: Excel.Range; rows: number }[] = [];
    for (const reading of readings.filter(remaining)) {
      const { area, grid, bytesPerRow } = reading;
      const fitting = Math.floor(
        Math.min(bytes / bytesPerRow, cells / area.columns, grid.cells.length === 0 ? FIRST_ROWS : Infinity),
      );
      const rows = Math.min(remaining(reading), Math.max(fitting, batch.length === 0 ? 1 : 0));
      if (rows === 0) break;
      const range = rangeOf(context, { ...area, top: area.top + grid.cells.length, rows });
      batch.push({ reading, rows, range: range.load(reading.asFormulas ? "formulas" : "values,numberFormat") });
      bytes -= rows * bytesPerRow;
      cells -= rows * area.columns;
    }
    try {
      await context.sync();
    } catch (error) {
      if (officeCode(error) !== "ResponsePayloadSizeLimitExceeded" || batch.every(({ rows }) => rows === 1))
        throw error;
      for (const { reading } of batch) reading.bytesPerRow *= 8;
      continue;
    }
    for (const { reading, range, rows } of batch) {
      const values: Cell[][] | null = reading.asFormulas ? range.formulas : range.values;
      if (values?.length !== rows) throw new Error(`No values came back for ${reading.area.sheet}.`);
      const formats: string[][] | undefined = reading.asFormulas ? undefined : range.numberFormat;
      for (const row of formats ? withFormats(values, formats) : values) reading.grid.cells.push(row);
      reading.bytesPerRow = bytesOf([values, formats]) / rows;
      range.untrack();
    }
  }
}

/** Asked only when a category is blank, since reading merges is reported to clear Excel's undo history. */
async function readMerges(context: Excel.RequestContext, grid: Grid, header: string): Promise<void> {
  const key = fold(header);
  const isHeader = (cell: Cell): boolean => typeof cell === "string" && fold(cell) === key;
  const headerRow = grid.cells.slice(0, FIRST_LOOK.rows).findIndex((row) => row.some(isHeader));
  const column = grid.cells[headerRow]?.findIndex(isHeader);
  const rows = grid.cells.slice(headerRow + 1);
  if (headerRow < 0 || !rows.some((row) => row[column] === "" && row.some((cell) => cell !== ""))) return;
  const area = {
    sheet: grid.sheet,
    top: grid.top + headerRow,
    left: grid.left + column,
    rows: rows.length + 1,
    columns: 1,
  };
  const merged = rangeOf(context, area).getMergedAreasOrNullObject().load("address");
  try {
    await context.sync();
  } catch (error) {
    // Excel gives up above 512 merged areas. The blanks are then reported like any others.
    if (isEditMode(error)) throw error;
    return;
  }
  if (merged.isNullObject) return;
  const ranges = merged.address.match(/![A-Z]+\d+:[A-Z]+\d+/g) ?? [];
  grid.merges = ranges
    .flatMap((range) => parseReference(`x${range}`) ?? [])
    .map((merge) => ({ ...merge, sheet: grid.sheet }));
}

export async function readBook(
  context: Excel.RequestContext,
  survey: Survey,
  { areas, setup }: Plan,
  withResults: boolean,
  onProgress?: OnProgress,
): Promise<Book> {
  const sheets = new Set(Object.values(areas).flatMap((area) => area?.sheet ?? []));
  for (const sheet of sheets) {
    if (!survey.sheets.has(sheet)) throw new Refusal((findings) => findings.problem("sheetGone", { sheet }));
    if ([...survey.resultSheets.values()].includes(sheet))
      throw new Refusal((findings) => findings.problem("resultAsInput", { sheet }));
  }
  const inputs = Array.from(sheets, (sheet) => startReading(survey, sheet, false));
  const results = Array.from(
    withResults ? survey.resultSheets : [],
    ([kind, sheet]) => [kind, startReading(survey, sheet, true)] as const,
  );
  const ours = [...survey.resultSheets.values()];
  const others = [...survey.sheets.keys()]
    .filter((sheet) => !sheets.has(sheet) && !ours.includes(sheet))
    .map((sheet) => startReading(survey, sheet, false, GLANCE));
  await readAll(context, [...inputs, ...others, ...results.map(([, reading]) => reading)], onProgress);
  const grids = [...inputs, ...others].map(({ grid }) => grid);
  for (const grid of grids) {
    const holdsRoster = rosterParts(areas).some(([, { sheet }]) => sheet === grid.sheet);
    if (holdsRoster && setup.layout === "rows" && setup.category) await readMerges(context, grid, setup.category);
  }
  return { grids, results: Object.fromEntries(results.map(([kind, { grid }]) => [kind, grid])), saved: survey.saved };
}

/** The active sheet whole, then the top of every other visible sheet of the user's. */
export async function readForGuessing(context: Excel.RequestContext, survey: Survey): Promise<Grid[]> {
  const ours = new Set(survey.resultSheets.values());
  const readings = [...survey.sheets]
    .filter(([name, { worksheet }]) => !ours.has(name) && worksheet.visibility === "Visible")
    .sort(([a], [b]) => Number(b === survey.activeSheet) - Number(a === survey.activeSheet))
    .map(([name]) => startReading(survey, name, false, name === survey.activeSheet ? undefined : FIRST_LOOK));
  await readAll(context, readings);
  return readings.map(({ grid }) => grid);
}
