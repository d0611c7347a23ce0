// The Summary sheet: how many of each category are in each group.

import Fraction from "fraction.js";
import { compareKeys, groupBy, memoized, once } from "../common/collections.ts";
import { requireAmount } from "../engine/quantity.ts";
import { rulePaperWords } from "../messages/documents.ts";
import type { Words } from "../messages/index.ts";
import { headsIn } from "./column-keys.ts";
import { allGroups, groupLabel, groupSubject, type RoundResult } from "./round-result.ts";
import { countIn, rulesInForce } from "./rules/in-force.ts";
import { moneyField, moneyStatus } from "./rules/rule-fields.ts";
import { spendingOf } from "./rules/spending.ts";
import { type Fields, MAX_GROUP_COLUMNS, type OptionalField, type Sheet, tabulate } from "./sheet.ts";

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
  return { kind: "summary", title: words.titles.summary, status: statusOf(round, overlapping, words), ...table };
}

function statusOf(round: RoundResult, overlapping: boolean, words: Words): string {
  const spending = spendingOf(round);
  const counting = words.sheets.summaryStatus(overlapping);
  if (!spending) return counting;
  const when = spending.isExpected ? [] : [rulePaperWords(words).sheets.beforeOffers];
  return [...when, moneyStatus(spending, words), ...(overlapping ? [counting] : [])].join(
    words.explain.betweenSentences,
  );
}

function ruleFields<Row extends { name: string }>(round: RoundResult, rows: Row[], words: Words): Fields<Row> {
  const { problem } = round;
  const heads = headsIn(words);
  const rules = rulesInForce(round);
  const spending = spendingOf(round);
  const members = once(() => groupBy(problem.applicants, ({ category }) => category));
  const below = memoized(
    (name: string) =>
      members()
        .get(name)!
        .filter(({ isBelowThreshold }) => isBelowThreshold).length,
  );
  const asked = memoized((name: string) =>
    members()
      .get(name)!
      .reduce((sum, { cost }) => sum.add(requireAmount(cost, "A cost")), new Fraction(0)),
  );
  return [
    rules.minimums && { ...heads.minimum, value: ({ name }) => countIn(problem.minimums, name) },
    rules.maximums && { ...heads.maximum, value: ({ name }) => countIn(problem.maximums, name) },
    rules.sizes && { ...heads.size, value: ({ name }) => countIn(problem.sizes, name) },
    rules.threshold && { ...heads.belowThreshold, value: ({ name }) => below(name) },
    spending && moneyField(heads.moneyAsked, rows, ({ name }) => asked(name)),
    spending &&
      moneyField(
        spending.isExpected ? heads.moneyExpected : heads.moneyUsed,
        rows,
        ({ name }) => spending.byCategory.get(name) ?? 0,
      ),
  ];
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
    subject: groupSubject(round, group),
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
      ...ruleFields(round, categories, words),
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
    ...ruleFields(round, rows, words),
  ]);
}
