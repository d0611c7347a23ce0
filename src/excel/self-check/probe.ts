// What every probe is given, and how it says that Excel did something else than we assume.

import type { Value } from "../../report/sheet.ts";
import type { Workbook } from "../../round/workbook/workbook.ts";
import { writeBlocks } from "../writing/write-cells.ts";

/** Each sheet of a probe's has a name that starts so. */
export const SCRATCH = "PG check";

const LOOK_EVERY = 200;
const LONGEST_SHOWN = 300;

export interface Bench {
  workbook: Workbook;
  context: Excel.RequestContext;
  /** How many milliseconds to wait for what Excel does in its own time. */
  patience: number;
}

/** Resolves if the assumption holds. */
export type Probe = (bench: Bench) => Promise<void>;

/** Its message quotes only a probe's own cells, and so may go into a bug report. */
export class Mismatch extends Error {}

function isSame(found: unknown, expected: unknown): boolean {
  return JSON.stringify(found) === JSON.stringify(expected);
}

export function expectSame(found: unknown, expected: unknown): void {
  if (isSame(found, expected)) return;
  const shown = (value: unknown): string => String(JSON.stringify(value)).slice(0, LONGEST_SHOWN);
  throw new Mismatch(`expected ${shown(expected)}, found ${shown(found)}`);
}

/** Looks again and again, since Excel's own word on whether it is still calculating is reported to be unreliable. */
export async function expectSoon({ patience }: Bench, look: () => unknown, expected: unknown): Promise<void> {
  const deadline = Date.now() + patience;
  let found = await look();
  while (!isSame(found, expected) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY));
    found = await look();
  }
  expectSame(found, expected);
}

/** Writes the rows as a run would, and so reads them back. */
export async function scratchSheet({ context }: Bench, rows: Value[][]): Promise<Excel.Worksheet> {
  const worksheet = context.workbook.worksheets.add(SCRATCH);
  await writeBlocks(context, [{ sheet: SCRATCH, top: 0, rows }]);
  return worksheet;
}

export async function valuesAt({ context }: Bench, address: string): Promise<unknown[][]> {
  const range = context.workbook.worksheets.getItem(SCRATCH).getRange(address).load("values");
  await context.sync();
  return range.values as unknown[][];
}
