import type { Counts, Problem } from "../../engine/problem.ts";

// Which of the rules beyond the paper a round uses, and what they ask of a category.

export function countIn(counts: Counts | undefined, category: string): number | undefined {
  return counts && Object.hasOwn(counts, category) ? counts[category] : undefined;
}

export function boundsIn({ minimums, maximums }: Problem, category: string): { minimum: number; maximum: number } {
  return { minimum: countIn(minimums, category) ?? 0, maximum: countIn(maximums, category) ?? Infinity };
}
