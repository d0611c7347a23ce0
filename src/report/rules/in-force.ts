import type { Counts, Problem } from "../../engine/problem.ts";
import type { PaperSource } from "../paper-source.ts";
import type { RoundResult } from "../round-result.ts";

// Which of the rules beyond the paper a round uses, and what they ask of a category.

export function countIn(counts: Counts | undefined, category: string): number | undefined {
  return counts && Object.hasOwn(counts, category) ? counts[category] : undefined;
}

export function boundsIn({ minimums, maximums }: Problem, category: string): { minimum: number; maximum: number } {
  return { minimum: countIn(minimums, category) ?? 0, maximum: countIn(maximums, category) ?? Infinity };
}

export interface RulesInForce {
  tiers: boolean;
  minimums: boolean;
  maximums: boolean;
  sizes: boolean;
  threshold: boolean;
  budget: boolean;
}

/** Nearly every sheet and letter asks, and the answer takes a pass over the roster. */
const knownRules = new WeakMap<Problem, RulesInForce>();

export function rulesInForce({
  problem,
  result,
  threshold,
}: Pick<RoundResult, "problem" | "result" | "threshold">): RulesInForce {
  const isGiven = (counts: Counts = {}): boolean => Object.keys(counts).length > 0;
  if (!knownRules.has(problem)) {
    knownRules.set(problem, {
      tiers: result.ids.length > 0 && result.standings(result.ids[0])[0].tier !== undefined,
      minimums: Object.values(problem.minimums ?? {}).some((minimum) => minimum > 0),
      maximums: isGiven(problem.maximums),
      sizes: isGiven(problem.sizes),
      threshold: threshold !== undefined || problem.applicants.some(({ isBelowThreshold }) => isBelowThreshold),
      budget: problem.budget !== undefined,
    });
  }
  return knownRules.get(problem)!;
}

/** Whether a seat in the one group is an award of money, and is all that the round gives. */
export function givesAwards({ problem, placement }: RoundResult): boolean {
  return problem.budget !== undefined && !placement;
}

export function tierOf({ result }: Pick<RoundResult, "result">, id: string): number {
  return result.standings(id)[0].tier ?? 1;
}

/** In the roster's own word. */
export function tierName({ tierNames }: RoundResult, tier: number): string {
  return tierNames.get(tier) ?? String(tier);
}

/** A late applicant can be, too. */
export function isBelowThreshold(
  { round, season, known }: Pick<PaperSource, "round" | "season" | "known">,
  id: string,
): boolean {
  if (season?.participants.get(id)?.isLate) return known?.lateMarksOf(id)?.isBelowThreshold === true;
  return round.result.band(id) === "threshold";
}
