import { overlaps, type Area } from "../../common/address.ts";
import type { Grid } from "../../common/grid.ts";
import { withParts, withTableAside } from "../plans.ts";
import { regionsOf } from "../regions.ts";
import { areasIn, EMPTY_SETUP, type Areas, type Plan, type Setup } from "../setup.ts";
import { includesName } from "../values/spellings.ts";
import { likeliestRoster, LIKENESS, rosterCandidates, rosterLikeness } from "./find-rosters.ts";
import { findTables, wholeOf, type FoundRange } from "./find-tables.ts";
import { unheard } from "./profile.ts";
import { programmesIn, withPlacementFound } from "./propose-placement.ts";
import { recogniseRoster, type Given } from "./roster-setup.ts";
import { furtherProgrammes } from "./spread-programmes.ts";
import { spreadRoster } from "./spread-roster.ts";

export { withPlacementRecognised } from "./propose-placement.ts";

// Looks at a workbook once and proposes a plan. Reading follows the plan, so a better proposal changes no saved round.

/** The plan with its roster's columns proposed afresh, after another roster or layout was chosen. */
export function withRosterRecognised(grids: Grid[], plan: Plan, given: Given): Plan {
  const { protocol, statistic, capacityRule, seatsMadeFor, seatEveryone, explanations, placement, groupsOnly } =
    plan.setup;
  const [first, ...more] = regionsOf(grids, plan.areas, unheard()).roster;
  if (!first) return { ...plan, setup: { ...plan.setup, layout: given.layout ?? plan.setup.layout } };
  const { setup, categoryByContent } = recogniseRoster(first, given, programmesIn(grids, plan.areas)?.names);
  const namesCategories = setup.categoryFrom !== undefined || (setup.category !== undefined && !categoryByContent);
  const bySheets = more.length > 0 && !namesCategories;
  const categories: Partial<Setup> = bySheets ? { category: undefined, categoryFrom: "sheet" } : {};
  const kept = { protocol, statistic, capacityRule, seatsMadeFor, seatEveryone, explanations, placement, groupsOnly };
  const { readAs, closedParts, struckProgrammes, letters } = plan.setup;
  return { ...plan, setup: { ...setup, ...categories, ...kept, readAs, closedParts, struckProgrammes, letters } };
}

/** A plan of the `areas`, with the likeliest roster that the other `tables` leave. */
function withRosterFound(grids: Grid[], areas: Areas, tables: FoundRange[], given: Given): Plan {
  const programmes = programmesIn(grids, areas)?.names;
  const named = areasIn(areas).filter((area) => !tables.some((table) => table.area === area));
  const others = [...tables.map(wholeOf), ...named];
  const candidates = grids.flatMap((grid) => rosterCandidates(grid, others, given, programmes));
  const first = likeliestRoster(candidates, given);
  const spread = first && spreadRoster(first, candidates);
  let plan = withParts({ setup: spread?.setup ?? EMPTY_SETUP, areas, lost: [] }, "roster", spread?.areas ?? []);
  for (const { header } of tables) {
    if (header) plan = withTableAside(plan, header);
  }
  return plan;
}

function listsApplicants({ role }: FoundRange): boolean {
  return role === "choices" || role === "rankings";
}

/** A table of ids, programmes and numbers is the roster itself if the user has named it so, or there is no other. */
function tablesBesideRoster(grids: Grid[], known: Known): FoundRange[] {
  const { roster, ...others } = known.areas ?? {};
  const named = areasIn(others);
  const tables = findTables(grids, named);
  if (roster) return tables.filter((table) => !(listsApplicants(table) && overlaps(table.area, roster)));
  if (!tables.some(listsApplicants)) return tables;
  const taken = [...tables.map(wholeOf), ...named];
  const candidates = grids.flatMap((grid) => rosterCandidates(grid, taken, known));
  const hasOtherRoster = candidates.some((candidate) => rosterLikeness(candidate, known) >= LIKENESS.partial);
  return hasOtherRoster ? tables : tables.filter((table) => !listsApplicants(table));
}

export interface Known extends Given {
  /** Ranges that the user has named. */
  areas?: Areas;
  /** Sheets that she has said play no part. */
  ignored?: string[];
}

/** The roster is sought first on the first sheet given. `displaced` are tables for whose role she named another. */
export function proposePlan(allGrids: Grid[], known: Known = {}): Plan & { displaced: Area[] } {
  const grids = allGrids.filter(({ sheet }) => !includesName(known.ignored, sheet));
  const tables = tablesBesideRoster(grids, known);
  const firsts: Areas = { ...known.areas };
  for (const { role, area } of tables) firsts[role] ??= area;
  const further = known.areas?.programmes ? [] : furtherProgrammes(grids, firsts);
  const { areas } = withParts({ setup: EMPTY_SETUP, areas: firsts, lost: [] }, "programmes", further);
  const displaced = tables.filter(({ role }) => known.areas?.[role]).map(({ area }) => area);

  const plan = areas.roster
    ? withRosterRecognised(grids, { setup: EMPTY_SETUP, areas, lost: [] }, known)
    : withRosterFound(grids, areas, tables, known);
  const programmes = programmesIn(grids, areas)?.names;
  if (!programmes) return { ...plan, displaced };
  return { ...withPlacementFound(grids, plan, programmes), displaced };
}
