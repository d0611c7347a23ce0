import type { Area } from "../../common/address.ts";
import { extentOf, textOf, widthOf, type Grid } from "../../common/grid.ts";
import type { RosterTerms } from "../recognise/criterion-columns.ts";
import { rosterHeader } from "../roster/join-parts.ts";
import type { Setup } from "../setup.ts";
import { includesName } from "../values/spellings.ts";
import { firstDataRow } from "./headed-parts.ts";

/** The area to add to the roster, if an unused sheet goes on with it under no header, be it for one row. */
export function headerlessPartOn(grid: Grid, { table, ids }: RosterTerms, setup: Setup): Area | undefined {
  if (setup.layout === "columns" || widthOf(grid) < 2) return undefined;
  const hasHeader = setup.id !== undefined && includesName(rosterHeader(grid, setup).headers, setup.id);
  if (hasHeader) return undefined;
  const row = firstDataRow(grid, table.grid, table.headerRow);
  // A list of those who are on the roster already is about them, and no part of it.
  if (row === undefined || grid.cells[row].some((cell) => typeof cell === "string" && ids.has(textOf(cell))))
    return undefined;
  return { ...extentOf(grid), top: grid.top + row, rows: grid.cells.length - row };
}
