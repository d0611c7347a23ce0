// The text of the live sheet's formulas, in Excel's English A1 notation.

import { referenceTo, type Area } from "../../common/address.ts";
import type { Setup } from "../../intake/setup.ts";

/** The references on the live sheet itself. */
export interface OwnCells {
  /** The cell from which the roster spills. */
  roster: string;
  instructions: string;
  protocol: string;
  seed: string;
  /** Missing unless a statistic is chosen by its name. */
  statistic?: string;
}

/** The user's cells. */
export interface InputAreas {
  roster: Area;
  capacities?: Area;
  weights?: Area;
  statisticWeights?: Area;
}

export interface LiveFormulas {
  roster: string;
  group: string;
  probability: string;
}

/** Excel may pass a blank as 0, which would count as a score or a capacity. */
function withBlanks(area: Area): string {
  const range = referenceTo(area);
  return `IF(ISBLANK(${range}),"",${range})`;
}

/** Arguments that are left out at the end need no commas. */
function call(name: string, ...given: (string | undefined)[]): string {
  const used = given.slice(0, given.findLastIndex((one) => one !== undefined) + 1);
  return `${name}(${used.join(",")})`;
}

/** `shown` is how many columns stand between the ids and the categories. */
export function liveFormulas(setup: Setup, areas: InputAreas, own: OwnCells, shown: number): LiveFormulas {
  const spilled = (column: number): string => `INDEX(${own.roster}#,0,${column})`;
  const ids = spilled(1);
  const categories = spilled(shown + 2);
  const ranks = spilled(shown + 3);
  const tiers = setup.tier === undefined ? undefined : spilled(shown + 4);
  const { capacityRule: byRule } = setup;
  const capacities = byRule
    ? call("PRIORITY_CAPACITIES", categories, `"${byRule.rule}"`, byRule.groups?.toString())
    : withBlanks(areas.capacities!);
  const weights = areas.weights && withBlanks(areas.weights);
  const statistic = areas.statisticWeights ? withBlanks(areas.statisticWeights) : own.statistic;
  const problem = [categories, ranks, capacities, own.protocol];
  return {
    roster: `=${call("PRIORITY_ROSTER", withBlanks(areas.roster), own.instructions)}`,
    group: `=${call("PRIORITY_GROUP", ...problem, own.seed, ids, weights, statistic, tiers)}`,
    probability: `=${call("PRIORITY_PROBABILITY", ...problem, ids, weights, statistic, tiers)}`,
  };
}
