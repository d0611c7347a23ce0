import { isBlank, type Cell } from "../common/grid.ts";
import { headerAt } from "../intake/headers.ts";
import { Table } from "../intake/table.ts";
import type { Call } from "./arguments.ts";

interface RosterArguments {
  headers: string[];
  /** The cells under those headers. */
  rows: Cell[][];
  /** Without them, each row that is not blank is an applicant of its own. */
  ids?: Cell[];
}

/** A formula's arguments as a roster, with a first column "id". Its header lies above row 0. */
export function rosterTable(call: Call, { headers, rows, ids }: RosterArguments): Table {
  const idOf = (row: Cell[], index: number): Cell => {
    if (ids) return ids[index];
    return row.every(isBlank) ? "" : `row ${index + 1}`;
  };
  const body = rows.map((row, index) => [idOf(row, index), ...row]);
  const grid = { sheet: "roster", top: -1, left: 0, cells: [["id", ...headers], ...body], merges: [] };
  return new Table(grid, headerAt(grid, 0), call.findings);
}
