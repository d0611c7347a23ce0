import type { Area } from "../../common/address.ts";
import { memoized } from "../../common/collections.ts";
import { type Cell, extentOf, filledCount, type Grid, isBlank } from "../../common/grid.ts";
import { fold } from "../../intake/values/spellings.ts";
import type { SheetRequest } from "../../round/workbook/workbook.ts";
import { AREA_PROPERTIES, areaOf, rangeOf, unlessRefused } from "../in-excel.ts";

const HEADER_SEARCH_ROWS = 200;

/** The column from its header down, if it is blank in a row that is not. */
function columnWithBlanks(grid: Grid, header: string): Area | undefined {
  const isHeader = (cell: Cell): boolean => typeof cell === "string" && fold(cell) === fold(header);
  const headerRow = grid.cells.slice(0, HEADER_SEARCH_ROWS).findIndex((row) => row.some(isHeader));
  if (headerRow < 0) return undefined;
  const column = grid.cells[headerRow].findIndex(isHeader);
  const rows = grid.cells.slice(headerRow + 1);
  if (!rows.some((row) => row[column] === "" && row.some((cell) => cell !== ""))) return undefined;
  return { sheet: grid.sheet, top: grid.top + headerRow, left: grid.left + column, rows: rows.length + 1, columns: 1 };
}

/** A merge leaves a blank beneath a filled cell, between two rows of a table. A header alone makes no entry. */
function mayHaveMerges({ cells }: Grid): boolean {
  const hasEntries = memoized((column: number) => cells.filter((row) => !isBlank(row[column])).length > 1);
  return cells.some((row, index) => {
    const above = cells[index - 1] ?? [];
    const hasGap = row.some((cell, column) => cell === "" && !isBlank(above[column]) && hasEntries(column));
    return hasGap && filledCount(above) > 1 && filledCount(row) > 0;
  });
}

/** Undefined if Excel gives up, as it does above 512 merged areas. */
export function readMerges(context: Excel.RequestContext, area: Area): Promise<Area[] | undefined> {
  return unlessRefused(async () => {
    const merged = rangeOf(context, area).getMergedAreasOrNullObject();
    await context.sync();
    if (merged.isNullObject) return [];
    // Its address may give only the first cell of each area.
    merged.areas.load(AREA_PROPERTIES);
    await context.sync();
    return merged.areas.items.map((range) => areaOf(area.sheet, range));
  });
}

/** Excel is asked only where blanks could be merges, since asking is reported to clear the undo history. */
export async function mergesOn(
  context: Excel.RequestContext,
  grid: Grid,
  { holdsTable, mergesUnder: header }: SheetRequest,
): Promise<Pick<Grid, "merges" | "hasUnknownMerges">> {
  const column = header === undefined ? undefined : columnWithBlanks(grid, header);
  const area = column ?? (holdsTable && mayHaveMerges(grid) ? extentOf(grid) : undefined);
  if (!area) return {};
  const merges = await readMerges(context, area);
  if (!merges) return { hasUnknownMerges: true };
  return merges.length > 0 ? { merges } : {};
}
