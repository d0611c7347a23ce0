import type { CellRef } from "../../common/address.ts";
import { once } from "../../common/collections.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { sortedNumbers, warnOfOutliers } from "../values/outliers.ts";
import { includesName } from "../values/spellings.ts";
import { isKind } from "../vocabulary.ts";
import type { Entry } from "./entries.ts";

// Warns of ranks and scores that can be read, but are probably not what was meant.

/** Categories whose typical values differ this much are probably on different scales, such as 4.0 and 100. */
const SCALE_RATIO = 5;
/** A category whose best rank is above this, and above twice its size, more likely holds scores. */
const WORST_FIRST_RANK = 20;

/** Tied applicants may share a rank such as 2.5. */
export function isWholeOrHalf(value: number): boolean {
  return Number.isInteger(value * 2);
}

function middleOf(sorted: ArrayLike<number>): number {
  return sorted[Math.floor(sorted.length / 2)];
}

/** Whole numbers from 1 that count the applicants, allowing for ties. */
export function looksLikeRanks(sorted: Float64Array): boolean {
  const counts = (value: number, i: number): boolean =>
    value === i + 1 || value === sorted[i - 1] || value === sorted[i - 1] + 1;
  return sorted[0] === 1 && sorted.every(counts);
}

interface CategoryValues {
  name: string;
  entries: Entry[];
  at: CellRef;
  /** One for each entry. */
  values: number[];
  sorted: Float64Array;
  median: number;
  ranks: boolean;
}

function valuesByCategory(table: Table, byCategory: Map<string, Entry[]>): CategoryValues[] {
  return Array.from(byCategory, ([name, entries]) => {
    const values = entries.map((entry) => entry.values[0]);
    const sorted = sortedNumbers(values);
    const at = table.ref(entries[0].row, entries[0].rankColumn);
    return { name, entries, at, values, sorted, median: Math.abs(middleOf(sorted)), ranks: looksLikeRanks(sorted) };
  }).filter(({ sorted }) => sorted.length > 0);
}

function warnOfScoresAmongRanks({ findings }: Table, categories: CategoryValues[], header: string): void {
  const othersAreRanks = categories.some(({ ranks }) => ranks);
  const ranksAreExpected = othersAreRanks || isKind(header, "rank");
  for (const { name, at, sorted } of categories) {
    const fractional = !sorted.every(isWholeOrHalf);
    const farFromOne = othersAreRanks && sorted[0] > Math.max(WORST_FIRST_RANK, 2 * sorted.length);
    if (farFromOne || (fractional && ranksAreExpected))
      findings.warning("scoresAmongRanks", { at, category: name, column: header });
  }
}

function differInScale(a: number, b: number): boolean {
  const smaller = Math.min(a, b);
  return smaller > 0 && Math.max(a, b) > SCALE_RATIO * smaller;
}

function warnOfOddScores(table: Table, categories: CategoryValues[], header: string): void {
  const { findings } = table;
  const scored = categories.filter(({ ranks }) => !ranks);
  const typical = middleOf(scored.map(({ median }) => median).sort((a, b) => a - b));
  const alike: CategoryValues[] = [];
  for (const category of categories) {
    const { name, at, sorted, median, ranks } = category;

    if (ranks && sorted.length > 1) findings.warning("ranksAmongScores", { at, category: name, column: header });
    else if (differInScale(median, typical))
      findings.warning("otherScale", { at, category: name, lowest: sorted[0], highest: sorted[sorted.length - 1] });
    else alike.push(category);
  }
  const entries = once(() => alike.flatMap((category) => category.entries));
  const cellOf = (index: number): CellRef => table.ref(entries()[index].row, entries()[index].rankColumn);
  warnOfOutliers({ header, values: alike.flatMap(({ values }) => values), cellOf }, findings);
}

/** Ranks pasted in as scores turn a whole category upside down, and nothing else would show it. */
export function warnOfOddValues(table: Table, byCategory: Map<string, Entry[]>, { order, confirmed }: Setup): void {
  const [{ header, best }] = order;
  const categories = valuesByCategory(table, byCategory);
  if (categories.length === 0) return;
  const areRanks = !isKind(header, "score") || categories.every(({ ranks }) => ranks);
  const { at } = categories[0];
  const value = categories[0].sorted[0];
  const allEqual = categories.every(({ sorted }) => sorted[0] === value && sorted[sorted.length - 1] === value);
  if (allEqual && categories.some(({ sorted }) => sorted.length > 1))
    table.findings.warning("allEqual", { at, column: header, value });
  else if (table.holdsGrades(categories[0].entries[0].rankColumn)) return;
  else if (best === "lowest" && areRanks) warnOfScoresAmongRanks(table, categories, header);
  else if (categories.some(({ ranks }) => !ranks)) warnOfOddScores(table, categories, header);
  // Confirming the column gave its direction.
  else if (!includesName(confirmed, header)) table.findings.warning("allRanks", { at, column: header });
}
