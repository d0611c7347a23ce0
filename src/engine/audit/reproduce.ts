// Finds speeds under which an algorithm gives an assignment that was made some other way.

import { compareKeys, groupBy } from "../../common/collections.ts";
import type { Membership, Problem } from "../problem.ts";
import { audit, priorityViolations } from "./assignment.ts";
import { rankedBlocks } from "./positions.ts";

/**
 * Propositions 1 and 3: a problem with speeds and a tie-breaker whose result is the given assignment, or undefined
 * if it overfills or wastes seats. It uses algorithm A where that can serve, and otherwise Ã.
 */
export function reproduce(problem: Problem, groupOf: (id: string) => number): Problem | undefined {
  const { applicants, capacities } = problem;
  if (audit(problem, groupOf).some(({ rule }) => rule === "capacity" || rule === "waste")) return undefined;

  // The paper's own construction fails when a category skips a group. Here her turn is her finishing time.
  const inTurn = [...applicants].sort(
    (a, b) => groupOf(a.id) - groupOf(b.id) || a.rank - b.rank || compareKeys(a.id, b.id),
  );
  const idsInTurn = new Set(inTurn.map(({ id }) => id));
  const turnOf = new Map(Array.from(idsInTurn, (id, index) => [id, index + 1]));
  const usesAlgorithmA = algorithmACanServe(applicants, groupOf);
  const lastFinish = new Map<string, number>();
  return {
    capacities,
    protocol: usesAlgorithmA ? "speeds" : "parallel-speeds",
    applicants: inTurn.map(({ id, category, rank }) => {
      const turn = turnOf.get(id)!;
      const start = usesAlgorithmA ? (lastFinish.get(category) ?? 0) : 0;
      const duration = turn - start;
      lastFinish.set(category, turn);
      return { id, category, rank, speed: duration === 1 ? "1" : `1/${duration}`, tieBreaker: turn };
    }),
  };
}

/** It needs one category each and strict ranks, and it always respects priorities. */
function algorithmACanServe(memberships: readonly Membership[], groupOf: (id: string) => number): boolean {
  const ids = new Set(memberships.map(({ id }) => id));
  if (ids.size < memberships.length) return false;
  const categories = [...groupBy(memberships, ({ category }) => category).values()];
  const ranksAreStrict = categories.every((members) => rankedBlocks(members).length === members.length);
  return ranksAreStrict && priorityViolations(memberships, groupOf).length === 0;
}
