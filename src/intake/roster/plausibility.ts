import type { Entry } from "./entries.ts";
import type { SortColumn } from "../setup.ts";
import type { Table } from "../table.ts";
import { isKind } from "../vocabulary.ts";

/** Categories whose typical values differ this much are probably on different scales, such as 4.0 and 100. */
const SCALE_RATIO = 5;

/** Whole numbers from 1 that count the applicants, allowing for ties. */
function looksLikeRanks(sorted: Float64Array): boolean {
  const counts = (value: number, i: number): boolean =>
    value === i + 1 || value === sorted[i - 1] || value === sorted[i - 1] + 1;
  return sorted[0] === 1 && sorted.every(counts);
}

/** Ranks pasted in as scores turn a whole category upside down, and nothing else would show it. */
export function warnOfOddValues(table: Table, byCategory: Map<string, Entry[]>, { header, best }: SortColumn): void {
  const { findings } = table;
  const categories = Array.from(byCategory, ([name, entries]) => {
    const sorted = new Float64Array(entries.map(({ values }) => values[0]).filter(Number.isFinite)).sort();
    const at = table.ref(entries[0].row, entries[0].rankColumn);
    return { name, at, sorted, median: Math.abs(sorted[sorted.length >> 1]), ranks: looksLikeRanks(sorted) };
  }).filter(({ sorted }) => sorted.length > 0);
  if (categories.length === 0) return;

  if (best === "lowest" && !isKind(header, "score")) {
    const othersAreRanks = categories.some(({ ranks }) => ranks);
    for (const { name, at, sorted } of categories) {
      const fractional = sorted.some((value) => !Number.isInteger(value * 2));
      const farFromOne = othersAreRanks && sorted[0] > Math.max(20, 2 * sorted.length);
      if (farFromOne || (fractional && (othersAreRanks || isKind(header, "rank"))))
        findings.warning("scoresAmongRanks", at, name, header);
    }
    return;
  }
  const scored = categories.filter(({ ranks }) => !ranks);
  if (scored.length === 0) return findings.warning("allRanks", categories[0].at, header);
  const typical = scored.map(({ median }) => median).sort((a, b) => a - b)[scored.length >> 1];
  for (const { name, at, sorted, median, ranks } of categories) {
    const offScale =
      Math.max(median, typical) > SCALE_RATIO * Math.min(median, typical) && Math.min(median, typical) > 0;
    if (ranks && sorted.length > 1) findings.warning("ranksAmongScores", at, name, header);
    else if (offScale) findings.warning("otherScale", at, name, sorted[0], sorted[sorted.length - 1]);
  }
}
