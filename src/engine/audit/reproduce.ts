import { compareKeys, groupBy } from "../../common/collections.ts";
import type { Problem } from "../problem.ts";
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
  const turnOf = new Map([...new Set(inTurn.map(({ id }) => id))].map((id, index) => [id, index + 1]));
  const lines = [...groupBy(applicants, ({ category }) => category).values()];
  const relay =
    turnOf.size === applicants.length &&
    lines.every((line) => rankedBlocks(line).length === line.length) &&
    priorityViolations(applicants, groupOf).length === 0;
  const lastFinish = new Map<string, number>();
  return {
    capacities,
    protocol: relay ? "speeds" : "parallel-speeds",
    applicants: inTurn.map(({ id, category, rank }) => {
      const turn = turnOf.get(id)!;
      const duration = turn - (relay ? (lastFinish.get(category) ?? 0) : 0);
      lastFinish.set(category, turn);
      return { id, category, rank, speed: duration === 1 ? "1" : `1/${duration}`, tieBreaker: turn };
    }),
  };
}
