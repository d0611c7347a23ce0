import type { Area } from "../../../common/address.ts";
import { cellAt, type Grid, textOf } from "../../../common/grid.ts";
import { sha256Hex } from "../../../common/sha256.ts";

// A stored address does not follow rows and columns that are inserted. The first row of its range tells if any were.

/** A range may span every column. */
const MOST_COLUMNS = 50;
const DIGEST_LENGTH = 16;
/** How many inserted or deleted rows or columns are looked for. */
const FURTHEST_SHIFT = 20;

function firstRowOf(grid: Grid, { top, left, columns }: Area): string[] {
  return Array.from({ length: Math.min(columns, MOST_COLUMNS) }, (_, index) =>
    textOf(cellAt(grid, top, left + index)).replaceAll("\r", ""),
  );
}

function digestOf(texts: string[]): string {
  return sha256Hex(JSON.stringify(texts)).slice(0, DIGEST_LENGTH);
}

/** Undefined if its sheet is not among the grids. */
export function digestOfFirstRow(grids: Grid[], area: Area): string | undefined {
  const grid = grids.find(({ sheet }) => sheet === area.sheet);
  return grid && digestOf(firstRowOf(grid, area));
}

/** Whether the row with that digest now stands above, beneath or beside its place. A row that was only edited does not. */
export function hasShifted(grids: Grid[], area: Area, digest: string): boolean {
  const grid = grids.find(({ sheet }) => sheet === area.sheet);
  if (!grid) return false;
  const rowAt = (down: number, right = 0): string[] =>
    firstRowOf(grid, { ...area, top: area.top + down, left: area.left + right });
  const isFilled = (down: number): boolean => rowAt(down).some(Boolean);
  const isOldRow = (texts: string[]): boolean => texts.some(Boolean) && digestOf(texts) === digest;
  const shifts = Array.from({ length: FURTHEST_SHIFT }, (_, index) => index + 1);
  // A list with no header may well repeat its first value, so the rest must have moved down too.
  const isPushedDown = (by: number): boolean => isOldRow(rowAt(by)) && (!isFilled(0) || isFilled(area.rows - 1 + by));
  return shifts.some((by) => isPushedDown(by) || [rowAt(-by), rowAt(0, by), rowAt(0, -by)].some(isOldRow));
}
