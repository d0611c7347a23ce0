import { capacitiesFor } from "../engine/groups/capacities.ts";
import { usesSpeeds, type Problem } from "../engine/problem.ts";
import type { Findings } from "./findings.ts";
import { checkRules } from "./leave-out.ts";
import { MAX_GROUPS } from "./limits.ts";
import { readPlacement, type PlacementInputs } from "./programmes/applications.ts";
import { requireColumn } from "./require-column.ts";
import { requireContactColumns } from "./roster/contact-columns.ts";
import { readRoster, type Roster } from "./roster/roster.ts";
import { type BoundCells, boundsForEngine, type BoundsTable, readBounds } from "./rules/bounds-table.ts";
import { type Budget, readBudget } from "./rules/budget-cell.ts";
import { reportConflicts } from "./rules/conflicts.ts";
import { checkBounds, checkSeatsForMinimums, seatsOfBudget } from "./rules/feasibility.ts";
import { tierNamesOf } from "./rules/roster-rules.ts";
import { namesBounds, type Setup } from "./setup.ts";
import type { Sources } from "./sources.ts";
import { readCapacities, readWeights, type Capacities } from "./values/labelled-values.ts";
import { NameList } from "./values/spellings.ts";

/** Everything that a round is computed from, but the seed. */
export interface Inputs {
  setup: Setup;
  roster: Roster;
  problem: Problem;
  groupNames: string[];
  /** Each tier as the roster writes it, first tier first. Empty without tiers. */
  tierNames: Map<number, string>;
  carried: number[];
  /** How its dates are to be spelled out. No result or fingerprint depends on it. */
  isFrom1904?: boolean;
  placement?: PlacementInputs;
}

/** What could be read, for showing to the user. `inputs` is there only if nothing stands in the way. */
export interface Reading {
  roster?: Roster;
  capacities?: Capacities;
  weights?: Record<string, string>;
  bounds?: BoundCells;
  budget?: Budget;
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

function weightsTableOf(
  { weights: grid }: Sources,
  setup: Setup,
  categories: NameList | undefined,
  findings: Findings,
): Partial<BoundsTable> {
  if (!namesBounds(setup)) return { weights: grid && readWeights(grid, categories, findings, setup.readAs) };
  if (!grid) reportUnchosen("weights", findings);
  return grid && categories ? readBounds(grid, categories, setup, findings) : {};
}

function weightsOf(
  sources: Sources,
  setup: Setup,
  roster: Roster | undefined,
  findings: Findings,
): Pick<Problem, "statistic" | "statisticWeights"> & Partial<BoundsTable> {
  const categories = roster && new NameList(roster.categories.keys());
  const bySpeeds = usesSpeeds(setup.protocol);
  const hasWeights = sources.weights && !namesBounds(setup);
  if (bySpeeds && (hasWeights || setup.statistic)) findings.problem("speedsWithWeights");
  const statistic = bySpeeds ? undefined : setup.statistic;
  const table = weightsTableOf(sources, setup, categories, findings);
  if (statistic !== "weighted") return { ...table, statistic };

  if (!sources.statisticWeights) reportUnchosen("statisticWeights", findings);
  const statisticWeights =
    sources.statisticWeights && readWeights(sources.statisticWeights, categories, findings, setup.readAs);
  return { ...table, statistic, statisticWeights };
}

function budgetOf(sources: Sources, setup: Setup, roster: Roster | undefined, findings: Findings): Budget | undefined {
  if (setup.cost === undefined && sources.roster && setup.layout !== "columns") {
    requireColumn(sources.roster, { slot: "cost", header: undefined, taken: [setup.id, setup.order[0]?.header] });
  }
  if (!sources.budget) reportUnchosen("budget", findings);
  return sources.budget && readBudget(sources.budget, findings, setup, roster?.money);
}

/** All but the roster and the programmes. A budget's seats are known only once all the rest is sound. */
function readGroups(
  sources: Sources,
  setup: Setup,
  roster: Roster | undefined,
  findings: Findings,
): Omit<Reading, "roster"> & { problem?: Problem } {
  const isByBudget = setup.cost !== undefined || sources.budget !== undefined;
  const budget = isByBudget ? budgetOf(sources, setup, roster, findings) : undefined;
  let capacities = isByBudget ? undefined : capacitiesOf(sources, setup, roster, findings);
  const { bounds, ...weighting } = weightsOf(sources, setup, roster, findings);
  reportTieBreaker(setup, findings);
  reportConflicts(sources, setup, findings);
  const read = { weights: weighting.weights, bounds, budget };
  if (roster && bounds && !setup.isAfterOffers) {
    checkBounds(roster, bounds, findings);
    if (capacities && !findings.blocked) checkSeatsForMinimums(roster, bounds, capacities.capacities, findings);
  }
  if (findings.blocked || !roster) return { ...read, capacities };

  const rules = { applicants: roster.entries, protocol: setup.protocol, ...weighting, ...boundsForEngine(bounds) };
  if (budget) {
    // After offers the seats are those that were frozen, and only the amount counts.
    const seats = setup.isAfterOffers ? 0 : seatsOfBudget(rules, budget, { roster, bounds }, findings);
    capacities = seats === undefined ? undefined : { capacities: [seats], groupNames: [], cells: [budget.at] };
  }
  const problem = capacities && {
    ...rules,
    capacities: capacities.capacities,
    ...(budget && { budget: budget.amount }),
  };
  return { ...read, capacities, problem };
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
  if (roster) requireContactColumns(roster.table, setup);
  return { roster, carried: carriedColumns(setup, roster) };
}

/** The one intake: the pane, the formulas and the command all read through it. It follows the setup, and guesses nothing. */
export function readInputs(sources: Sources, setup: Setup, findings: Findings): Reading {
  const { roster, carried } = findings.about("applicants", () => applicantsOf(sources, setup, findings));
  const { problem, ...groups } = findings.about("groups", () => readGroups(sources, setup, roster, findings));
  const placement = findings.about(
    "programmes",
    () => roster && setup.placement && readPlacement(sources, roster, setup.placement, setup),
  );

  const reading = { roster, ...groups, placement };
  if (findings.blocked || !roster || !problem || !groups.capacities) return reading;

  const { groupNames } = groups.capacities;
  const tierNames = tierNamesOf(roster, setup);
  return { ...reading, inputs: { setup, roster, problem, groupNames, tierNames, carried, placement } };
}
