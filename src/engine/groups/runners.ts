// What an algorithm gives: runners, their positions, and which applicants they stand for.

import type Fraction from "fraction.js";
import { indices } from "./fast/radix-sort.ts";
import type { Rankings } from "./fast/rankings.ts";

/** Consecutive runners or seats, without `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Each runner's position: as a double for the first sort, and exactly for close calls. */
export interface Positions {
  approximate: Float64Array;
  exact(runner: number): Fraction;
  /** Exact. */
  compare(a: number, b: number): number;
  /** As a number that owes not even its last digit to the order of rows. */
  shown(runner: number): number;
}

export interface Runners {
  positions: Positions;
  /** Otherwise they are applicants. */
  arePlaces: boolean;
  /** By applicant: her runners, in ascending order of position. Applicants of equal rank share several. */
  from: Int32Array;
  to: Int32Array;
  /** By runner: its applicant before any tie is broken. */
  applicantOf: Int32Array;
}

/** Only where everyone has one category, so that memberships and applicants have the same numbers. */
export function placesAsRunners({ placesFrom, placesTo, membershipAtPlace }: Rankings, positions: Positions): Runners {
  return { positions, arePlaces: true, from: placesFrom, to: placesTo, applicantOf: membershipAtPlace };
}

export function applicantsAsRunners(positions: Positions): Runners {
  const numbers = indices(positions.approximate.length + 1);
  const own = numbers.subarray(0, -1);
  return { positions, arePlaces: false, from: own, to: numbers.subarray(1), applicantOf: own };
}

export function runnersOf({ from, to }: Runners, applicant: number): Span {
  return { from: from[applicant], to: to[applicant] };
}

export function sharesRunners({ from, to }: Runners, applicant: number): boolean {
  return to[applicant] - from[applicant] > 1;
}

/** The mean position of her runners. They are evenly spaced, so the outer two are enough. */
export function exactPosition({ positions, from, to }: Runners, applicant: number): Fraction {
  const first = from[applicant];
  const last = to[applicant] - 1;
  // Averaging a very long fraction with itself would be slow.
  if (first === last) return positions.exact(first);
  return positions.exact(first).add(positions.exact(last)).div(2);
}

export function shownPosition({ positions, from, to }: Runners, applicant: number): number {
  return (positions.shown(from[applicant]) + positions.shown(to[applicant] - 1)) / 2;
}
