import type { Findings } from "../../../intake/findings.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import type { RoundResult } from "../../../report/round-result.ts";

const MOST_NAMED = 10;

/** The rules `equal` and `balanced` aim to have every category in every group, so say where they have not. */
export function warnOfAbsentCategories(
  { setup, roster, problem }: Inputs,
  { result }: RoundResult,
  findings: Findings,
): void {
  if (!setup.capacityRule || setup.capacityRule.rule === "unit") return;
  const { capacities } = problem;
  const usable = capacities.filter((seats) => seats > 0).length;
  const groupsOf = new Map(
    Array.from(roster.categories.keys(), (category) => [category, new Set<number | undefined>()]),
  );
  for (const { id, category } of roster.entries) groupsOf.get(category)!.add(result.group(id));
  for (const [category, present] of groupsOf) {
    const undrawn = present.has(undefined);
    present.delete(undefined);
    const missing: number[] = [];
    for (let group = 1; group <= capacities.length && missing.length < MOST_NAMED; group++) {
      if (capacities[group - 1] > 0 && !present.has(group)) missing.push(group);
    }
    if (missing.length > 0)
      findings.warning("categoryAbsent", {
        category,
        groups: missing,
        more: usable - present.size - missing.length,
        undrawn,
      });
  }
}
