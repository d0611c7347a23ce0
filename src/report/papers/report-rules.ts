// The parts of the committee report on money, and on what tiers, bounds and a threshold did.

import Fraction from "fraction.js";
import { compareKeys, groupBy } from "../../common/collections.ts";
import { type Counts, hasBounds } from "../../engine/problem.ts";
import { requireAmount } from "../../engine/quantity.ts";
import { paperWords, rulePaperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { amountText } from "../money.ts";
import { statusOf } from "../offers.ts";
import { categoriesOf, type RoundResult, seatsTaken } from "../round-result.ts";
import { boundEffects, overtakenThroughTiers } from "../rules/effects.ts";
import { rulesInForce, tierName } from "../rules/in-force.ts";
import { costsIn, type Spending } from "../rules/spending.ts";
import { NOTHING_SINCE } from "../season-facts.ts";
import type { Holdings } from "./holdings.ts";
import {
  type Line,
  type ReportSource,
  type Section,
  sentences,
  shortened,
  someCases,
  withRestApart,
} from "./report-lines.ts";

/** They take the room of the chart. */
const MOST_AWARDS = 35;
const MOST_NAMED = 4;
const MOST_SETTINGS = 6;

type Counted = ReportSource & Holdings;

function nextLine({ season, known = NOTHING_SINCE }: Counted, { next, left }: Spending, words: Words): Line {
  const { report: text, sheets } = rulePaperWords(words);
  if (typeof next !== "object") return { item: text.next, detail: next ? sheets.nextUndrawn : sheets.nobodyNext };
  const who = paperWords(words).report.cases([shortened(known.idOf(next.id))]);
  return {
    item: text.next,
    amount: next.cost,
    detail: sentences([who, !season && next.cost.lte(left) && text.nextFits], words),
  };
}

export function moneySection(counted: Counted, spending: Spending, words: Words): Section {
  const text = rulePaperWords(words).report;
  const { budget, used, left, awards, isExpected } = spending;
  const lines = isExpected
    ? [{ item: text.expected, amount: used, detail: text.expectedDetail(awards) }]
    : [
        { item: text.used, amount: used },
        { item: left.lt(0) ? text.over : text.left, amount: left.abs() },
        // With programmes, what is refilled is their places.
        ...(counted.round.placement ? [] : [nextLine(counted, spending, words)]),
      ];
  return { heading: { item: text.money }, lines: [{ item: text.budget, amount: budget }, ...lines] };
}

/** In the order of the sheet that has the rest. */
export function awardsSection({ round, season, nameOf, known = NOTHING_SINCE }: Counted, words: Words): Section {
  const { report: text } = rulePaperWords(words);
  const costOf = costsIn(round, season);
  const funded = season ? [...season.held().keys()] : round.ids.filter((id) => round.result.group(id) === 1);
  const lineOf = (id: string): Line => {
    const participant = season?.participants.get(id);
    const category = participant?.isLate ? participant.claim!.category : categoriesOf(round, id);
    const about = [nameOf(id), category, season && participant && statusOf(participant, season, words)];
    const detail = paperWords(words).report.cases(about.flatMap((part) => (part ? shortened(part) : [])));
    return { item: shortened(known.idOf(id)), amount: costOf(id), detail };
  };
  const { shown, rest } = withRestApart(funded, MOST_AWARDS);
  const lines = shown.map(lineOf);
  if (rest.length > 0) {
    lines.push({
      item: text.otherAwards(rest.length),
      amount: rest.reduce((sum, id) => sum.add(costOf(id)), new Fraction(0)),
      detail: paperWords(words).report.seeSheet(season ? words.tabs.offers : words.tabs.assignment),
    });
  }
  return {
    heading: { item: text.awards },
    lines: lines.length > 0 ? lines : [{ item: paperWords(words).report.noExceptions }],
  };
}

/** Undefined in a round that has none of these rules. */
export function effectsSection({ round, season, known = NOTHING_SINCE }: Counted, words: Words): Section | undefined {
  const { tiers, minimums, maximums, threshold } = rulesInForce(round);
  if (!tiers && !minimums && !maximums && !threshold) return undefined;
  const text = rulePaperWords(words).report;
  const line = (item: string, ids: string[], why?: string): Line => {
    const named = someCases(
      ids.map((id) => shortened(known.idOf(id))),
      MOST_NAMED,
      words.tabs.assignment,
      words,
    );
    return { item, number: ids.length, detail: sentences([why, named], words) };
  };
  const { movedAhead, passedOver } = boundEffects(round);
  const below = round.ids.filter((id) => round.result.band(id) === "threshold");
  const taken = seatsTaken(round);
  const seats = round.problem.capacities.reduce((sum, capacity) => sum + capacity, 0);
  const unseated = round.ids.length - taken;
  const lines = [
    line(text.byMinimum, movedAhead, text.byMinimumDetail),
    line(text.byMaximum, passedOver, text.byMaximumDetail),
    line(text.byTier, tiers ? overtakenThroughTiers(round) : [], text.byTierDetail),
    line(text.belowThreshold, below),
    {
      item: text.emptySeats,
      number: Math.min(seats - taken, unseated),
      detail: text.emptySeatsDetail(unseated > below.length, below.length > 0),
    },
  ].filter(({ number }) => number !== 0);
  return {
    heading: { item: text.effects, detail: season && text.ofFirstResult },
    lines: lines.length > 0 ? lines : [{ item: text.noEffects }],
  };
}

/** Changes of the budget, and bounds that do not hold now. Lines with no case have the number 0. */
export function ruleExceptions({ round, season, events, applicants, awaitsDraw }: Counted, words: Words): Line[] {
  const { problem } = round;
  const text = rulePaperWords(words).report;
  const budgets = events.flatMap((event) => (event.kind === "budget" ? [event.amount] : []));
  const amounts =
    budgets.length > 0 ? [problem.budget, ...budgets].map((one) => amountText(requireAmount(one, "The budget"))) : [];
  const changes = amounts.slice(1).map((amount, index) => `${amounts[index]} → ${amount}`);
  const line = (item: string, cases: string[], tab: string): Line => ({
    item,
    number: cases.length,
    detail: someCases(cases, MOST_NAMED, tab, words),
  });
  // Bounds are on seats in groups, which those at programmes keep whatever they reply.
  if (!hasBounds(problem) || awaitsDraw || round.placement) return [line(text.budgetChanges, changes, words.tabs.log)];

  const holders = applicants.filter(({ offer }) => offer !== undefined);
  const held = groupBy(holders, ({ id }) => season?.participants.get(id)?.claim?.category ?? categoriesOf(round, id));
  const outside = (bounds: Counts | undefined, sign: number): string[] =>
    Object.entries(bounds ?? {})
      .map(([category, bound]) => ({ category, bound, count: held.get(category)?.length ?? 0 }))
      .filter(({ count, bound }) => Math.sign(count - bound) === sign)
      .map(({ category, count, bound }) => text.holds(shortened(category), count, bound))
      .sort(compareKeys);
  const tab = season ? words.tabs.offers : words.tabs.summary;
  return [
    line(text.budgetChanges, changes, words.tabs.log),
    line(text.underMinimum, outside(problem.minimums, -1), tab),
    line(text.overMaximum, outside(problem.maximums, 1), tab),
  ];
}

export function ruleSettings(round: RoundResult, words: Words): Line[] {
  const { problem, threshold } = round;
  const text = rulePaperWords(words).report;
  const rules = rulesInForce(round);
  const listLine = (item: string, cases: string[], tab: string): Line => ({
    item,
    detail: someCases(cases, MOST_SETTINGS, tab, words),
  });
  const countsLine = (item: string, counts: Counts = {}): Line => {
    const byName = Object.entries(counts).sort(([a], [b]) => compareKeys(a, b));
    return listLine(
      item,
      byName.map(([category, count]) => text.count(shortened(category), count)),
      words.tabs.summary,
    );
  };
  const tierNames = (): string[] =>
    [...new Set(problem.applicants.map(({ tier = 1 }) => tier))]
      .sort((a, b) => a - b)
      .map((tier) => shortened(tierName(round, tier)));
  return [
    rules.tiers && listLine(text.tiers, tierNames(), words.tabs.assignment),
    rules.minimums && countsLine(text.minimums, problem.minimums),
    rules.maximums && countsLine(text.maximums, problem.maximums),
    rules.sizes && countsLine(text.sizes, problem.sizes),
    threshold && {
      item: text.threshold,
      detail: text.thresholdDetail(shortened(threshold.column), threshold.value, threshold.best),
    },
    rules.budget && {
      item: text.budget,
      detail: text.budgetDetail(amountText(requireAmount(problem.budget, "The budget"))),
    },
  ].filter((line) => !!line);
}
