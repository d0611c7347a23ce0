// Checks the common order of section 3.3. Only one order has each applicant rightly ahead of the next, so nothing
// needs sorting.

import Fraction from "fraction.js";
import { memoized } from "../../common/collections.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import type { Candidate } from "../placement/overall-order.ts";
import type { Quantity } from "../problem.ts";
import { requirePositive, simplestFraction } from "../quantity.ts";
import type { Fault } from "./fault.ts";
import { tieJudge } from "./ties.ts";

/** Far more than doubles lose, so a wider gap between two averages is real. */
const CLOSE_CALL = 1e-9;

type Scores = Candidate["scores"];

/** Returns a function that is positive if the first scores have the higher weighted average, and 0 if neither has. */
function scoreJudge(quantities: readonly Quantity[]): (first: Scores, second: Scores) => number {
  const weights = quantities.map((weight) => requirePositive(weight, "A score's weight"));
  const total = weights.reduce((sum, weight) => sum.add(weight), new Fraction(0));
  const shares = weights.map((weight) => weight.div(total));
  const roughShares = shares.map((share) => share.valueOf());
  const terms = shares.map((share) => memoized((score: number) => share.mul(simplestFraction(score))));
  const averageOf = (scores: Scores): number => {
    const average = scores.reduce((sum, score, column) => sum.add(terms[column](score)), new Fraction(0));
    return toFifteenDigits(average.valueOf());
  };
  return (first, second) => {
    if (first.every((score, column) => score === second[column])) return 0;
    let lead = 0;
    let size = 1;
    for (const [column, share] of roughShares.entries()) {
      lead += share * (first[column] - second[column]);
      size += share * Math.abs(first[column]);
    }
    return Math.abs(lead) > CLOSE_CALL * size ? lead : averageOf(first) - averageOf(second);
  };
}

/** Those who should stand ahead of the one before them: by group, by score, or by tie-breaker or `order` ticket. */
export function outOfTurn(
  inOrder: readonly Candidate[],
  weights: readonly Quantity[],
  seed: string | undefined,
): Fault[] {
  const leadInScore = scoreJudge(weights);
  const winsTie = tieJudge("order", seed);
  const isAhead = (first: Candidate, second: Candidate): boolean => {
    if (first.group !== second.group) return first.group < second.group;
    const lead = leadInScore(first.scores, second.scores);
    return lead === 0 ? winsTie(first, second) : lead > 0;
  };
  const misplaced = inOrder.filter((candidate, turn) => turn > 0 && !isAhead(inOrder[turn - 1], candidate));
  return misplaced.map(({ id }) => ({ rule: "order", id }));
}
