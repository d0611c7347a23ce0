// The Record sheet: the settings, seeds and fingerprints that someone needs to check a round.

import { compareKeys } from "../common/collections.ts";
import { dueTimeOf, type Signed, wasAlreadyDue } from "../common/beacon.ts";
import type { CapacityRule } from "../engine/groups/capacities.ts";
import type { Problem, Quantity } from "../engine/problem.ts";
import { requireAmount } from "../engine/quantity.ts";
import type { Words } from "../messages/index.ts";
import type { Ground, ListedMeaning } from "../messages/shapes.ts";
import { headsIn } from "./column-keys.ts";
import { groupLabel, type RoundResult } from "./round-result.ts";
import { tabulate, type Sheet, type Value } from "./sheet.ts";

/** Whose names an edit changed. */
export type Renamed = "applicants" | "groups" | "unknown";

/** A draw that only the copy of the setup which was not kept had. It decides nothing. */
export interface DrawSetAside {
  event: "setAside";
  time: string;
  inputs: string;
  seed: string;
}

/** A draw, a beacon's round announced, a change of inputs or names made after either, or offers sent or set aside. `inputs` is their fingerprint at that time. */
export type HistoryEvent =
  | DrawSetAside
  | { event: "draw"; time: string; inputs: string; seed: string; reason: string; beacon?: Signed }
  | { event: "announce"; time: string; inputs: string; round: number; reason: string }
  | { event: "edit" | "offers"; time: string; inputs: string; renamed?: Renamed }
  | { event: "reopen"; time: string; inputs: string; reason: string };

/** The applicants or programmes that are out on one ground. A row with no id has a blank one. */
export interface OutOnGround {
  why: Ground;
  ids: string[];
}

export interface RecordFacts {
  version: string;
  time: string;
  inputs: string;
  result: string;
  /** Whether the reading was confirmed. Missing in a round that an earlier release computed. */
  reading?: keyof Words["record"]["readings"];
  history: HistoryEvent[];
  withdrawn: string[];
  notEligible?: OutOnGround[];
  closed?: OutOnGround[];
  capacityRule?: CapacityRule;
  meanings?: ListedMeaning[];
  order: { header: string; best: "lowest" | "highest" }[];
}

type Row = [item: string, value: Value, detail?: string];

/** Undefined unless the seed came from the public beacon. */
export function beaconRoundFor(seed: string | undefined, history: HistoryEvent[] = []): number | undefined {
  const draw = history.findLast((entry) => entry.event === "draw");
  return draw?.seed === seed ? draw?.beacon?.round : undefined;
}

export function idsIn(grounds: OutOnGround[] = []): string[] {
  return grounds.flatMap(({ ids }) => ids).filter(Boolean);
}

export function recordSheet(round: RoundResult, facts: RecordFacts, words: Words): Sheet {
  const heads = headsIn(words);
  const rows = [
    ...methodRows(round, facts, words),
    ...runRows(round, facts, words),
    ...readingRows(facts, words),
    ...historyRows(facts.history, words),
    ...weightRows(round, words),
    ...ruleRows(round, words),
    ...capacityRows(round, facts, words),
    ...meaningRows(facts, words),
  ];
  return {
    kind: "record",
    title: words.titles.record,
    status: words.record.status,
    factRows: [words.record.withdrawn, ...leftOutRows(facts, words).map(([item]) => item)],
    ...tabulate(rows, [
      { ...heads.item, value: ([item]) => item },
      { ...heads.value, value: ([, value]) => value, width: 70, align: "left" },
      { ...heads.detail, value: ([, , detail]) => detail, width: 100, wrap: true, isWording: true },
    ]),
  };
}

function methodRows({ problem, tieBreaker }: RoundResult, { order }: RecordFacts, words: Words): Row[] {
  const text = words.record;
  const rows: Row[] = [[text.protocol, problem.protocol, words.protocols[problem.protocol]]];
  if (problem.statistic) rows.push([text.statistic, problem.statistic, words.statistics[problem.statistic]]);
  for (const [index, { header, best }] of order.entries()) {
    rows.push([index === 0 ? text.rankedBy : text.thenBy(index), header, words.directions[best]]);
  }
  if (tieBreaker !== undefined) rows.push([text.tieBreaker, tieBreaker, words.sheets.assignmentTieBreaker(tieBreaker)]);
  return rows;
}

function leftOutRows({ notEligible = [], closed = [] }: RecordFacts, { takingPart: text }: Words): Row[] {
  const rowOf = (item: string, ids: string[]): Row => [item, ids.length, ids.filter(Boolean).join(", ")];
  return [
    ...notEligible.map(({ why, ids }) => rowOf(text.notEligible(why), ids)),
    ...closed.map(({ why, ids }) => rowOf(text.closed(why), ids)),
  ];
}

function runRows({ ids, problem }: RoundResult, facts: RecordFacts, words: Words): Row[] {
  const text = words.record;
  return [
    [text.applicants, ids.length],
    [text.withdrawn, facts.withdrawn.length, [...facts.withdrawn].sort().join(", ")],
    ...leftOutRows(facts, words),
    [text.seed, problem.seed ?? "", problem.seed === undefined ? text.noSeed : text.ticketRule],
    [text.inputs, facts.inputs, text.fingerprint],
    [text.result, facts.result, text.fingerprint],
    [text.time, facts.time],
    [text.version, facts.version],
  ];
}

function readingRows({ reading }: RecordFacts, { record: text }: Words): Row[] {
  return reading ? [[text.reading, text.readings[reading].value, text.readings[reading].detail]] : [];
}

function historyRows(history: HistoryEvent[], { record: text, season, beacon }: Words): Row[] {
  const rows: Row[] = [];
  let draws = 0;
  let edits = 0;
  let renamings = 0;
  for (const entry of history) {
    if (entry.event === "draw") {
      draws++;
      rows.push([text.draw(draws), entry.seed, text.drawDetail(entry.time, entry.inputs, entry.reason)]);
      if (entry.beacon)
        rows.push([beacon.signatureOf(draws), entry.beacon.signature, beacon.signatureDetail(entry.beacon.round)]);
    } else if (entry.event === "setAside") {
      rows.push([text.drawSetAside, entry.seed, text.drawDetail(entry.time, entry.inputs, text.whySetAside)]);
    } else if (entry.event === "announce") {
      const due = dueTimeOf(entry.round);
      const item = wasAlreadyDue(entry) ? beacon.announcedLate : beacon.announced;
      rows.push([item, entry.round, beacon.announcedDetail({ ...entry, due })]);
    } else if (entry.event === "offers") {
      rows.push([season.events.sent, entry.time, entry.inputs]);
    } else if (entry.event === "reopen") {
      rows.push([season.events.reopened, entry.reason, entry.time]);
    } else if (entry.renamed) {
      renamings++;
      rows.push([text.renaming(renamings), entry.time, text.renamingDetail(draws, text.renamed[entry.renamed])]);
    } else {
      edits++;
      rows.push([
        text.edit(edits),
        entry.time,
        draws > 0 ? text.editDetail(draws, entry.inputs) : beacon.editDetail(entry.inputs),
      ]);
    }
  }
  return rows;
}

function weightRows({ problem, placement }: RoundResult, { record: text }: Words): Row[] {
  const byCategory = (weights: Problem["weights"], item: (category: string) => string): Row[] =>
    Object.entries(weights ?? {})
      .sort(([a], [b]) => compareKeys(a, b))
      .map(([category, weight]) => [item(category), String(weight)]);
  const scoreColumns = placement?.problem.scoreColumns ?? [];
  return [
    ...byCategory(problem.weights, text.weight),
    ...byCategory(problem.statisticWeights, text.statisticWeight),
    ...scoreColumns.map(({ header, weight, best }): Row => [
      text.scoreWeight(header),
      String(weight),
      best ? text.lowIsGood : "",
    ]),
  ];
}

/** An amount in full: in decimals where two are enough, and otherwise as a fraction. */
function exactAmount(amount: Quantity): Value {
  const exact = requireAmount(amount, "The budget");
  return exact.mul(100).d === 1n ? exact.toString() : exact.toFraction();
}

function ruleRows({ problem, tierHeader, tierNames, threshold, costHeader }: RoundResult, words: Words): Row[] {
  const text = words.record.rules;
  const rows: Row[] = [];
  if (tierHeader !== undefined) rows.push([text.tiers, tierHeader, text.tiersDetail]);
  for (const [tier, name] of tierNames) rows.push([text.tier(tier), name]);
  if (threshold) rows.push([text.threshold, threshold.value, text.thresholdDetail(threshold.best)]);
  if (problem.budget !== undefined) rows.push([words.terms.budget, exactAmount(problem.budget), text.budgetDetail]);
  if (costHeader !== undefined) rows.push([text.costs, costHeader]);
  for (const bound of ["minimum", "maximum", "size"] as const) {
    const counts = Object.entries(problem[`${bound}s`] ?? {}).sort(([a], [b]) => compareKeys(a, b));
    for (const [category, count] of counts) rows.push([text.bound(words.terms[bound], category), count]);
  }
  return rows;
}

/** The value holds the whole fact, since a later version may reword the detail. */
function meaningRows({ meanings = [] }: RecordFacts, words: Words): Row[] {
  return meanings.map((meaning, index) => {
    const { columns, text, means } = meaning;
    const where = columns.length > 0 ? `${columns.join(", ")}: ` : "";
    return [words.meanings.item(index + 1), `${where}"${text}" → "${means}"`, words.meanings.sentence(meaning)];
  });
}

function capacityRows(round: RoundResult, { capacityRule }: RecordFacts, words: Words): Row[] {
  const { capacities } = round.problem;
  const text = words.record;
  const count: Row = [text.groups, capacities.length, capacityRule ? words.capacityRules[capacityRule] : ""];
  // The unit rule would add a row for every applicant, each saying 1.
  if (capacityRule === "unit") return [count];
  const perGroup = capacities.map((seats, index): Row => [text.capacity(groupLabel(round, index + 1, words)), seats]);
  return [count, ...perGroup];
}
