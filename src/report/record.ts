import type { CapacityRule } from "../engine/groups/capacities.ts";
import { compareKeys } from "../common/collections.ts";
import type { Problem } from "../engine/problem.ts";
import type { Words } from "../messages/index.ts";
import { groupLabel, type RoundResult } from "./round-result.ts";
import { tabulate, type Sheet, type Value } from "./sheet.ts";

/** A draw, or a change of inputs made after one. `inputs` is their fingerprint at that time. */
export type HistoryEvent =
  | { event: "draw"; time: string; inputs: string; seed: string; reason: string }
  | { event: "edit"; time: string; inputs: string };

export interface RecordFacts {
  version: string;
  time: string;
  inputs: string;
  result: string;
  history: HistoryEvent[];
  withdrawn: string[];
  capacityRule?: CapacityRule;
  order: { header: string; best: "lowest" | "highest" }[];
}

type Row = [item: string, value: Value, detail?: string];

export function recordSheet(round: RoundResult, facts: RecordFacts, words: Words): Sheet {
  const { problem, tieBreaker } = round;
  const text = words.record;
  const weightRows = (weights: Problem["weights"], item: (category: string) => string): Row[] =>
    Object.entries(weights ?? {})
      .sort(([a], [b]) => compareKeys(a, b))
      .map(([category, weight]) => [item(category), String(weight)]);
  let [draws, edits] = [0, 0];
  const rows: (Row | false | undefined)[] = [
    [text.protocol, problem.protocol, words.protocols[problem.protocol]],
    problem.statistic && [text.statistic, problem.statistic, words.statistics[problem.statistic]],
    ...facts.order.map(({ header, best }, index): Row => [
      index === 0 ? text.rankedBy : text.thenBy(index),
      header,
      words.directions[best],
    ]),
    tieBreaker !== undefined && [text.tieBreaker, tieBreaker, words.sheets.assignmentTieBreaker(tieBreaker)],
    [text.applicants, round.ids.length],
    [text.withdrawn, facts.withdrawn.length, [...facts.withdrawn].sort().join(", ")],
    [text.seed, problem.seed ?? "", problem.seed === undefined ? text.noSeed : text.ticketRule],
    [text.inputs, facts.inputs, text.fingerprint],
    [text.result, facts.result, text.fingerprint],
    [text.time, facts.time],
    [text.version, facts.version],
    ...facts.history.map((entry): Row =>
      entry.event === "draw"
        ? [text.draw(++draws), entry.seed, text.drawDetail(entry.time, entry.inputs, entry.reason)]
        : [text.edit(++edits), entry.time, text.editDetail(draws, entry.inputs)],
    ),
    ...weightRows(problem.weights, text.weight),
    ...weightRows(problem.statisticWeights, text.statisticWeight),
    ...(round.placement?.problem.scoreColumns ?? []).map(({ header, weight }): Row => [
      text.scoreWeight(header),
      String(weight),
    ]),
    [text.groups, problem.capacities.length, facts.capacityRule && words.capacityRules[facts.capacityRule]],
    ...(facts.capacityRule === "unit" ? [] : problem.capacities).map((seats, k): Row => [
      text.capacity(groupLabel(round, k + 1, words)),
      seats,
    ]),
  ];
  return {
    kind: "record",
    title: words.titles.record,
    status: text.status,
    factRows: [text.withdrawn],
    ...tabulate(
      rows.filter((row) => !!row),
      [
        { header: words.headers.item, value: ([item]) => item },
        { header: words.headers.value, value: ([, value]) => value, width: 70, align: "left" },
        { header: words.headers.detail, value: ([, , detail]) => detail, width: 100, wrap: true, isWording: true },
      ],
    ),
  };
}
