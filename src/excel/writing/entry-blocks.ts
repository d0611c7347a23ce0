import type { CellEntry } from "../../round/workbook/workbook.ts";
import type { Block } from "./write-cells.ts";

type Placed = Required<Block>;

function runsInRows(sheet: string, entries: CellEntry[]): Placed[] {
  const runs: Placed[] = [];
  for (const { row, column, value } of entries.toSorted((a, b) => a.row - b.row || a.column - b.column)) {
    const last = runs.at(-1);
    if (last?.top === row && last.left + last.rows[0].length === column) last.rows[0].push(value);
    else runs.push({ sheet, top: row, left: column, rows: [[value]] });
  }
  return runs;
}

/** Blocks of exactly those cells. One that is written across filtered rows lands in the wrong ones, so then each row goes alone. */
export function blocksOfEntries(sheet: string, entries: CellEntry[], hasHiddenRows: boolean): Block[] {
  const runs = runsInRows(sheet, entries);
  if (hasHiddenRows) return runs;
  const blocks: Placed[] = [];
  const lastOfShape = new Map<string, Placed>();
  for (const run of runs) {
    const shape = `${run.left} ${run.rows[0].length}`;
    const above = lastOfShape.get(shape);
    if (above && above.top + above.rows.length === run.top) above.rows.push(run.rows[0]);
    else {
      blocks.push(run);
      lastOfShape.set(shape, run);
    }
  }
  return blocks;
}
