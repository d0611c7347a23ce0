import { overlaps, type Area } from "../../common/address.ts";
import type { Grid } from "../../common/grid.ts";
import { withRosterPart, withTableAside } from "../plans.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { regionsOf } from "../regions.ts";
import { rosterTable } from "../roster/join-parts.ts";
import {
  EMPTY_SETUP,
  rangesIn,
  type Areas,
  type PlacementSetup,
  type Plan,
  type ProgrammeColumns,
  type Role,
  type Setup,
} from "../setup.ts";
import type { Table } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import { recogniseChoices } from "./choices.ts";
import { hasClue } from "./clues.ts";
import { holdsNamesOf, RosterTerms } from "./criterion-columns.ts";
import { likeliestRoster, rosterCandidates, rosterLikeness } from "./find-rosters.ts";
import { findTables, freeBlocks, wholeOf, type FoundRange } from "./find-tables.ts";
import {
  foundTable,
  namesIn,
  recogniseChoiceTable,
  recogniseIdIn,
  recogniseProgrammeName,
  recogniseProgrammes,
  recogniseRankings,
  recogniseRosterChoices,
} from "./placement-setup.ts";
import { profileNamed, profilesOf, shortened, unheard } from "./profile.ts";
import { recogniseRoster, type Given } from "./roster-setup.ts";
import { spreadRoster } from "./spread-roster.ts";

// Looks at a workbook once and proposes a plan. Reading follows the plan, so a better proposal changes no saved round.

function gridOf(grids: Grid[], { sheet }: Area): Grid {
  return grids.find((grid) => grid.sheet === sheet)!;
}

/** The programmes under the names by which the rest of the workbook calls them. */
function programmesIn(grids: Grid[], areas: Areas): { name?: string; names: ProgrammeNames } | undefined {
  const { programmes } = regionsOf(grids, areas, unheard());
  if (!programmes || !areas.programmes) return undefined;
  const { table } = foundTable(programmes);
  const choosers = freeBlocks(grids.map(shortened), [areas.programmes]).map((block) => block.table);
  const name = recogniseProgrammeName(table, choosers);
  return { name, names: namesIn(table, name) };
}

function rosterTerms(grids: Grid[], { setup, areas }: Plan): RosterTerms | undefined {
  const { roster } = regionsOf(grids, areas, unheard());
  return roster.length > 0 ? new RosterTerms(rosterTable(roster.map(shortened), setup, unheard()), setup) : undefined;
}

/** What the user has said of a column holds for another table of programmes that has it too. */
function keepingDecisions(
  fresh: ProgrammeColumns,
  { placement, confirmed, ignored }: Setup,
  table: Table,
): ProgrammeColumns {
  const stands = (header: string | undefined): boolean =>
    header !== undefined && includesName(confirmed, header) && table.find(header) !== undefined;
  const { name, places, criteria = [] } = placement?.programmes ?? {};
  const decided = criteria.filter(({ header }) => stands(header));
  const settled = [...(ignored ?? []), ...decided.map(({ header }) => header)];
  return {
    ...fresh,
    name: stands(name) ? name : fresh.name,
    places: stands(places) ? places : fresh.places,
    criteria: [...decided, ...fresh.criteria.filter(({ header }) => !includesName(settled, header))],
  };
}

/** The plan with the columns of the given tables proposed afresh. Choices in the roster count as "choices". */
export function withPlacementRecognised(grids: Grid[], plan: Plan, roles: Role[]): Plan {
  const { setup, areas } = plan;
  const placement: PlacementSetup = { scores: [], choiceColumns: [], ...setup.placement };
  const regions = regionsOf(grids, areas, unheard());
  const [roster, found] = [rosterTerms(grids, plan), programmesIn(grids, areas)];
  if (!roster || !found || !regions.programmes) return { ...plan, setup: { ...setup, placement } };

  const programmeTable = foundTable(regions.programmes);
  if (roles.includes("programmes")) {
    const fresh = recogniseProgrammes(programmeTable, found.name, roster);
    placement.programmes = keepingDecisions(fresh, setup, programmeTable.table);
  }
  const names = namesIn(programmeTable.table, placement.programmes?.name ?? found.name);
  if (roles.includes("rankings")) {
    placement.rankings = regions.rankings && recogniseRankings(foundTable(regions.rankings).table, names, roster);
  }
  if (!roles.includes("choices")) return { ...plan, setup: { ...setup, placement } };
  const choices = regions.choices
    ? recogniseChoiceTable(foundTable(regions.choices), names, roster)
    : recogniseRosterChoices(roster.table, setup, names);
  const rowPerChoice = (choices.choiceShape === "rows" && !regions.choices) || undefined;
  return { ...plan, setup: { ...setup, rowPerChoice, placement: { ...placement, ...choices } } };
}

/** The plan with its roster's columns proposed afresh, after another roster or layout was chosen. */
export function withRosterRecognised(grids: Grid[], plan: Plan, given: Given): Plan {
  const { protocol, statistic, capacityRule, seatsMadeFor, seatEveryone, explanations, placement, groupsOnly } =
    plan.setup;
  const [first, ...more] = regionsOf(grids, plan.areas, unheard()).roster;
  if (!first) return { ...plan, setup: { ...plan.setup, layout: given.layout ?? plan.setup.layout } };
  const { setup, categoryByContent } = recogniseRoster(first, given, programmesIn(grids, plan.areas)?.names);
  const bySheets = more.length > 0 && !setup.categoryFrom && (setup.category === undefined || categoryByContent);
  const categories: Partial<Setup> = bySheets ? { category: undefined, categoryFrom: "sheet" } : {};
  const kept = { protocol, statistic, capacityRule, seatsMadeFor, seatEveryone, explanations, placement, groupsOnly };
  return { ...plan, setup: { ...setup, ...categories, ...kept } };
}

/** A table beside the roster that names its applicants and the programmes: their choices, or the programmes' rankings. */
function findListTables(grids: Grid[], plan: Plan, programmes: ProgrammeNames): Areas {
  const roster = rosterTerms(grids, plan);
  const areas: Areas = {};
  const taken = rangesIn(plan.areas).map(([, area]) => area);
  for (const { area, table } of roster ? freeBlocks(grids, taken) : []) {
    const id = profileNamed(table, recogniseIdIn(table, roster!));
    const found =
      id && holdsNamesOf({ ...id, content: "text" }, roster!.ids) && recogniseChoices(table, programmes, id.name);
    if (!found || hasClue(area.sheet, "sideline", "notWish") || gridOf(grids, area).isHidden) continue;
    const labels = [area.sheet, ...profilesOf(table).map(({ label }) => label)];
    const saysChoices = found.columns.length > 1 || labels.some((label) => hasClue(label, "choice"));
    if (saysChoices) areas.choices ??= area;
  }
  return areas;
}

function withPlacement(grids: Grid[], plan: Plan, programmes: ProgrammeNames): Plan {
  const all: Role[] = ["programmes", "choices", "rankings"];
  let placing = withPlacementRecognised(grids, plan, all);
  if (placing.setup.placement?.choiceColumns.length === 0 && !plan.areas.choices) {
    const areas = { ...plan.areas, ...findListTables(grids, plan, programmes) };
    placing = withPlacementRecognised(grids, { ...plan, areas }, all);
  }
  const hasChoices = placing.areas.choices !== undefined || !!placing.setup.placement?.choiceColumns.length;
  return hasChoices ? placing : plan;
}

function withRoster(grids: Grid[], areas: Areas, tables: FoundRange[], given: Given): Plan {
  const programmes = programmesIn(grids, areas)?.names;
  const named = rangesIn(areas).flatMap(([, area]) => (tables.some((table) => table.area === area) ? [] : area));
  const others = [...tables.map(wholeOf), ...named];
  const candidates = grids.flatMap((grid) => rosterCandidates(grid, others, given, programmes));
  const first = likeliestRoster(candidates, given);
  const spread = first && spreadRoster(first, candidates);
  let plan: Plan = { setup: spread?.setup ?? EMPTY_SETUP, areas, lost: [] };
  for (const area of spread?.areas ?? []) plan = withRosterPart(plan, area);
  return tables.flatMap(({ header }) => header ?? []).reduce(withTableAside, plan);
}

/** A table of ids, programmes and numbers is the roster itself, if the workbook has no other. */
function unlessRoster(grids: Grid[], tables: FoundRange[], given: Known): FoundRange[] {
  const isList = ({ role }: FoundRange): boolean => role === "choices" || role === "rankings";
  if (!tables.some(isList)) return tables;
  const areas = [...tables.map(wholeOf), ...rangesIn(given.areas ?? {}).map(([, area]) => area)];
  const candidates = grids.flatMap((grid) => rosterCandidates(grid, areas, given));
  return candidates.some((candidate) => rosterLikeness(candidate, given) >= 2)
    ? tables
    : tables.filter((table) => !isList(table));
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
  const named = rangesIn(known.areas ?? {}).map(([, area]) => area);
  const found = findTables(
    grids,
    named.filter((area) => area !== known.areas?.roster),
  );
  const tables = known.areas?.roster
    ? found.filter(({ role, area }) => !isWithin(role, area, known.areas!.roster!))
    : unlessRoster(grids, found, known);
  const areas: Areas = { ...known.areas };
  for (const { role, area } of tables) areas[role] ??= area;
  const displaced = tables.filter(({ role }) => known.areas?.[role]).map(({ area }) => area);

  const plan = areas.roster
    ? withRosterRecognised(grids, { setup: EMPTY_SETUP, areas, lost: [] }, known)
    : withRoster(grids, areas, tables, known);
  const programmes = programmesIn(grids, areas)?.names;
  return { ...(programmes ? withPlacement(grids, plan, programmes) : plan), displaced };
}

/** A list of choices that was found inside the named roster is that roster. */
function isWithin(role: Role, area: Area, roster: Area): boolean {
  return (role === "choices" || role === "rankings") && overlaps(area, roster);
}
