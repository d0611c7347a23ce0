import type { Value } from "../../report/sheet.ts";
import { plainValue, sameValue } from "../../round/workbook/plain-values.ts";
import { Refusal } from "../../round/workbook/refusals.ts";
import type { OnProgress } from "../../round/workbook/workbook.ts";
import { rangeOf } from "../in-excel.ts";
import { BATCH_BYTES, BATCH_CELLS, bytesOfRow } from "../payload.ts";

/** Rows of equal length. */
export interface Block {
  sheet: string;
  top: number;
  /** Column A if missing. */
  left?: number;
  rows: Value[][];
}

/** Excel reads written text as if it were typed. A leading apostrophe keeps it text, and is not stored. */
export function guarded(value: Value): Value {
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

/** What one request can carry. */
class Batch {
  readonly blocks: Block[] = [];
  private bytes = 0;
  private cells = 0;

  hasRoomFor(row: Value[], bytes: number): boolean {
    return this.blocks.length === 0 || (this.bytes + bytes <= BATCH_BYTES && this.cells + row.length <= BATCH_CELLS);
  }

  /** Adds one row of a block. Its first row starts a part of its own, as does the batch's. */
  add({ sheet, top, left, rows }: Block, index: number, bytes: number): void {
    if (index === 0 || this.blocks.length === 0) this.blocks.push({ sheet, top: top + index, left, rows: [] });
    this.blocks[this.blocks.length - 1].rows.push(rows[index]);
    this.bytes += bytes;
    this.cells += rows[index].length;
  }
}

function* batchesOf(blocks: Block[]): Generator<Block[]> {
  let batch = new Batch();
  for (const block of blocks) {
    for (const [index, row] of block.rows.entries()) {
      // Each text gains an apostrophe.
      const bytes = bytesOfRow(row) + row.length;
      if (!batch.hasRoomFor(row, bytes)) {
        yield batch.blocks;
        batch = new Batch();
      }
      batch.add(block, index, bytes);
    }
  }
  if (batch.blocks.length > 0) yield batch.blocks;
}

function rowsIn(blocks: Block[]): number {
  return blocks.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** Queues a block, and returns the range that will hold what Excel stored. */
function writeAndLoad(context: Excel.RequestContext, { sheet, top, left = 0, rows }: Block): Excel.Range {
  const area = { sheet, top, left, rows: rows.length, columns: rows[0].length };
  rangeOf(context, area).untrack().values = rows.map((row) => row.map(guarded));
  return rangeOf(context, area).load("values");
}

function isStoredAsWritten(written: Value, stored: Value | boolean): boolean {
  return written === stored || (typeof stored !== "boolean" && sameValue(written, plainValue(stored)));
}

function checkStored({ sheet, top, left = 0, rows }: Block, stored: (Value | boolean)[][]): void {
  for (const [index, row] of rows.entries()) {
    const column = row.findIndex((value, j) => !isStoredAsWritten(value, stored[index][j]));
    if (column < 0) continue;
    const at = { sheet, row: top + index, column: left + column };
    const values = { written: String(row[column]), stored: String(stored[index][column]) };
    throw new Refusal((findings) => findings.problem("readBack", { at, ...values }));
  }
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
  const total = rowsIn(blocks);
  let done = 0;
  for (const batch of batchesOf(blocks)) {
    onProgress?.(done / total);
    context.application.suspendApiCalculationUntilNextSync();
    const ranges = batch.map((block) => writeAndLoad(context, block));
    done += rowsIn(batch);
    if (done === total) afterLast?.();
    await context.sync();
    batch.forEach((block, index) => checkStored(block, ranges[index].untrack().values as Value[][]));
  }
}
