// Reading the columns that the user has added to a result table. The grid has their contents, and the part the rest.

import { cellName } from "../../common/address.ts";
import { cellAt, type Grid } from "../../common/grid.ts";
import type { OwnCell } from "../../round/workbook/own-columns/own-columns-schema.ts";
import type { Package } from "../package/package.ts";
import { formatsByStyle } from "./number-formats.ts";
import { markupOf } from "./read.ts";

/** From the row `top` down. */
export function readColumns(parts: Package, path: string, grid: Grid, top: number, columns: number[]): OwnCell[][] {
  const markup = markupOf(parts, path);
  const styles = parts.linkedFromWorkbook("styles");
  const formats = formatsByStyle(styles === undefined ? undefined : parts.peek(styles));
  const ownCell = (row: number, column: number): OwnCell => {
    const cell = cellAt(grid, row, column);
    const value = typeof cell === "object" ? cell.number : cell;
    const style = markup.styles[row]?.[column] ?? 0;
    const formula = markup.formulas.get(cellName({ row, column }));
    const format = formats[style] === "General" ? undefined : formats[style];
    if (formula === undefined || !String(value).startsWith("=")) return { value, format };
    return { value: "", formula: String(value), isArray: formula.isArray, format };
  };
  const height = Math.max(0, grid.top + grid.cells.length - top);
  return Array.from({ length: height }, (_, index) => columns.map((column) => ownCell(top + index, column)));
}
