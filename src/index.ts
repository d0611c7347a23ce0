// The package as a library: the engine, and its results explained in words.

import { prioritize } from "./engine/groups/prioritize.ts";
import type { Problem } from "./engine/problem.ts";
import { wordsFor } from "./messages/index.ts";
import { explainer } from "./report/explanation.ts";
import { roundResultOf } from "./report/round-result.ts";

export * from "./engine/index.ts";

/** Solves the problem once, and returns a function that gives any applicant's explanation in plain words. */
export function explanations(problem: Problem, language: "en" | "ja" = "en"): (id: string) => string {
  const words = wordsFor(language);
  const tieBreaker = problem.applicants[0]?.tieBreaker === undefined ? undefined : words.headers.tieBreaker;
  return explainer({ ...roundResultOf(problem, prioritize(problem)), tieBreaker }, words);
}
