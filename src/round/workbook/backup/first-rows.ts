import type { Area } from "../../../common/address.ts";
import { cellAt, type Grid, textOf } from "../../../common/grid.ts";
import { sha256Hex } from "../../../common/sha256.ts";

// A stored address does not follow rows and columns that are inserted. The first row of its range tells if any were.

/** A range may span every column. */
const MOST_COLUMNS = 50;
const DIGEST_LENGTH = 16;

/** Undefined if its sheet is not among the grids. */
export function digestOfFirstRow(grids: Grid[], { sheet, top, left, columns }: Area): string | undefined {
  const grid = grids.find((one) => one.sheet === sheet);
  if (!grid) return undefined;
  const texts = Array.from({ length: Math.min(columns, MOST_COLUMNS) }, (_, index) =>
    textOf(cellAt(grid, top, left + index)).replaceAll("\r", ""),
  );
  return sha256Hex(JSON.stringify(texts)).slice(0, DIGEST_LENGTH);
}
