// The sections of the committee report on how the round was set up, and on how to check it.

import { compareKeys } from "../../common/collections.ts";
import { ownRanking } from "../../engine/placement/criteria.ts";
import type { PlacementProblem } from "../../engine/placement/placement.ts";
import { paperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import type { PaperSource } from "../paper-source.ts";
import { beaconRoundFor } from "../record.ts";
import { givesAwards } from "../rules/in-force.ts";
import { sentences, shortened, someCases, type Line, type Section } from "./report-lines.ts";
import { ruleSettings } from "./report-rules.ts";

const MOST_CAPACITIES = 10;
const MOST_WEIGHTS = 4;

function insideGroupLine(
  { scoreColumns, programmes }: PlacementProblem,
  tieBreaker: string | undefined,
  words: Words,
): Line {
  const text = paperWords(words).report;
  const columns = scoreColumns.map(({ header }) => shortened(header));
  const negated = columns.filter((_, index) => scoreColumns[index].best === "lowest");
  const ownRankings = programmes.filter(ownRanking).length;
  const order = text.byScores(columns, tieBreaker && shortened(tieBreaker));
  return {
    item: text.insideGroup,
    detail: sentences(
      [order, negated.length > 0 && text.negated(negated), ownRankings > 0 && text.ownRankings(ownRankings)],
      words,
    ),
  };
}

export function settingsSection({ round, facts }: PaperSource, words: Words): Section {
  const { protocol, statistic, capacities, weights = {} } = round.problem;
  const text = paperWords(words).report;
  const order = facts.order.map(({ header, best }) => ({ header: shortened(header), best }));
  const favoured = Object.entries(weights)
    .filter(([, weight]) => String(weight) !== "1")
    .sort(([a], [b]) => compareKeys(a, b))
    .map(([category, weight]) => text.weight(shortened(category), String(weight)));
  const rule = facts.capacityRule && text.cases([words.capacityRules[facts.capacityRule]]);

  const lines: Line[] = [{ item: text.method, detail: text.cases([words.protocols[protocol]]) }];
  if (order.length > 0) lines.push({ item: text.rankedBy, detail: text.order(order) });
  if (statistic) lines.push({ item: words.record.statistic, detail: text.cases([words.statistics[statistic]]) });
  if (favoured.length > 0)
    lines.push({ item: text.weights, detail: someCases(favoured, MOST_WEIGHTS, words.tabs.record, words) });
  const seats = sentences([rule, text.seats(capacities, MOST_CAPACITIES)], words);
  lines.push(...ruleSettings(round, words));
  if (!givesAwards(round)) lines.push({ item: text.groupCount, number: capacities.length, detail: seats });
  if (round.placement) lines.push(insideGroupLine(round.placement.problem, round.tieBreaker, words));
  return { heading: { item: text.settings }, lines };
}

export function checkingSection({ round, facts, lateSeed }: PaperSource, words: Words): Section {
  const beaconRound = beaconRoundFor(round.problem.seed, facts.history);
  const papers = paperWords(words);
  const { record } = words;
  const lines = [
    { item: record.seed, detail: round.problem.seed ?? record.noSeed },
    ...(beaconRound === undefined ? [] : [{ item: words.beacon.title, detail: words.beacon.source(beaconRound) }]),
    ...(lateSeed === undefined ? [] : [{ item: papers.report.lateSeed, detail: lateSeed }]),
    { item: record.inputs, detail: facts.inputs },
    { item: record.result, detail: facts.result },
  ];
  return { heading: { item: papers.report.checking }, lines };
}
