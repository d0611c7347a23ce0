// The tie-breaker ▷ of section 2.3: a lottery, or numbers that the user gives.

import { ProblemError, type Problem } from "../problem.ts";
import { requireText, ticket } from "../ticket.ts";
import type { Rankings } from "./fast/rankings.ts";

export interface TieBreaker {
  /** Otherwise nothing is left to chance. */
  isLottery: boolean;
  /** The lower key goes first. */
  keyOf(purpose: "rank" | "group", applicant: number): string | number;
}

/** The user's own numbers replace the lottery. Undefined if there are none, and no seed yet. */
export function tieBreakerOf(problem: Problem, rankings: Rankings): TieBreaker | undefined {
  // Made first, so that a bad seed is refused even where it goes unused.
  const lottery = problem.seed === undefined ? undefined : perfectlyRandom(problem.seed, rankings);
  const hasOwn = problem.applicants.some(({ tieBreaker }) => tieBreaker !== undefined);
  return hasOwn ? givenByUser(problem, rankings) : lottery;
}

/** Section 2.4 asks only that each pair be equally likely to go either way. Here every whole order is. */
function perfectlyRandom(seed: string, { ids }: Rankings): TieBreaker {
  requireText(seed, "A seed");
  return { isLottery: true, keyOf: (purpose, applicant) => ticket(seed, purpose, ids[applicant]) };
}

function givenByUser({ applicants }: Problem, { applicantOfMembership }: Rankings): TieBreaker {
  const keys = new Map<number, number>();
  applicants.forEach(({ id, tieBreaker = NaN }, membership) => {
    const applicant = applicantOfMembership[membership];
    const earlier = keys.get(applicant);
    if (!Number.isFinite(tieBreaker) || (earlier !== undefined && earlier !== tieBreaker)) {
      throw new ProblemError(`"${id}" needs one number as her tie-breaker.`);
    }
    keys.set(applicant, tieBreaker);
  });
  return { isLottery: false, keyOf: (_, applicant) => keys.get(applicant)! };
}
