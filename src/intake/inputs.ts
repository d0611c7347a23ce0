import { capacitiesFor } from "../engine/capacities.ts";
import { usesSpeeds, type Problem } from "../engine/problem.ts";
import { readPlacement, type PlacementInputs } from "./programmes/applications.ts";
import type { Findings } from "./findings.ts";
import { readCapacities, readWeights, type Capacities } from "./values/labelled-values.ts";
import { MAX_GROUPS } from "./limits.ts";
import type { Regions } from "./regions.ts";
import { readRoster, type Roster } from "./roster/roster.ts";
import type { Setup } from "./setup.ts";
import { NameList } from "./values/spellings.ts";

/** Everything that a round is computed from, but the seed. */
export interface Inputs {
  setup: Setup;
  roster: Roster;
  problem: Problem;
  groupNames: string[];
  carried: number[];
  placement?: PlacementInputs;
}

/** What could be read, for showing to the user. `inputs` is there only if nothing stands in the way. */
export interface Reading {
  roster?: Roster;
  capacities?: Capacities;
  weights?: Record<string, string>;
  placement?: PlacementInputs;
  inputs?: Inputs;
}

function capacitiesOf(
  regions: Regions,
  { capacityRule }: Setup,
  roster: Roster | undefined,
  findings: Findings,
): Capacities | undefined {
  if (!capacityRule) {
    if (regions.capacities) return readCapacities(regions.capacities, findings);
    return findings.problem("rangeNotChosen", undefined, findings.words.roles.capacities);
  }
  const { rule, groups } = capacityRule;
  if (groups !== undefined && !(Number.isInteger(groups) && groups >= 1 && groups <= MAX_GROUPS)) {
    return findings.problem("badGroupCount", undefined, MAX_GROUPS);
  }
  if (!roster || roster.entries.length === 0) return undefined;
  const sizes = Array.from(roster.categories.values(), (members) => members.length);
  const overlapping = roster.applicants.size < roster.entries.length;
  // Category sizes add up to more than the applicants when categories overlap, so percentiles mean nothing.
  if (overlapping && rule === "balanced") return findings.problem("balancedOverlap", undefined);
  const smallest = sizes.reduce((a, b) => Math.min(a, b));
  return {
    capacities: capacitiesFor(overlapping ? [roster.applicants.size] : sizes, rule, groups ?? smallest),
    groupNames: [],
  };
}

/** The one intake: the pane, the formulas and the command all read through it. */
export function readInputs(regions: Regions, setup: Setup, findings: Findings, headerRow?: number): Reading {
  const roster = regions.roster
    ? readRoster(regions.roster, setup, findings, headerRow)
    : findings.problem("rangeNotChosen", undefined, findings.words.roles.roster);
  const capacities = capacitiesOf(regions, setup, roster, findings);
  const categories = roster && new NameList(roster.categories.keys());
  const bySpeeds = usesSpeeds(setup.protocol);
  const statistic = bySpeeds ? undefined : setup.statistic;
  if (bySpeeds && (regions.weights || setup.statistic)) findings.problem("speedsWithWeights", undefined);
  const weights = regions.weights && readWeights(regions.weights, categories, findings);
  let statisticWeights: Record<string, string> | undefined;
  if (statistic === "weighted") {
    statisticWeights = regions.statisticWeights
      ? readWeights(regions.statisticWeights, categories, findings)
      : findings.problem("rangeNotChosen", undefined, findings.words.roles.statisticWeights);
  }
  const byRow = setup.layout !== "columns";
  if (setup.tieBreaker && byRow) findings.note("tieBreakerUsed", undefined, setup.tieBreaker.header);
  if (setup.tieBreaker && !byRow) findings.problem("columnMissing", undefined, setup.tieBreaker.header);
  const carried = byRow ? setup.carry.flatMap((header) => roster?.table.column(header) ?? []) : [];
  const placement = roster && setup.placement && readPlacement(regions, roster, setup.placement);

  const reading = { roster, capacities, weights, placement };
  if (findings.blocked || !roster || !capacities) return reading;
  const problem: Problem = {
    applicants: roster.entries,
    capacities: capacities.capacities,
    protocol: setup.protocol,
    weights,
    statistic,
    statisticWeights,
  };
  return { ...reading, inputs: { setup, roster, problem, groupNames: capacities.groupNames, carried, placement } };
}
