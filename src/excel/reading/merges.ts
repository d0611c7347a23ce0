import type { Area } from "../../common/address.ts";
import type { Cell, Grid } from "../../common/grid.ts";
import { fold } from "../../intake/values/spellings.ts";
import { AREA_PROPERTIES, areaOf, isEditMode, rangeOf } from "../in-excel.ts";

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

/** The merged cells of one column. Excel is asked only if it has blanks, since asking is reported to clear the undo history. */
export async function mergesUnder(
  context: Excel.RequestContext,
  grid: Grid,
  header: string,
): Promise<Area[] | undefined> {
  const column = columnWithBlanks(grid, header);
  if (!column) return undefined;
  const merged = rangeOf(context, column).getMergedAreasOrNullObject();
  try {
    await context.sync();
    if (merged.isNullObject) return undefined;
    // Its address may give only the first cell of each area.
    merged.areas.load(AREA_PROPERTIES);
    await context.sync();
  } catch (error) {
    if (isEditMode(error)) throw error;
    // Excel gives up above 512 merged areas. The blanks are then reported like any others.
    return undefined;
  }
  return merged.areas.items.map((range) => areaOf(grid.sheet, range));
}
