import type { CellRef } from "../../common/address.ts";
import { filledCount, isBlank, textOf } from "../../common/grid.ts";
import { firstFilled, Table } from "../table.ts";

/** A row of one cell, such as "Europe". If it is a programme that lacks its places, choosing it is reported. */
export interface Heading {
  row: number;
  at: CellRef;
  text: string;
  /** As far as the next heading or the end of its sheet. Headings that follow one another share them. */
  rows: number[];
}

/** `programmeRows` are known to be no headings. */
export function headingsIn(table: Table, placesColumn: number, programmeRows = new Set<number>()): Heading[] {
  const headings: Heading[] = [];
  for (const row of table.rows) {
    const cells = table.grid.cells[row];
    const last = headings.at(-1);
    const above = last?.at.sheet === table.ref(row, 0).sheet ? last : undefined;
    if (filledCount(cells) > 1 || !isBlank(cells[placesColumn]) || programmeRows.has(row)) {
      above?.rows.push(row);
      continue;
    }
    const column = firstFilled(cells);
    const rows = above?.rows.length === 0 ? above.rows : [];
    headings.push({ row, at: table.ref(row, column), text: textOf(cells[column]), rows });
  }
  return headings;
}
