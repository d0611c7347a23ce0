import type { Area } from "../../common/address.ts";
import type { Grid } from "../../common/grid.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { regionsOf } from "../regions.ts";
import { rosterTable } from "../roster/join-parts.ts";
import {
  areasIn,
  partsOf,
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
import { holdsIds, RosterTerms } from "./criterion-columns.ts";
import { freeBlocks, type FreeBlock } from "./find-tables.ts";
import {
  foundProgrammes,
  foundTable,
  programmeNamesIn,
  recogniseChoiceTable,
  recogniseIdIn,
  recogniseProgrammeName,
  recogniseProgrammes,
  recogniseRankings,
  recogniseRosterChoices,
} from "./placement-setup.ts";
import { profileNamed, profilesOf, shortened, unheard } from "./profile.ts";

// The part of a proposal that concerns programmes, choices and rankings, once the roster is known.

/** The programmes under the names by which the rest of the workbook calls them. */
export function programmesIn(grids: Grid[], areas: Areas): { name?: string; names: ProgrammeNames } | undefined {
  const { programmes } = regionsOf(grids, areas, unheard());
  if (programmes.length === 0) return undefined;
  const taken = partsOf("programmes", areas).map(([, area]) => area);
  const choosers = freeBlocks(grids.map(shortened), taken).map((block) => block.table);
  const name = recogniseProgrammeName(foundTable(programmes[0]).table, choosers);
  return { name, names: programmeNamesIn(foundProgrammes(programmes, name).table, name) };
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
  const { name, places, criteria = [], sameColumns } = placement?.programmes ?? {};
  const decided = criteria.filter(({ header }) => stands(header));
  const settled = [...(ignored ?? []), ...decided.map(({ header }) => header)];
  return {
    ...fresh,
    sameColumns,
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
  const roster = rosterTerms(grids, plan);
  const found = programmesIn(grids, areas);
  if (!roster || !found) return { ...plan, setup: { ...setup, placement } };

  const programmeTable = foundProgrammes(regions.programmes, found.name);
  if (roles.includes("programmes")) {
    const fresh = recogniseProgrammes(programmeTable, found.name, roster);
    placement.programmes = keepingDecisions(fresh, setup, programmeTable.table);
  }
  const names = programmeNamesIn(programmeTable.table, placement.programmes?.name ?? found.name);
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

function holdsChoices({ grid, table }: FreeBlock, roster: RosterTerms, programmes: ProgrammeNames): boolean {
  if (grid.isHidden || hasClue(grid.sheet, "sideline", "notWish")) return false;
  const id = profileNamed(table, recogniseIdIn(table, roster));
  if (!id || !holdsIds(id, roster)) return false;
  const choices = recogniseChoices(table, programmes, id.name);
  if (!choices) return false;
  // One column of programmes could as well say where each applicant was placed.
  const labels = [grid.sheet, ...profilesOf(table).map(({ label }) => label)];
  return choices.columns.length > 1 || labels.some((label) => hasClue(label, "choice"));
}

/** A table apart from the roster that names its applicants and the programmes that they chose. */
function findChoiceTable(grids: Grid[], plan: Plan, programmes: ProgrammeNames): Area | undefined {
  const roster = rosterTerms(grids, plan);
  if (!roster) return undefined;
  return freeBlocks(grids, areasIn(plan.areas)).find((block) => holdsChoices(block, roster, programmes))?.area;
}

function hasChoices({ areas, setup }: Plan): boolean {
  const columns = setup.placement?.choiceColumns ?? [];
  return areas.choices !== undefined || columns.length > 0;
}

/** The plan with a placement, if the workbook has programmes and choices among them. */
export function withPlacementFound(grids: Grid[], plan: Plan, programmes: ProgrammeNames): Plan {
  const roles: Role[] = ["programmes", "choices", "rankings"];
  const placing = withPlacementRecognised(grids, plan, roles);
  if (hasChoices(placing)) return placing;
  const choices = findChoiceTable(grids, plan, programmes);
  if (!choices) return plan;
  return withPlacementRecognised(grids, { ...plan, areas: { ...plan.areas, choices } }, roles);
}
