// The Summary sheet: how many of each category are in each group.

import { compareKeys } from "../common/collections.ts";
import type { Words } from "../messages/index.ts";
import { headsIn } from "./column-keys.ts";
import { allGroups, groupLabel, type RoundResult } from "./round-result.ts";
import { MAX_GROUP_COLUMNS, tabulate, type OptionalField, type Sheet } from "./sheet.ts";

/** Excel draws no more series than this. */
const MAX_SERIES = 255;
/** Stands in for the group of those who wait for the lottery. */
const WAITING = 0;

interface CategoryCount {
  name: string;
  size: number;
  byGroup: Map<number, number>;
}

type Table = Pick<Sheet, "columns" | "rows" | "chart">;

export function summarySheet(round: RoundResult, words: Words): Sheet {
  const categories = countByCategory(round);
  const overlapping = round.ids.length < round.problem.applicants.length;
  const asMatrix = round.problem.capacities.length <= MAX_GROUP_COLUMNS;
  const table = asMatrix ? matrix(round, categories, words) : list(round, categories, words);
  return { kind: "summary", title: words.titles.summary, status: words.sheets.summaryStatus(overlapping), ...table };
}

function countByCategory({ problem, result }: RoundResult): CategoryCount[] {
  const categories = new Map<string, CategoryCount>();
  for (const { id, category: name } of problem.applicants) {
    if (!categories.has(name)) categories.set(name, { name, size: 0, byGroup: new Map() });
    const category = categories.get(name)!;
    const group = result.group(id) ?? WAITING;
    category.size++;
    category.byGroup.set(group, (category.byGroup.get(group) ?? 0) + 1);
  }
  return [...categories.values()].sort((a, b) => compareKeys(a.name, b.name));
}

function labelOf(round: RoundResult, group: number, words: Words): string {
  return group === WAITING ? words.sheets.waiting : groupLabel(round, group, words);
}

function matrix(round: RoundResult, categories: CategoryCount[], words: Words): Table {
  const heads = headsIn(words);
  const groups = [...allGroups(round), WAITING];
  const perGroup = groups.map((group): OptionalField<CategoryCount> => ({
    header: labelOf(round, group, words),
    value: ({ byGroup }) => byGroup.get(group) ?? 0,
    fromUser: true,
  }));
  const chart = { title: words.sheets.summaryChart, stacked: true, columns: 1 + groups.length };
  return {
    chart: categories.length <= MAX_SERIES ? chart : undefined,
    ...tabulate(categories, [
      { ...heads.category, value: ({ name }) => name },
      ...perGroup,
      { ...heads.total, value: ({ size }) => size },
    ]),
  };
}

function list(round: RoundResult, categories: CategoryCount[], words: Words): Table {
  const heads = headsIn(words);
  const rows = categories.flatMap(({ name, byGroup }) =>
    [...byGroup].sort(([a], [b]) => a - b).map(([group, count]) => ({ name, group, count })),
  );
  return tabulate(rows, [
    { ...heads.category, value: ({ name }) => name },
    { ...heads.group, value: ({ group }) => labelOf(round, group, words) },
    { ...heads.applicants, value: ({ count }) => count },
  ]);
}
