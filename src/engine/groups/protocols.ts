// The protocols. Each chooses speeds and hands them to one of the two algorithms.

import Fraction from "fraction.js";
import { ProblemError, type Problem, type Protocol, type Quantity } from "../problem.ts";
import { requirePositive } from "../quantity.ts";
import { algorithmA, algorithmAAtCategorySpeeds, algorithmATilde } from "./algorithms.ts";
import { listedPositions, statisticPositions } from "./fast/positions.ts";
import { categorySize, membershipsOf, type Rankings } from "./fast/rankings.ts";
import type { Runners } from "./runners.ts";

export const PROTOCOL_DEFINITIONS: Record<Protocol, (problem: Problem, rankings: Rankings) => Runners> = {
  uniform: uniformProtocol,
  proportional: proportionalProtocol,
  speeds: speedsProtocol,
  "parallel-speeds": parallelSpeedsProtocol,
};

/** Definition 2.1: everyone has the same speed. */
function uniformProtocol(problem: Problem, rankings: Rankings): Runners {
  const speeds = rankings.categories.map(() => new Fraction(1));
  return runAtCategorySpeeds(problem, rankings, withFavouringWeights(speeds, problem, rankings));
}

/** Definition 2.2: an applicant's speed is the size of her category. */
function proportionalProtocol(problem: Problem, rankings: Rankings): Runners {
  const speeds = rankings.categories.map((_, category) => new Fraction(categorySize(rankings, category)));
  return runAtCategorySpeeds(problem, rankings, withFavouringWeights(speeds, problem, rankings));
}

/** Definition 4, the p-uniform and p-proportional protocols: each category's speed is multiplied by its weight p. */
function withFavouringWeights(speeds: Fraction[], problem: Problem, rankings: Rankings): Fraction[] {
  const weights = categoryWeights(problem.weights, rankings);
  return speeds.map((speed, category) => speed.mul(weights[category]));
}

/**
 * Algorithm A, unless there is a statistic x. Then these are the x-uniform and x-proportional protocols of
 * section 3.2: algorithm Ã, where an applicant takes as long as that statistic of her positions in her categories.
 */
function runAtCategorySpeeds(problem: Problem, rankings: Rankings, speeds: Fraction[]): Runners {
  const durations = speeds.map((speed) => speed.inverse());
  if (!problem.statistic) return algorithmAAtCategorySpeeds(rankings, durations);
  const weights = categoryWeights(problem.statisticWeights, rankings);
  return algorithmATilde(statisticPositions(rankings, durations, { statistic: problem.statistic, weights }));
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
