// Algorithms A and Ã. The paper steps through time; here each runner's finishing time is worked out directly.
// A duration is 1 / ω: how long she takes at speed ω.

import type Fraction from "fraction.js";
import { ProblemError } from "../problem.ts";
import { multiplesDownLanes, type Pace, sumsDownCategories } from "./fast/positions.ts";
import type { Rankings } from "./fast/rankings.ts";
import { applicantsAsRunners, placesAsRunners, type Positions, type Runners } from "./runners.ts";

/**
 * Algorithm A (section 2.3): each applicant starts when the one above her in her category finishes.
 * So her position is the sum of the durations of herself and all above her.
 */
export function algorithmA(rankings: Rankings, durationOfMembership: Fraction[]): Runners {
  requireStrictRanks(rankings);
  return placesAsRunners(rankings, sumsDownCategories(rankings, durationOfMembership));
}

/**
 * Algorithm A where a whole category has one speed, so that place a finishes after a durations.
 * That holds whoever has the place, which is why ranks may be equal here.
 */
export function algorithmAAtCategorySpeeds(rankings: Rankings, pace: Pace): Runners {
  return placesAsRunners(rankings, multiplesDownLanes(rankings, pace));
}

/** Algorithm Ã (section 3.2): everyone starts at once, so an applicant's position is her own duration. */
export function algorithmATilde(durationOfApplicant: Positions): Runners {
  return applicantsAsRunners(durationOfApplicant);
}

function requireStrictRanks({ ids, applicantOfMembership, membershipAtPlace, placesFrom, placesTo }: Rankings): void {
  const tied = membershipAtPlace.find((membership) => placesTo[membership] - placesFrom[membership] > 1);
  if (tied === undefined) return;
  const id = ids[applicantOfMembership[tied]];
  throw new ProblemError(`"${id}" shares her rank, and the speeds protocol needs strict ranks.`);
}
