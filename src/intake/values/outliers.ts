import type { CellRef } from "../../common/address.ts";
import type { Findings } from "../findings.ts";

/** With fewer values, nothing shows what the column's scale is. */
const FEWEST_VALUES = 5;
/** More than this share are a long tail, as of citations, and not slips of the hand. */
const MOST_OUTLYING = 0.02;

/** A slip is at least this many times the value beneath it, or this many times smaller than the one above. */
const TIMES_TOO_HIGH = 2;
const TIMES_TOO_LOW = 5;

interface ScoreColumn {
  header: string;
  /** NaN where there is none. */
  values: number[];
  cellOf: (index: number) => CellRef;
}

/** Ascending, and without the NaN that stands for an unread cell. */
export function sortedNumbers(values: number[]): Float64Array {
  return new Float64Array(values.filter(Number.isFinite)).sort();
}

function isLeapUp(usual: number, value: number, spread: number): boolean {
  return usual > 0 && value >= TIMES_TOO_HIGH * usual && value - usual > 2 * spread;
}

function isLeapDown(usual: number, value: number, spread: number): boolean {
  return value > 0 && usual >= TIMES_TOO_LOW * value && usual - value > spread;
}

/** The range of all but a few values, which lie beyond a gap wider than that range: 71 among GPAs, 6.5 among TOEFLs. */
function usualRange(sorted: Float64Array): [lowest: number, highest: number] {
  const last = sorted.length - 1;
  const few = Math.max(2, Math.floor(sorted.length * MOST_OUTLYING));
  const mostAtEachEnd = Math.min(few, Math.floor(sorted.length / 4));
  const spread = sorted[last - mostAtEachEnd] - sorted[mostAtEachEnd];
  let lowest = sorted[0];
  let highest = sorted[last];
  for (let count = 1; count <= mostAtEachEnd; count++) {
    if (isLeapUp(sorted[last - count], sorted[last - count + 1], spread)) highest = sorted[last - count];
    if (isLeapDown(sorted[count], sorted[count - 1], spread)) lowest = sorted[count];
  }
  return [lowest, highest];
}

export function warnOfOutliers({ header, values, cellOf }: ScoreColumn, findings: Findings): void {
  const sorted = sortedNumbers(values);
  if (sorted.length < FEWEST_VALUES) return;
  const [lowest, highest] = usualRange(sorted);
  values.forEach((value, index) => {
    if (value < lowest || value > highest)
      findings.warning("offScale", { at: cellOf(index), value, column: header, lowest, highest });
  });
}
