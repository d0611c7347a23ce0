import type { CellRef } from "../../common/address.ts";
import { refIn } from "../../common/grid.ts";
import { usesSpeeds } from "../../engine/problem.ts";
import { Findings } from "../findings.ts";
import { BOUNDS, type Setup } from "../setup.ts";
import type { Sources } from "../sources.ts";
import { readCapacities } from "../values/labelled-values.ts";

// Rules that cannot go together, or with the roster's layout, are refused by name.

export function reportConflicts(
  { roster, budget, capacities, weights }: Sources,
  setup: Setup,
  findings: Findings,
): void {
  const at = roster?.headerRef();
  const atHeader = (header: string | undefined): CellRef | undefined => roster?.headerRef(roster.find(header));
  const inTable = weights && refIn(weights, 0, 0);
  const bounds = BOUNDS.filter((bound) => setup.bounds?.[bound] !== undefined);

  if (setup.layout === "columns") {
    if (setup.tier !== undefined) findings.problem("ruleNeedsRows", { at, rule: "tier" });
    if (setup.cost !== undefined || budget) findings.problem("ruleNeedsRows", { at, rule: "budget" });
  }
  if (setup.threshold !== undefined && setup.unranked) findings.problem("thresholdWithoutRanks", { at });

  if (usesSpeeds(setup.protocol)) {
    if (setup.tier !== undefined) findings.problem("ruleWithSpeeds", { at: atHeader(setup.tier), rule: "tier" });
    if (setup.threshold !== undefined)
      findings.problem("ruleWithSpeeds", { at: atHeader(setup.speed), rule: "threshold" });
    for (const rule of bounds) findings.problem("ruleWithSpeeds", { at: inTable, rule });
  } else if (setup.statistic !== undefined && bounds.some((bound) => bound !== "size")) {
    findings.problem("boundsWithOverlap", { at: inTable });
  }

  if (!budget) return;
  const written = capacities && readCapacities(capacities, new Findings(), setup.readAs);
  if (setup.capacityRule || (written?.capacities.length ?? 0) > 1) {
    findings.problem("budgetWithGroups", { at: refIn(budget, 0, 0) });
  }
}
