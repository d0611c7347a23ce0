// The protocols. Each chooses speeds and hands them to one of the two algorithms.

import Fraction from "fraction.js";
import { type CountingProtocol, type Problem, ProblemError, type Quantity } from "../problem.ts";
import { requirePositive } from "../quantity.ts";
import { algorithmA, algorithmAAtCategorySpeeds, algorithmATilde } from "./algorithms.ts";
import { listedPositions, type Pace, statisticPositions } from "./fast/positions.ts";
import { membershipsOf, type Rankings } from "./fast/rankings.ts";
import { type Bounds, countedSize } from "./rules/bounds.ts";
import type { Runners } from "./runners.ts";

/** Place a of n finishes at (a − headStart) / speed. */
export const COUNTINGS: Record<CountingProtocol, { headStart: number; speed: (size: number) => number }> = {
  // Definition 2.1: everyone has the same speed.
  uniform: { headStart: 0, speed: () => 1 },
  // Definition 2.2: an applicant's speed is the size of her category.
  proportional: { headStart: 0, speed: (size) => size },
  // These two are not the paper's. An only applicant is at 0 at any speed.
  "percent-rank": { headStart: 1, speed: (size) => Math.max(1, size - 1) },
  midpoint: { headStart: 1 / 2, speed: (size) => size },
};

export function runnersUnder(problem: Problem, rankings: Rankings, bounds: Bounds): Runners {
  if (problem.protocol === "speeds") return speedsProtocol(problem, rankings);
  if (problem.protocol === "parallel-speeds") return parallelSpeedsProtocol(problem, rankings);
  const { headStart, speed } = COUNTINGS[problem.protocol];
  // Definition 4, the p-uniform and p-proportional protocols: each category's speed is multiplied by its weight p.
  const weights = categoryWeights(problem.weights, rankings);
  const durations = rankings.lanes.map((lane) =>
    weights[lane.category].mul(speed(countedSize(bounds, lane))).inverse(),
  );
  return runAtCategorySpeeds(problem, rankings, { headStart, durations });
}

/**
 * Algorithm A, unless there is a statistic x. Then these are the x-uniform and x-proportional protocols of
 * section 3.2: algorithm Ã, where an applicant takes as long as that statistic of her positions in her categories.
 */
function runAtCategorySpeeds(problem: Problem, rankings: Rankings, pace: Pace): Runners {
  if (!problem.statistic) return algorithmAAtCategorySpeeds(rankings, pace);
  const weights = categoryWeights(problem.statisticWeights, rankings);
  return algorithmATilde(statisticPositions(rankings, pace, { statistic: problem.statistic, weights }));
}

/** Algorithm A at the speeds that the problem gives. */
function speedsProtocol(problem: Problem, rankings: Rankings): Runners {
  return algorithmA(rankings, givenDurations(problem));
}

/** Algorithm Ã at the speeds that the problem gives. */
function parallelSpeedsProtocol(problem: Problem, rankings: Rankings): Runners {
  const durationOfMembership = givenDurations(problem);
  const durations = rankings.ids.map((id, applicant) => {
    const [first, ...others] = membershipsOf(rankings, applicant);
    const duration = durationOfMembership[first];
    if (others.some((membership) => !durationOfMembership[membership].equals(duration))) {
      throw new ProblemError(`"${id}" has two different speeds.`);
    }
    return duration;
  });
  return algorithmATilde(listedPositions(durations));
}

/** Each category's weight: 1 where none is given. */
function categoryWeights(weights: Problem["weights"], { categories }: Rankings): Fraction[] {
  const given = new Map(Object.entries(weights ?? {}));
  const known = new Set(categories);
  const unknown = [...given.keys()].find((category) => !known.has(category));
  if (unknown !== undefined) throw new ProblemError(`There is a weight for "${unknown}", but nobody in that category.`);
  return categories.map((category) =>
    given.has(category) ? requirePositive(given.get(category), `The weight of "${category}"`) : new Fraction(1),
  );
}

/** 1 / speed for each membership. Reading a speed is slow, so each different one is read once. */
function givenDurations({ applicants }: Problem): Fraction[] {
  const known = new Map<Quantity | undefined, Fraction>();
  return applicants.map(({ id, speed }) => {
    const duration = known.get(speed) ?? requirePositive(speed, `The speed of "${id}"`).inverse();
    known.set(speed, duration);
    return duration;
  });
}
