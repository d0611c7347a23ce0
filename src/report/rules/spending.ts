// The money of a round with a budget: before the draw, after it, and after offers.

import Fraction from "fraction.js";
import { compareKeys, groupBy } from "../../common/collections.ts";
import { prioritize } from "../../engine/groups/prioritize.ts";
import type { Prioritization } from "../../engine/groups/result.ts";
import { costOf } from "../../engine/offers/limits.ts";
import { nextInLine } from "../../engine/offers/refill.ts";
import { Season } from "../../engine/offers/season.ts";
import { type Membership, TieBreakerError } from "../../engine/problem.ts";
import { requireAmount } from "../../engine/quantity.ts";
import type { PaperSource } from "../paper-source.ts";
import { countWaiting, type RoundResult } from "../round-result.ts";
import { NOTHING_SINCE } from "../season-facts.ts";
import { boundsIn } from "./in-force.ts";

export interface Award {
  id: string;
  cost: Fraction;
}

export interface Spending {
  budget: Fraction;
  awards: number;
  /** The lottery has yet to decide who is funded, so `used`, `left` and `byCategory` are means over its outcomes. */
  isExpected: boolean;
  used: Fraction;
  /** Below 0 after a cut or a committee's decision. */
  left: Fraction;
  /** An applicant in several categories counts in each. A category that gets nothing is missing. */
  byCategory: Map<string, Fraction>;
  /** "undrawn" if only a lottery can tell, and undefined if nobody else may be funded. */
  next: Award | "undrawn" | undefined;
}

/** Returns the way to tell anyone's cost, a late applicant's too. */
export function costsIn({ problem }: Pick<RoundResult, "problem">, season?: Season): (id: string) => Fraction {
  const costs = new Map(problem.applicants.map(({ id, cost }) => [id, cost]));
  return (id) => requireAmount(costs.get(id) ?? season?.participants.get(id)?.claim?.cost, "A cost");
}

/** `shareOf` gives the part of an applicant's cost that is paid: 0, 1, or a chance. */
function totals(
  members: readonly Pick<Membership, "id" | "category" | "cost">[],
  shareOf: (id: string) => Fraction | number,
): Pick<Spending, "used" | "byCategory"> {
  const byCategory = new Map<string, Fraction>();
  const counted = new Set<string>();
  let used = new Fraction(0);
  for (const { id, category, cost } of members) {
    const share = shareOf(id);
    if (share === 0) continue;
    const paid = requireAmount(cost, "A cost").mul(share);
    byCategory.set(category, paid.add(byCategory.get(category) ?? 0));
    if (!counted.has(id)) used = used.add(paid);
    counted.add(id);
  }
  return { used, byCategory };
}

/** The first in the queue who is not funded, leaving out the `closed` categories. */
function firstUnfunded({ problem, result }: RoundResult, closed: string[]): Spending["next"] {
  // The queue is drawn only as far as it must reach.
  const capacities = new Array<number>(result.capacities[0] + 1).fill(1);
  const maximums = Object.fromEntries(closed.map((category) => [category, 0]));
  const queue = prioritize({ ...problem, capacities, maximums, minimums: undefined, budget: undefined });
  let first: Membership | undefined;
  let firstTurn = capacities.length + 1;
  for (const member of problem.applicants) {
    const turn = queue.group(member.id) ?? queue.groupRange(member.id)[0];
    if (turn < firstTurn && result.group(member.id) !== 1) [first, firstTurn] = [member, turn];
  }
  if (!first) return undefined;
  return queue.group(first.id) === undefined ? "undrawn" : { id: first.id, cost: requireAmount(first.cost, "A cost") };
}

/** By the rule that will hold after offers: a category below its minimum first, and none that is at its maximum. */
function nextAfter(round: RoundResult): Spending["next"] {
  const { problem, result } = round;
  const categories = Array.from(
    groupBy(problem.applicants, ({ category }) => category),
    ([name, members]) => ({
      name,
      funded: members.filter(({ id }) => result.group(id) === 1).length,
      ...boundsIn(problem, name),
    }),
  );
  const met = categories.filter(({ funded, minimum }) => funded >= minimum).map(({ name }) => name);
  const full = categories.filter(({ funded, maximum }) => funded >= maximum).map(({ name }) => name);
  try {
    return (met.length < categories.length ? firstUnfunded(round, met) : undefined) ?? firstUnfunded(round, full);
  } catch (error) {
    // Sending offers reports it. The result itself does not depend on this tie.
    if (error instanceof TieBreakerError) return "undrawn";
    throw error;
  }
}

function spendingOfResult(round: RoundResult): Spending {
  const { problem, result } = round;
  const budget = requireAmount(problem.budget, "The budget");
  const spent = totals(problem.applicants, (id) => {
    const group = result.group(id);
    return group === undefined ? result.probability(id, 1) : Number(group === 1);
  });
  const isExpected = countWaiting(round) > 0;
  const next = isExpected ? "undrawn" : nextAfter(round);
  return { budget, awards: result.capacities[0], isExpected, ...spent, left: budget.sub(spent.used), next };
}

/** Of those who hold an offer now. With programmes there is no purse, and nobody waits for money. */
function spendingOfSeason({ problem }: RoundResult, season: Season): Spending {
  const late = [...season.participants.values()].flatMap(({ id, isLate, claim }) =>
    isLate && claim ? { id, ...claim } : [],
  );
  const held = season.held();
  const spent = totals([...problem.applicants, ...late], (id) => Number(held.has(id)));
  const budget = season.purse?.budget ?? requireAmount(problem.budget, "The budget");
  const first = season.purse && nextInLine(season).at(0);
  const next = first && { id: first.id, cost: costOf(first) };
  return { budget, awards: held.size, isExpected: false, ...spent, left: budget.sub(spent.used), next };
}

/** Several sheets and the tally ask, and finding who is next takes a second solution. */
const knownSpending = new WeakMap<Prioritization, Spending>();

/** Undefined in a round with no budget. Ids are those that were frozen. */
export function spendingOf(round: RoundResult, season?: Season): Spending | undefined {
  if (round.problem.budget === undefined) return undefined;
  if (season) return spendingOfSeason(round, season);
  if (!knownSpending.has(round.result)) knownSpending.set(round.result, spendingOfResult(round));
  return knownSpending.get(round.result);
}

export interface MoneyTally extends Pick<Spending, "awards" | "isExpected"> {
  budget: number;
  used: number;
  left: number;
  /** The few that use most, largest first. */
  byCategory: { category: string; used: number }[];
  next?: { id: string; cost: number } | "undrawn";
}

/** As many as a pane has room for. */
const MOST_CATEGORIES = 6;

/** The same in plain numbers, to be saved and shown. */
export function moneyTally({
  round,
  season,
  known = NOTHING_SINCE,
}: Pick<PaperSource, "round" | "season" | "known">): MoneyTally | undefined {
  const spending = spendingOf(round, season);
  if (!spending) return undefined;
  const { budget, awards, isExpected, used, left, byCategory, next } = spending;
  const largestFirst = [...byCategory].sort(([a, x], [b, y]) => y.compare(x) || compareKeys(a, b));
  return {
    budget: budget.valueOf(),
    awards,
    isExpected,
    used: used.valueOf(),
    left: left.valueOf(),
    byCategory: largestFirst.slice(0, MOST_CATEGORIES).map(([category, own]) => ({ category, used: own.valueOf() })),
    next: typeof next === "object" ? { id: known.idOf(next.id), cost: next.cost.valueOf() } : next,
  };
}
