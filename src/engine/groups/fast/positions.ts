// Positions for a million runners: doubles for all of them at once, and fractions only for those that are asked for.

import type Fraction from "fraction.js";
import { memoized } from "../../../common/collections.ts";
import type { Statistic } from "../../problem.ts";
import type { Positions } from "../runners.ts";
import { STATISTIC_DEFINITIONS } from "../statistics.ts";
import { DOUBLES, FRACTIONS, type Arithmetic } from "./arithmetic.ts";
import { categoryAt, laneNumberOf, laneOf, membershipsOf, placeInCategory, type Rankings } from "./rankings.ts";
import { RunningTotals } from "./running-totals.ts";

export function listedPositions(list: Fraction[]): Positions {
  const approximate = Float64Array.from(list, (position) => position.valueOf());
  return {
    approximate,
    exact: (runner) => list[runner],
    compare: (a, b) => list[a].compare(list[b]),
    shown: (runner) => approximate[runner],
  };
}

/** How a protocol counts: place a of a lane finishes after (a − headStart) of its durations. */
export interface Pace {
  /** 0, 1/2 or 1. */
  headStart: number;
  /** By lane. */
  durations: Fraction[];
}

/** By place. */
export function multiplesDownLanes({ lanes, laneAtPlace }: Rankings, pace: Pace): Positions {
  // In halves where that keeps the multiples whole.
  const parts = Number.isInteger(pace.headStart) ? 1 : 2;
  const durations = parts === 1 ? pace.durations : pace.durations.map((duration) => duration.div(parts));
  const numerators = durations.map((duration) => Number(duration.n));
  const denominators = durations.map((duration) => Number(duration.d));
  const origins = lanes.map(({ from }) => from - 1 + pace.headStart);
  const multipleAt = (place: number): number => (place - origins[laneAtPlace[place]]) * parts;
  const approximate = new Float64Array(laneAtPlace.length);
  for (let place = 0; place < approximate.length; place++) {
    const lane = laneAtPlace[place];
    approximate[place] = (multipleAt(place) * numerators[lane]) / denominators[lane];
  }

  const exact = (place: number): Fraction => durations[laneAtPlace[place]].mul(multipleAt(place));
  const compare = (a: number, b: number): number => {
    const left = multipleAt(a) * numerators[laneAtPlace[a]] * denominators[laneAtPlace[b]];
    const right = multipleAt(b) * numerators[laneAtPlace[b]] * denominators[laneAtPlace[a]];
    const productsAreExact = Math.max(left, right) <= Number.MAX_SAFE_INTEGER;
    return productsAreExact ? left - right : exact(a).compare(exact(b));
  };
  return { approximate, exact, compare, shown: (place) => approximate[place] };
}

/** By place: the sum of the memberships' durations from the top of its category down to it. */
export function sumsDownCategories(rankings: Rankings, durations: Fraction[]): Positions {
  const { categories, categoryStart, membershipAtPlace } = rankings;
  const durationAt = (place: number): Fraction => durations[membershipAtPlace[place]];
  const approximate = new Float64Array(membershipAtPlace.length);
  for (let category = 0; category < categories.length; category++) {
    let sum = 0;
    for (let place = categoryStart[category]; place < categoryStart[category + 1]; place++) {
      sum += durationAt(place).valueOf();
      approximate[place] = sum;
    }
  }

  const totals = categories.map(
    (_, category) => new RunningTotals((index) => durationAt(categoryStart[category] + index)),
  );
  const totalsAt = (place: number): RunningTotals => totals[categoryAt(rankings, place)];
  return {
    approximate,
    exact: (place) => totalsAt(place).exact(placeInCategory(rankings, place)),
    compare: (a, b) => totalsAt(a).compare(placeInCategory(rankings, a), totalsAt(b), placeInCategory(rankings, b)),
    shown: (place) => approximate[place],
  };
}

/** By applicant: a statistic, over her categories, of her position there. */
export function statisticPositions(
  rankings: Rankings,
  pace: Pace,
  { statistic, weights }: { statistic: Statistic; weights: Fraction[] },
): Positions {
  const { ids } = rankings;
  const roughPositions = roughPositionsInCategories(rankings, pace);
  const roughly = statisticByApplicant(rankings, statistic, {
    arithmetic: DOUBLES,
    positionOf: (membership) => roughPositions[membership],
    weightOfCategory: weights.map((weight) => weight.valueOf()),
  });
  const exactly = statisticByApplicant(rankings, statistic, {
    arithmetic: FRACTIONS,
    positionOf: (membership) =>
      pace.durations[laneNumberOf(rankings, membership)].mul(
        twiceMeanPlace(rankings, membership) - 2 * pace.headStart,
        2,
      ),
    weightOfCategory: weights,
  });

  const exact = memoized(exactly);
  return {
    approximate: new Float64Array(ids.length).map((_, applicant) => roughly(applicant)),
    exact,
    compare: (a, b) => exact(a).compare(exact(b)),
    shown: (applicant) => exact(applicant).valueOf(),
  };
}

/** Applicants of equal rank share the mean of the places they cover. Twice that is a whole number. */
function twiceMeanPlace(rankings: Rankings, membership: number): number {
  const start = laneOf(rankings, membership).from;
  return rankings.placesFrom[membership] + rankings.placesTo[membership] + 1 - 2 * start;
}

/** Worked out in the order of the memberships, since an applicant's own lie far apart in memory. */
function roughPositionsInCategories(rankings: Rankings, { durations, headStart }: Pace): Float64Array {
  const { categoryOfMembership } = rankings;
  const roughDurations = durations.map((duration) => duration.valueOf());
  const positions = new Float64Array(categoryOfMembership.length);
  for (let membership = 0; membership < positions.length; membership++) {
    const duration = roughDurations[laneNumberOf(rankings, membership)];
    positions[membership] = duration * (twiceMeanPlace(rankings, membership) / 2 - headStart);
  }
  return positions;
}

/** What a statistic is taken of, in doubles or in fractions. */
interface Terms<Value> {
  arithmetic: Arithmetic<Value>;
  positionOf(membership: number): Value;
  weightOfCategory: Value[];
}

function statisticByApplicant<Value>(
  rankings: Rankings,
  statistic: Statistic,
  { arithmetic, positionOf, weightOfCategory }: Terms<Value>,
): (applicant: number) => Value {
  const definition = STATISTIC_DEFINITIONS[statistic];
  const weightOf = (membership: number): Value => weightOfCategory[rankings.categoryOfMembership[membership]];
  return (applicant) => {
    const memberships = membershipsOf(rankings, applicant);
    const weights = statistic === "weighted" ? memberships.map(weightOf) : [];
    return definition(arithmetic, memberships.map(positionOf), weights);
  };
}
