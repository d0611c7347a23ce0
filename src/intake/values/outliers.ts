import type { CellRef } from "../../common/address.ts";
import type { Findings } from "../findings.ts";

/** With fewer values, nothing shows what the column's scale is. */
const FEWEST_VALUES = 5;
/** More than this share are a long tail, as of citations, and not slips of the hand. */
const MOST_OUTLYING = 0.02;

export interface ScoreColumn {
  header: string;
  /** NaN where there is none. */
  values: number[];
  cellOf: (index: number) => CellRef;
}

/** The range of all but a few values, which lie beyond a gap wider than that range: 71 among GPAs, 6.5 among TOEFLs. */
function usualRange(sorted: Float64Array): [lowest: number, highest: number] {
  const most = Math.min(Math.floor(sorted.length / 4), Math.max(2, Math.floor(sorted.length * MOST_OUTLYING)));
  const spread = sorted[sorted.length - 1 - most] - sorted[most];
  let [low, high] = [0, sorted.length - 1];
  for (let count = 1; count <= most; count++) {
    const [above, below] = [sorted[sorted.length - count], sorted[sorted.length - count - 1]];
    if (below > 0 && above >= 2 * below && above - below > 2 * spread) high = sorted.length - count - 1;
    const [under, over] = [sorted[count - 1], sorted[count]];
    if (under > 0 && over >= 5 * under && over - under > spread) low = count;
  }
  return [sorted[low], sorted[high]];
}

export function warnOfOutliers({ header, values, cellOf }: ScoreColumn, findings: Findings): void {
  const sorted = new Float64Array(values.filter(Number.isFinite)).sort();
  if (sorted.length < FEWEST_VALUES) return;
  const [lowest, highest] = usualRange(sorted);
  values.forEach((value, index) => {
    if (value < lowest || value > highest)
      findings.warning("offScale", { at: cellOf(index), value, column: header, lowest, highest });
  });
}
