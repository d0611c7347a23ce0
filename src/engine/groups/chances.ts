import Fraction from "fraction.js";
import { firstWhere } from "../../common/collections.ts";
import { seatsByGroup, type Seating } from "./seating.ts";

export interface Chance {
  readonly group: number;
  readonly probability: Fraction;
}

/** The chance of one group for an applicant who is equally likely to hold each of the runners [from, to). */
export function chanceOf(seating: Seating, from: number, to: number, group: number): Fraction {
  const { tieFrom, tieTo } = seating;
  const [start, end] = seating.seatsOf(group);
  const first = firstWhere(from, to, (runner) => tieTo[runner] > start);
  const last = firstWhere(from, to, (runner) => tieFrom[runner] >= end) - 1;
  if (first > last) return new Fraction(0);
  const share = (runner: number): Fraction =>
    new Fraction(Math.min(tieTo[runner], end) - Math.max(tieFrom[runner], start), tieTo[runner] - tieFrom[runner]);
  // Her runners are in different ties, so only the outer two can straddle the group's edges.
  const total =
    first === last
      ? share(first)
      : share(first)
          .add(share(last))
          .add(last - first - 1);
  return total.div(to - from);
}

/** All of her chances that are not zero, best group first. */
export function chancesOf(seating: Seating, from: number, to: number): Chance[] {
  const groups = new Set<number>();
  for (let runner = from; runner < to; runner++) {
    for (const { group } of seatsByGroup(seating, seating.tieFrom[runner], seating.tieTo[runner])) groups.add(group);
  }
  return Array.from(groups, (group) => ({ group, probability: chanceOf(seating, from, to, group) }));
}
