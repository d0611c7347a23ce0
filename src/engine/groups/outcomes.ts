// The lottery over assignments (section 2.2), listed in full. Only small ones can be.

import Fraction from "fraction.js";
import { isDeterministic, type Draw } from "./draw.ts";
import type { Race } from "./race.ts";
import type { Span } from "./runners.ts";

/** One possible assignment. */
export interface NumberedOutcome {
  probability: Fraction;
  groupOf(applicant: number): number;
}

/** One way for ties to fall: the group of each of their members. */
type Deal = Map<number, number>;

interface TieToDeal {
  members: Int32Array;
  /** One for each member, in ascending order. */
  groups: number[];
}

/** Every possible assignment, or undefined if there are more than `limit`. */
export function listOutcomes(race: Race, draw: Draw, limit: number): NumberedOutcome[] | undefined {
  const { rank, group } = isDeterministic(draw) ? { rank: [], group: [] } : race.openTies;
  // An open tie of m members has at least m outcomes.
  if ([...rank, ...group].some(({ from, to }) => to - from > limit)) return undefined;
  const tiedRunners = group.map((seats) => runnersToDeal(race, seats));
  const runnerDeals = everyDeal(tiedRunners, limit);
  if (!runnerDeals) return undefined;

  // Groups never improve down a category, so different deals to runners never give the same assignment.
  const outcomes: NumberedOutcome[] = [];
  for (const runnerDeal of runnerDeals) {
    const tiedApplicants = rank.map((places) => applicantsToDeal(race, places, runnerDeal));
    const applicantDeals = everyDeal(tiedApplicants, limit - outcomes.length);
    if (!applicantDeals) return undefined;
    const throughRunners: Deal = new Map();
    for (const [runner, dealt] of runnerDeal) throughRunners.set(race.runners.applicantOf[runner], dealt);
    const probability = new Fraction(1, runnerDeals.length * applicantDeals.length);
    for (const deal of applicantDeals) {
      const groupOf = (applicant: number): number =>
        deal.get(applicant) ?? throughRunners.get(applicant) ?? draw.groupOfApplicant[applicant];
      outcomes.push({ probability, groupOf });
    }
  }
  return outcomes.length <= limit ? outcomes : undefined;
}

function runnersToDeal({ seating }: Race, { from, to }: Span): TieToDeal {
  return { members: seating.runnerAtSeat.subarray(from, to), groups: [...seating.groupAtSeat.subarray(from, to)] };
}

/** Applicants of equal rank, once the runners that they share have their groups. */
function applicantsToDeal({ runners, seating }: Race, { from, to }: Span, runnerDeal: Deal): TieToDeal {
  const groups: number[] = [];
  for (let runner = from; runner < to; runner++) {
    groups.push(runnerDeal.get(runner) ?? seating.groupAtSeat[seating.tieFrom[runner]]);
  }
  return { members: runners.applicantOf.subarray(from, to), groups };
}

/** Every way of dealing each tie's groups to its members. All are equally likely. */
function everyDeal(ties: TieToDeal[], limit: number): Deal[] | undefined {
  let deals: Deal[] = [new Map<number, number>()];
  for (const { members, groups } of ties) {
    const orders = arrangements(groups, Math.floor(limit / deals.length));
    if (!orders) return undefined;
    deals = deals.flatMap((deal) => orders.map((order) => extended(deal, members, order)));
  }
  return deals;
}

function extended(deal: Deal, members: Int32Array, groups: number[]): Deal {
  const longer = new Map(deal);
  groups.forEach((group, index) => longer.set(members[index], group));
  return longer;
}

/** Each distinct order of a sorted list, or undefined if there are more than `limit`. */
function arrangements(sorted: number[], limit: number): number[][] | undefined {
  const found = [sorted];
  while (found.length <= limit) {
    const next = nextArrangement(found[found.length - 1]);
    if (!next) return found;
    found.push(next);
  }
  return undefined;
}

/** The next in dictionary order, or undefined after the last. */
function nextArrangement(current: readonly number[]): number[] | undefined {
  let pivot = current.length - 2;
  while (pivot >= 0 && current[pivot] >= current[pivot + 1]) pivot--;
  if (pivot < 0) return undefined;
  const larger = current.findLastIndex((value) => value > current[pivot]);
  const swapped = [...current];
  swapped[pivot] = current[larger];
  swapped[larger] = current[pivot];
  const tail = swapped.slice(pivot + 1).reverse();
  return [...swapped.slice(0, pivot + 1), ...tail];
}
