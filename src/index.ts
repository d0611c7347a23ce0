// The package as a library: the engine, and its results explained in words.

import * as engine from "./engine/index.ts";
import { problemOf, type ProblemInput } from "./engine/named-values.ts";
import { ProblemError } from "./engine/problem.ts";
import { canonicalText, requireText } from "./engine/ticket.ts";
import { wordsFor } from "./messages/index.ts";
import type { Language } from "./messages/languages.ts";
import { letterWriter } from "./report/letters/letter.ts";
import { roundResultOf } from "./report/round-result.ts";

export * from "./engine/index.ts";
export type { ProblemInput };

// These take the place of the engine's own, which know weights only as plain objects.

export function prioritize(problem: ProblemInput): engine.Prioritization {
  return engine.prioritize(problemOf(problem));
}

export function seatsWithin(problem: ProblemInput, budget: engine.Quantity): number {
  return engine.seatsWithin(problemOf(problem), budget);
}

export function compareProtocols(
  problem: ProblemInput,
  protocols?: readonly engine.CountingProtocol[],
): engine.Alternative[] {
  return engine.compareProtocols(problemOf(problem), protocols);
}

export function audit(
  problem: ProblemInput,
  groupOf: (id: string) => number,
  chancesOf?: Parameters<typeof engine.audit>[2],
): engine.Violation[] {
  return engine.audit(problemOf(problem), groupOf, chancesOf);
}

export function reproduce(problem: ProblemInput, groupOf: (id: string) => number): engine.Problem | undefined {
  return engine.reproduce(problemOf(problem), groupOf);
}

export function checkAxioms(protocol: engine.AnyProtocol, problem: ProblemInput): engine.AxiomReport {
  return engine.checkAxioms(protocol, problemOf(problem));
}

/** Solves the problem once, and returns a function that gives any applicant's explanation in plain words. */
export function explanations(input: ProblemInput, language: Language = "en"): (id: string) => string {
  const problem = problemOf(input);
  const words = wordsFor(language);
  const tieBreaker = problem.applicants[0]?.tieBreaker === undefined ? undefined : words.headers.tieBreaker;
  const round = { ...roundResultOf(problem, engine.prioritize(problem)), tieBreaker };
  const letterTo = letterWriter({ round }, words);
  const spellings = new Map(round.ids.map((id) => [canonicalText(id), id]));
  return (id) => {
    const known = spellings.get(requireText(id, "An id"));
    if (known === undefined) throw new ProblemError(`There is no applicant "${id}".`);
    return letterTo(known);
  };
}
