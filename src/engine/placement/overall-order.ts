// The common order of section 3.3: by group, then by the order inside a group.

import { compareKeys, memoized } from "../../common/collections.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import { FRACTIONS } from "../groups/fast/arithmetic.ts";
import { weightedAverage } from "../groups/statistics.ts";
import { ProblemError, TieBreakerError, type Quantity } from "../problem.ts";
import { requirePositive, simplestFraction } from "../quantity.ts";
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

interface Scored extends Omit<Candidate, "scores"> {
  score: number;
}

/** Section 3.3: by group, then by a weighted average of scores, then by `order` ticket. */
export function overallOrder(
  candidates: readonly Candidate[],
  weights: readonly Quantity[],
  seed?: string,
): OverallOrder {
  const scored = withAverageScores(candidates, weights);
  scored.sort((a, b) => a.group - b.group || orderInsideGroup(a, b));

  const ids: string[] = [];
  const ties: OverallOrder["ties"] = [];
  let waitsForLottery = false;
  for (const equals of runsOfEquals(scored)) {
    if (equals.length === 1) {
      ids.push(equals[0].id);
      continue;
    }
    if (seed === undefined && !haveTieBreakers(equals)) waitsForLottery = true;
    const tiedIds = breakTie(equals, seed);
    for (const id of tiedIds) ids.push(id);
    ties.push({ group: equals[0].group, score: equals[0].score, ids: tiedIds });
  }
  const scoreOf = new Map(scored.map(({ id, score }) => [id, score]));
  return { ids: waitsForLottery ? undefined : ids, scoreOf, ties };
}

/** The higher score goes first. This may reverse two applicants of one category, as Keio intends. */
function orderInsideGroup(a: Scored, b: Scored): number {
  return b.score - a.score;
}

function withAverageScores(candidates: readonly Candidate[], weights: readonly Quantity[]): Scored[] {
  const exactWeights = weights.map((weight) => requirePositive(weight, "A score's weight"));
  const exactScore = memoized(simplestFraction);
  return candidates.map(({ id, group, scores, tieBreaker }) => {
    if (scores.length !== weights.length || !scores.every(Number.isFinite)) {
      throw new ProblemError(`"${id}" needs one score for each weight.`);
    }
    if (scores.length === 0) return { id, group, tieBreaker, score: 0 };
    const average = weightedAverage(FRACTIONS, scores.map(exactScore), exactWeights);
    return { id, group, tieBreaker, score: toFifteenDigits(average.valueOf()) };
  });
}

/** Cuts a sorted list wherever the group or the score changes. */
function runsOfEquals(sorted: readonly Scored[]): Scored[][] {
  const runs: Scored[][] = [];
  for (const candidate of sorted) {
    const run = runs.at(-1);
    if (run && run[0].group === candidate.group && run[0].score === candidate.score) run.push(candidate);
    else runs.push([candidate]);
  }
  return runs;
}

function haveTieBreakers(tied: readonly Scored[]): boolean {
  return tied.every(({ tieBreaker }) => tieBreaker !== undefined);
}

/** By the user's tie-breaker, or else by ticket. Until there is a seed, they are only listed by id. */
function breakTie(tied: readonly Scored[], seed: string | undefined): string[] {
  const byTieBreaker = haveTieBreakers(tied);
  const keyOf = ({ id, tieBreaker }: Scored): string | number => {
    if (byTieBreaker) return tieBreaker!;
    return seed === undefined ? id : ticket(seed, "order", id);
  };
  const keyed = tied.map((candidate) => ({ id: candidate.id, key: keyOf(candidate) }));
  keyed.sort((a, b) => compareKeys(a.key, b.key));
  for (let i = 1; i < keyed.length; i++) {
    if (keyed[i - 1].key === keyed[i].key) throw new TieBreakerError([keyed[i - 1].id, keyed[i].id]);
  }
  return keyed.map(({ id }) => id);
}
