import { compareKeys } from "../../../common/collections.ts";
import type { Findings } from "../../../intake/findings.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import { thresholdDirection, thresholdNumber } from "../../../intake/rules/threshold.ts";
import { fold } from "../../../intake/values/spellings.ts";
import type { FrozenRule } from "../../../messages/shapes.ts";
import { COLUMN_FIELDS, type ColumnField } from "./changed-rows.ts";

// Settings that were changed after offers. They are reported by name, and change nothing.

/** In an order that no table decides, and without what asks nothing. */
function byCategory(values: Record<string, unknown> = {}, idle?: unknown): unknown {
  const given = Object.entries(values).filter(([, value]) => value !== idle);
  return given.sort(([a], [b]) => compareKeys(a, b));
}

/** What each rule asks, as plain data. */
const RULES: Record<FrozenRule, (inputs: Inputs) => unknown> = {
  // With no programmes, a changed amount does count.
  budget: ({ problem: { budget }, placement }) => (placement ? budget : budget === undefined),
  cost: ({ setup }) => fold(setup.cost ?? ""),
  tier: ({ setup }) => fold(setup.tier ?? ""),
  threshold: ({ setup }) => setup.threshold !== undefined && [thresholdNumber(setup), thresholdDirection(setup)],
  minimum: ({ problem }) => byCategory(problem.minimums, 0),
  maximum: ({ problem }) => byCategory(problem.maximums),
  size: ({ problem }) => byCategory(problem.sizes),
  speed: ({ setup }) => fold(setup.speed ?? ""),
  tieBreaker: ({ setup: { tieBreaker } }) => tieBreaker && [fold(tieBreaker.header), tieBreaker.best],
};

function differs(partOf: (inputs: Inputs) => unknown, frozen: Inputs, current: Inputs): boolean {
  return JSON.stringify(partOf(frozen)) !== JSON.stringify(partOf(current));
}

/** Where the column is another, a different value is no edit of the applicant's row. */
export function fieldsFromSameColumns(frozen: Inputs, current: Inputs): ColumnField[] {
  return COLUMN_FIELDS.filter((field) => !differs(RULES[field], frozen, current));
}

export function reportChangedSettings(frozen: Inputs, current: Inputs, findings: Findings): void {
  const { capacityRule, seatEveryone } = current.setup;
  const isByBudget = [frozen, current].some(({ problem }) => problem.budget !== undefined);
  const hasWrittenSeats = !capacityRule && !seatEveryone && !isByBudget;
  const groupingOf = ({ problem, placement }: Inputs): unknown => [
    problem.protocol,
    problem.statistic,
    byCategory(problem.weights, "1"),
    problem.statisticWeights,
    placement?.scoreColumns,
    // With no programmes, changed capacities are places, which do count.
    placement && hasWrittenSeats && problem.capacities,
  ];
  if (differs(groupingOf, frozen, current)) findings.warning("settingsEditedAfterOffers");
  for (const rule of Object.keys(RULES) as FrozenRule[]) {
    if (differs(RULES[rule], frozen, current)) findings.warning("ruleChangedAfterOffers", { rule });
  }
}
