import type { Value } from "../report/sheet.ts";
import { plainValue, sameValue } from "../round/saved/result-tables.ts";
import { Refusal } from "../round/refusals.ts";
import { BATCH_BYTES, BATCH_CELLS, bytesOf, type OnProgress } from "./payload.ts";
import { rangeOf } from "./survey.ts";

/** Rows of equal length, to be written from column A. */
export interface Block {
  sheet: string;
  top: number;
  rows: Value[][];
}

/** Excel reads written text as if it were typed. A leading apostrophe keeps it text, and is not stored. */
export function guarded(value: Value): Value {
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

function* batchesOf(blocks: Block[]): Generator<Block[]> {
  let batch: Block[] = [];
  let [bytes, cells] = [0, 0];
  for (const { sheet, top, rows } of blocks) {
    let part: Block | undefined;
    for (const [index, row] of rows.entries()) {
      const size = bytesOf(row) + row.length;
      if (batch.length > 0 && (bytes + size > BATCH_BYTES || cells + row.length > BATCH_CELLS)) {
        yield batch;
        [batch, bytes, cells, part] = [[], 0, 0, undefined];
      }
      if (!part) batch.push((part = { sheet, top: top + index, rows: [] }));
      part.rows.push(row);
      bytes += size;
      cells += row.length;
    }
  }
  if (batch.length > 0) yield batch;
}

/**
 * Writes, then reads back and compares: what Excel does to written text is not documented.
 * Whatever `afterLast` queues travels with the last batch, which saves a round trip.
 */
export async function writeBlocks(
  context: Excel.RequestContext,
  blocks: Block[],
  onProgress?: OnProgress,
  afterLast?: () => void,
): Promise<void> {
  const total = blocks.reduce((sum, { rows }) => sum + rows.length, 0);
  let done = 0;
  for (const batch of batchesOf(blocks)) {
    onProgress?.(done / total);
    context.application.suspendApiCalculationUntilNextSync();
    const ranges = batch.map(({ sheet, top, rows }) => {
      const area = { sheet, top, left: 0, rows: rows.length, columns: rows[0].length };
      rangeOf(context, area).untrack().values = rows.map((row) => row.map(guarded));
      return rangeOf(context, area).load("values");
    });
    done += batch.reduce((sum, { rows }) => sum + rows.length, 0);
    if (done === total) afterLast?.();
    await context.sync();
    batch.forEach(({ sheet, top, rows }, index) => {
      const stored = ranges[index].untrack().values as Value[][];
      rows.forEach((row, i) => {
        const column = row.findIndex(
          (value, j) =>
            value !== stored[i][j] &&
            (typeof stored[i][j] === "boolean" || !sameValue(value, plainValue(stored[i][j]))),
        );
        if (column < 0) return;
        const cell = { sheet, row: top + i, column };
        throw new Refusal((findings) =>
          findings.problem("readBack", { at: cell, written: String(row[column]), stored: String(stored[i][column]) }),
        );
      });
    });
  }
}
