import { capacitiesFor } from "../engine/groups/capacities.ts";
import { usesSpeeds, type Problem } from "../engine/problem.ts";
import type { Findings } from "./findings.ts";
import { checkRules } from "./leave-out.ts";
import { MAX_GROUPS } from "./limits.ts";
import { readPlacement, type PlacementInputs } from "./programmes/applications.ts";
import { readRoster, type Roster } from "./roster/roster.ts";
import type { Setup } from "./setup.ts";
import type { Sources } from "./sources.ts";
import { readCapacities, readWeights, type Capacities } from "./values/labelled-values.ts";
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

function reportUnchosen(role: keyof Sources, findings: Findings): void {
  findings.problem("rangeNotChosen", { role });
}

function isGroupCount(groups: number): boolean {
  return Number.isInteger(groups) && groups >= 1 && groups <= MAX_GROUPS;
}

function capacitiesByRule(
  { rule, groups }: NonNullable<Setup["capacityRule"]>,
  roster: Roster | undefined,
  findings: Findings,
): Capacities | undefined {
  if (groups !== undefined && !isGroupCount(groups)) {
    findings.problem("badGroupCount", { limit: MAX_GROUPS });
    return undefined;
  }
  if (!roster || roster.entries.length === 0) return undefined;
  const sizes = Array.from(roster.categories.values(), (members) => members.length);
  const overlapping = roster.applicants.size < roster.entries.length;
  // Category sizes add up to more than the applicants when categories overlap, so percentiles mean nothing.
  if (overlapping && rule === "balanced") {
    findings.problem("balancedOverlap");
    return undefined;
  }
  const smallest = sizes.reduce((a, b) => Math.min(a, b));
  return {
    capacities: capacitiesFor(overlapping ? [roster.applicants.size] : sizes, rule, groups ?? smallest),
    groupNames: [],
  };
}

function withSeatsFor(applicants: number, { capacities, ...rest }: Capacities): Capacities {
  const lacking = Math.max(0, applicants - capacities.reduce((sum, seats) => sum + seats));
  return { capacities: [...capacities.slice(0, -1), capacities[capacities.length - 1] + lacking], ...rest };
}

function capacitiesOf(
  sources: Sources,
  setup: Setup,
  roster: Roster | undefined,
  findings: Findings,
): Capacities | undefined {
  if (setup.capacityRule) return capacitiesByRule(setup.capacityRule, roster, findings);
  if (!sources.capacities) {
    reportUnchosen("capacities", findings);
    return undefined;
  }
  const written = readCapacities(sources.capacities, findings, setup.readAs);
  if (!written || !roster || !setup.seatEveryone) return written;
  return withSeatsFor(roster.applicants.size, written);
}

function weightsOf(
  sources: Sources,
  setup: Setup,
  roster: Roster | undefined,
  findings: Findings,
): Pick<Problem, "statistic" | "statisticWeights"> & Pick<Reading, "weights"> {
  const categories = roster && new NameList(roster.categories.keys());
  const bySpeeds = usesSpeeds(setup.protocol);
  if (bySpeeds && (sources.weights || setup.statistic)) findings.problem("speedsWithWeights");
  const statistic = bySpeeds ? undefined : setup.statistic;
  const weights = sources.weights && readWeights(sources.weights, categories, findings, setup.readAs);
  if (statistic !== "weighted") return { weights, statistic };
  if (!sources.statisticWeights) reportUnchosen("statisticWeights", findings);
  const statisticWeights =
    sources.statisticWeights && readWeights(sources.statisticWeights, categories, findings, setup.readAs);
  return { weights, statistic, statisticWeights };
}

/** Ranked lists have no row per applicant, and so no column that could break ties. */
function reportTieBreaker({ tieBreaker, layout }: Setup, findings: Findings): void {
  if (!tieBreaker) return;
  if (layout === "columns") findings.problem("columnMissing", { header: tieBreaker.header, candidates: [] });
  else findings.note("tieBreakerUsed", { column: tieBreaker.header });
}

function carriedColumns({ carry, layout }: Setup, roster: Roster | undefined): number[] {
  if (!roster || layout === "columns") return [];
  return carry.flatMap((header) => roster.table.column(header) ?? []);
}

function applicantsOf(sources: Sources, setup: Setup, findings: Findings): { roster?: Roster; carried: number[] } {
  if (!sources.roster) reportUnchosen("roster", findings);
  checkRules(sources, setup);
  const roster = sources.roster && readRoster(sources.roster, setup);
  return { roster, carried: carriedColumns(setup, roster) };
}

/** The one intake: the pane, the formulas and the command all read through it. It follows the setup, and guesses nothing. */
export function readInputs(sources: Sources, setup: Setup, findings: Findings): Reading {
  const { roster, carried } = findings.about("applicants", () => applicantsOf(sources, setup, findings));
  const capacities = findings.about("groups", () => capacitiesOf(sources, setup, roster, findings));
  const weighting = findings.about("groups", () => weightsOf(sources, setup, roster, findings));
  findings.about("groups", () => reportTieBreaker(setup, findings));
  const placement = findings.about(
    "programmes",
    () => roster && setup.placement && readPlacement(sources, roster, setup.placement, setup),
  );

  const reading = { roster, capacities, weights: weighting.weights, placement };
  if (findings.blocked || !roster || !capacities) return reading;
  const problem: Problem = {
    applicants: roster.entries,
    capacities: capacities.capacities,
    protocol: setup.protocol,
    ...weighting,
  };
  return { ...reading, inputs: { setup, roster, problem, groupNames: capacities.groupNames, carried, placement } };
}
