// Reading the columns that the user has added to a result table. The grid has their contents, and the part the rest.

import { cellName } from "../../common/address.ts";
import { cellAt, type Grid } from "../../common/grid.ts";
import type { OwnCell } from "../../round/workbook/own-columns/own-columns-schema.ts";
import type { Package } from "../package/package.ts";
import { formatsByStyle } from "./number-formats.ts";

const CELL = /<(?:\w+:)?c\b([^>]*?)(?:\/>|>(\s*<(?:\w+:)?f\b[^>]*>)?)/g;

interface Markup {
  style: number;
  /** The formula's opening tag, if there is one. */
  formula?: string;
}

function markupByAddress(xml: string, wanted: Set<string>): Map<string, Markup> {
  const found = new Map<string, Markup>();
  for (const [, attributes, formula] of xml.matchAll(CELL)) {
    const [, address, letters] = /\br="(([A-Z]+)\d+)"/.exec(attributes) ?? [];
    if (wanted.has(`${letters}1`))
      found.set(address, { style: Number(/\bs="(\d+)"/.exec(attributes)?.[1] ?? 0), formula });
  }
  return found;
}

/** From the row `top` down. */
export function readColumns(parts: Package, path: string, grid: Grid, top: number, columns: number[]): OwnCell[][] {
  const markup = markupByAddress(parts.text(path), new Set(columns.map((column) => cellName({ row: 0, column }))));
  const styles = parts.linkedFromWorkbook("styles");
  const formats = formatsByStyle(styles === undefined ? undefined : parts.peek(styles));
  const ownCell = (row: number, column: number): OwnCell => {
    const cell = cellAt(grid, row, column);
    const value = typeof cell === "object" ? cell.number : cell;
    const { style = 0, formula } = markup.get(cellName({ row, column })) ?? {};
    const format = formats[style] === "General" ? undefined : formats[style];
    // A cell that shares another's formula, or that a formula spills into, has its tag too.
    if (formula === undefined || !String(value).startsWith("=")) return { value, format };
    return { value: "", formula: String(value), isArray: formula.includes('t="array"'), format };
  };
  const height = Math.max(0, grid.top + grid.cells.length - top);
  return Array.from({ length: height }, (_, index) => columns.map((column) => ownCell(top + index, column)));
}
