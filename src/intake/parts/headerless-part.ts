import type { Area } from "../../common/address.ts";
import { extentOf, widthOf, type Grid } from "../../common/grid.ts";
import { rosterHeader } from "../roster/join-parts.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import { firstDataRow } from "./headed-parts.ts";

/** The area to add to the roster, if an unused sheet goes on with it under no header, be it for one row. */
export function headerlessPartOn(grid: Grid, roster: Table, setup: Setup): Area | undefined {
  if (setup.layout === "columns" || widthOf(grid) < 2) return undefined;
  const hasHeader = setup.id !== undefined && includesName(rosterHeader(grid, setup).headers, setup.id);
  if (hasHeader) return undefined;
  const row = firstDataRow(grid, roster.grid, roster.headerRow);
  return row === undefined ? undefined : { ...extentOf(grid), top: grid.top + row, rows: grid.cells.length - row };
}
