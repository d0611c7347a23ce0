import Fraction from "fraction.js";
import { compareKeys, memoized } from "../../common/collections.ts";
import { ProblemError, TieBreakerError, type Quantity } from "../problem.ts";
import { requirePositive, simplestFraction } from "../quantity.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import { FRACTIONS, weightedAverage } from "../groups/statistics.ts";
import { ticket } from "../ticket.ts";

export interface Candidate {
  id: string;
  group: number;
  /** One per weight. Higher is better. */
  scores: readonly number[];
  tieBreaker?: number;
}

export interface OverallOrder {
  /** Best first; undefined while equal scores wait for the lottery. */
  ids: string[] | undefined;
  scoreOf: Map<string, number>;
  /** Applicants with one group and one score. */
  ties: { group: number; score: number; ids: string[] }[];
}

/** Section 3.3: by group, then by a weighted average of scores, then by `order` ticket. */
export function overallOrder(
  candidates: readonly Candidate[],
  weights: readonly Quantity[],
  seed?: string,
): OverallOrder {
  const exactWeights = weights.map((weight) => requirePositive(weight, "A score's weight"));
  const exactScore = memoized(simplestFraction);
  const scored = candidates.map(({ id, group, scores, tieBreaker }) => {
    if (scores.length !== weights.length || !scores.every(Number.isFinite)) {
      throw new ProblemError(`"${id}" needs one score for each weight.`);
    }
    const average =
      scores.length > 0 ? weightedAverage(scores.map(exactScore), exactWeights, FRACTIONS) : new Fraction(0);
    return { id, group, tieBreaker, score: toFifteenDigits(average.valueOf()) };
  });
  scored.sort((a, b) => a.group - b.group || b.score - a.score);

  const ids = scored.map(({ id }) => id);
  const ties: OverallOrder["ties"] = [];
  let decided = true;
  for (let from = 0, to = 1; from < scored.length; from = to++) {
    const { group, score } = scored[from];
    while (to < scored.length && scored[to].group === group && scored[to].score === score) to++;
    if (to - from === 1) continue;
    const tied = scored.slice(from, to);
    const byTieBreaker = tied.every(({ tieBreaker }) => tieBreaker !== undefined);
    if (!byTieBreaker && seed === undefined) decided = false;
    const keyed = tied.map(({ id, tieBreaker }) => ({
      id,
      key: byTieBreaker ? tieBreaker! : seed === undefined ? id : ticket(seed, "order", id),
    }));
    keyed.sort((a, b) => compareKeys(a.key, b.key));
    keyed.forEach(({ id, key }, i) => {
      if (keyed[i - 1]?.key === key) throw new TieBreakerError([keyed[i - 1].id, id]);
      ids[from + i] = id;
    });
    ties.push({ group, score, ids: ids.slice(from, to) });
  }
  return { ids: decided ? ids : undefined, scoreOf: new Map(scored.map(({ id, score }) => [id, score])), ties };
}
