// Entering the formulas, TRUE and FALSE of the user's own columns. Their other cells are written with the table.
// A table may copy one formula down its whole column, and no API switches that off. So each column is read back.

import type { Area } from "../../common/address.ts";
import { headerRowOf, type Value } from "../../report/sheet.ts";
import type { UncarriedCell } from "../../round/workbook/own-columns/uncarried.ts";
import { sameValue } from "../../round/workbook/plain-values.ts";
import type { Target } from "../../round/workbook/workbook.ts";
import { rangeOf, unlessRefused } from "../in-excel.ts";
import { BATCH_BYTES, bytesOfRow } from "../payload.ts";
import { isFormula } from "../reading/own-columns.ts";
import { guarded } from "./write-cells.ts";

/** Few enough that what the formulas give stays within one response. */
const MOST_ROWS_PER_TRIP = 8000;
/** Excel is reported to fill down where a column is empty, and not where it holds values. */
const PLACEHOLDER = "…";

interface Content {
  value: Value | boolean;
  formula?: string;
}

interface OwnColumn {
  area: Area;
  wanted: Content[];
  hasUnevenFormulas: boolean;
}

interface Slice {
  from: number;
  to: number;
  range: () => Excel.Range;
}

function columnsToEnter({ name, sheet }: Target): OwnColumn[] {
  return sheet.columns.flatMap(({ own }, left) => {
    if (!own?.entered.some((cell) => cell !== undefined)) return [];
    const wanted = own.entered.map((cell, row) =>
      typeof cell === "string" ? { value: "", formula: cell } : { value: cell ?? sheet.rows[row]?.[left] ?? "" },
    );
    const area = { sheet: name, top: headerRowOf(sheet.kind) + 1, left, rows: wanted.length, columns: 1 };
    return { area, wanted, hasUnevenFormulas: own.hasUnevenFormulas };
  });
}

function slicesOf(context: Excel.RequestContext, { area, wanted }: OwnColumn): Slice[] {
  const widest = wanted.reduce((most, { value, formula }) => Math.max(most, bytesOfRow([formula ?? value])), 0);
  const step = Math.min(MOST_ROWS_PER_TRIP, Math.ceil(BATCH_BYTES / widest));
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, index) => {
    const from = index * step;
    const to = Math.min(from + step, area.rows);
    return { from, to, range: () => rangeOf(context, { ...area, top: area.top + from, rows: to - from }) };
  });
}

/** Reads only once all is written, since the last slice may fill the first. Its write travels with the first read. */
async function writeThenRead(
  context: Excel.RequestContext,
  column: OwnColumn,
  write?: (slice: Slice) => void,
): Promise<Content[]> {
  const slices = slicesOf(context, column);
  for (const slice of write ? slices : []) {
    write?.(slice);
    if (slice !== slices.at(-1)) await context.sync();
  }
  const found: Content[] = [];
  for (const slice of slices) {
    const range = slice.range().load("values,formulas");
    await context.sync();
    for (const [row, [value]] of (range.untrack().values as Content["value"][][]).entries()) {
      const entered: unknown = range.formulas[row][0];
      found.push(isFormula(entered, value) ? { value: "", formula: entered } : { value });
    }
  }
  return found;
}

/** Undefined if Excel refuses. Null leaves a cell as it is. */
function enter(context: Excel.RequestContext, column: OwnColumn): Promise<Content[] | undefined> {
  const write = ({ from, to, range }: Slice): void => {
    const cells = column.wanted.slice(from, to);
    const isWritten = ({ value }: Content): boolean => value !== "" && typeof value !== "boolean";
    if (column.hasUnevenFormulas) range().values = cells.map((cell) => [isWritten(cell) ? null : PLACEHOLDER]);
    range().formulas = cells.map((cell) => [isWritten(cell) ? null : (cell.formula ?? cell.value)]);
  };
  return unlessRefused(() => writeThenRead(context, column, write));
}

/** Excel has its own way with the brackets and the @ of a column's name. */
function bareFormula(formula: string | undefined): string | undefined {
  return formula?.replace(/[[\]@]/g, "");
}

function holds({ wanted, hasUnevenFormulas }: OwnColumn, row: number, found: Content): boolean {
  const { value, formula } = wanted[row];
  // Where all rows have one formula, filling down does no harm, and a difference is only one of spelling.
  if (formula !== undefined && !hasUnevenFormulas) return found.formula !== undefined;
  if (bareFormula(found.formula) !== bareFormula(formula)) return false;
  return typeof value === "boolean" || typeof found.value === "boolean"
    ? value === found.value
    : sameValue(value, found.value);
}

/** Values never fill down. So a cell that is wrong gets its value back, and is emptied if it was to have a formula. */
function mend(context: Excel.RequestContext, column: OwnColumn, isRight: boolean[]): Promise<Content[]> {
  const values = column.wanted.map(({ value }, row) => {
    if (isRight[row]) return [null];
    return [typeof value === "boolean" ? value : guarded(value)];
  });
  return writeThenRead(context, column, ({ from, to, range }) => {
    range().values = values.slice(from, to);
  });
}

async function enterColumn(context: Excel.RequestContext, column: OwnColumn): Promise<UncarriedCell[]> {
  const judged = (found: Content[]): boolean[] => found.map((content, row) => holds(column, row, content));
  // Twice, since a failure that passes looks no different from a formula that Excel will not have.
  const entered = (await enter(context, column)) ?? (await enter(context, column));
  const isRight = judged(entered ?? (await writeThenRead(context, column)));
  if (!isRight.includes(false)) return [];
  const { sheet, top, left } = column.area;
  return judged(await mend(context, column, isRight)).flatMap((isMended, row) => {
    const { value, formula = String(value) } = column.wanted[row];
    return isMended ? [] : { what: "formula", at: { sheet, row: top + row, column: left }, formula };
  });
}

/** Returns the cells that Excel did not keep, which are then empty. None holds another row's formula. */
export async function enterOwnFormulas(context: Excel.RequestContext, targets: Target[]): Promise<UncarriedCell[]> {
  const lost: UncarriedCell[][] = [];
  for (const column of targets.flatMap(columnsToEnter)) lost.push(await enterColumn(context, column));
  return lost.flat();
}
