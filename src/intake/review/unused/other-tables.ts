import type { Area, CellRef } from "../../../common/address.ts";
import { groupBy } from "../../../common/collections.ts";
import { cellAt, crop, extentOf, isBlank, type Grid } from "../../../common/grid.ts";
import type { Sign } from "../../../messages/reading-facts.ts";
import type { Decision } from "../../decisions.ts";
import { GLANCE } from "../../limits.ts";
import { headerlessPartOn } from "../../parts/headerless-part.ts";
import { namesProgrammes, recogniseChoices } from "../../recognise/choices.ts";
import { hasClue } from "../../recognise/clues.ts";
import { holdsIds, RosterTerms } from "../../recognise/criterion-columns.ts";
import { LIKENESS, rosterCandidates, rosterLikeness, type RosterCandidate } from "../../recognise/find-rosters.ts";
import { blocksOn, findTables, type FoundRange } from "../../recognise/find-tables.ts";
import { foundTable } from "../../recognise/placement-setup.ts";
import { isCoded, profilesOf } from "../../recognise/profile.ts";
import { areaOfCell, cornerOf, gridsIn, overlapsAny, type Regions } from "../../regions.ts";
import { rangesIn, roleOf, type Areas, type Role } from "../../setup.ts";
import { isBlankRow } from "../../table.ts";
import { includesName } from "../../values/spellings.ts";
import type { Context } from "../context.ts";
import type { SignAt } from "./sign.ts";

// Tables that look like part of the round, but are not in its plan.

export interface UnusedTable {
  /** What it looks like: "withdrawals" is a list of applicants on a sheet whose name speaks of withdrawing. */
  role: Role | "withdrawals";
  cell: CellRef;
}

export type Found = Omit<FoundRange, "role"> & Pick<UnusedTable, "role">;

function glanceOf(grid: Grid): Grid {
  const top = grid.cells.findIndex((cells) => !isBlankRow(cells));
  return crop(grid, { sheet: grid.sheet, top: grid.top + Math.max(0, top), left: grid.left, ...GLANCE });
}

/** A table that names applicants of this round: their choices, a programme's ranking of them, or who has withdrawn. */
function aboutApplicants(grid: Grid, area: Area, { programmes }: Context, roster: RosterTerms): Found | undefined {
  const { table } = foundTable(crop(grid, area));
  const profiles = profilesOf(table);
  const id = profiles.find((profile) => !profile.isSerial && holdsIds(profile, roster));
  if (!id) return undefined;
  const texts = [grid.sheet, ...profiles.flatMap((profile) => [profile.label, ...profile.texts])];
  if (texts.some((text) => hasClue(text, "withdrawn"))) return { role: "withdrawals", area };
  const choices = programmes && recogniseChoices(table, programmes, id.name);
  if (!choices) return undefined;
  const isByHeadersAlone =
    choices.shape === "columns" && !profiles.some((profile) => namesProgrammes(profile, programmes));
  if (isByHeadersAlone) return undefined;
  const saysRanking = choices.columns.length === 1 && profiles.some(({ label }) => hasClue(label, "rank"));
  return { role: saysRanking ? "rankings" : "choices", area };
}

function looksLikeRoster(candidate: RosterCandidate, context: Context): boolean {
  const { setup, table } = candidate;
  const likeness = rosterLikeness(candidate);
  if (setup.layout === "rows" && setup.order.length > 0) return likeness >= LIKENESS.partial;
  if (likeness < LIKENESS.complete) return false;
  // Columns of mere words are more often the source of a drop-down than ranked lists, unless the roster is such lists.
  const mayBeDropDown = setup.layout === "columns" && context.setup.layout !== "columns";
  return !mayBeDropDown || profilesOf(table).every(isCoded);
}

/** Of a table that could be a second roster as well as a list about the first one's applicants. */
function likelierOf(second: RosterCandidate | undefined, about: Found | undefined): Found | undefined {
  if (!second || about?.role === "rankings") return about;
  if (about?.role === "withdrawals" && hasClue(about.area.sheet, "withdrawn")) return about;
  return { role: "roster", area: second.area };
}

/** `taken` are the areas in use on this sheet. */
function tablesOn(grid: Grid, taken: Area[], context: Context, roster: RosterTerms | undefined): Found[] {
  const page = roster && taken.length === 0 ? headerlessPartOn(grid, roster, context.setup) : undefined;
  if (page) return [{ role: "roster", area: page }];
  const found: Found[] = findTables([grid], taken);
  const rest = (): Area[] => [...taken, ...found.map(({ area }) => area)];
  const areas = taken.length === 0 ? [extentOf(grid)] : blocksOn(grid, rest());
  for (const area of areas) {
    const candidates = rosterCandidates(crop(grid, area), rest(), {}, context.programmes);
    const second = candidates.find((candidate) => looksLikeRoster(candidate, context));
    const about = roster && found.length === 0 ? aboutApplicants(grid, area, context, roster) : undefined;
    const table = likelierOf(second, about);
    if (table) found.push(table);
  }
  return found;
}

/** Whether leaving such a table unused could be a mistake. */
function matters(role: Found["role"], { setup }: Context): boolean {
  if (role === "capacities") return !setup.capacityRule;
  const isForPlacing = role === "programmes" || role === "choices" || role === "rankings";
  return !(isForPlacing && setup.groupsOnly);
}

function answersFor({ role, area }: Found, { setup }: Context): Decision[] {
  const ignoring: Decision = { kind: "ignore", name: area.sheet };
  if (role === "withdrawals") return [ignoring];
  if (role === "programmes" && !setup.placement) return [{ kind: "range", role, area }, { kind: "groupsOnly" }];
  if (role === "programmes") return [{ kind: "addProgrammes", area }, { kind: "range", role, area }, ignoring];
  if (role !== "roster") return [{ kind: "range", role, area }, ignoring];
  const adding: Decision[] = setup.id === undefined && setup.layout !== "columns" ? [] : [{ kind: "addRoster", area }];
  return [...adding, { kind: "range", role, area }, ignoring];
}

/** The longest of the ranked lists may run on beside a table that stands beneath the others. */
function reportListsRunningOn({ findings }: Context, grid: Grid, part: Area, taken: Area[]): void {
  const row = part.top + part.rows;
  if (!overlapsAny({ ...part, top: row, rows: 1 }, taken)) return;
  for (let column = part.left; column < part.left + part.columns; column++) {
    const at = { sheet: grid.sheet, row, column };
    const isTaken = overlapsAny(areaOfCell(at), taken);
    if (!isTaken && !isBlank(cellAt(grid, row, column))) findings.problem("listRunsOn", { at });
  }
}

function signOf({ role, area: { sheet } }: Found, { setup }: Context): Sign {
  if (role === "withdrawals") return { kind: "withdrawals", sheet };
  return role === "programmes" && !setup.placement
    ? { kind: "programmesAlone", sheet }
    : { kind: "table", sheet, role };
}

/** Nothing for a table that the user's setup leaves out on purpose. */
export function tableSigns(context: Context, table: Found): SignAt[] {
  if (!matters(table.role, context) || includesName(context.setup.ignored, table.area.sheet)) return [];
  return [{ sign: signOf(table, context), at: cornerOf(table.area), answers: answersFor(table, context) }];
}

/** The cells that are read, and the tables that are set aside. */
export function takenAreas(areas: Areas, regions: Regions): Area[] {
  const read = gridsIn(regions).map(({ grid }) => extentOf(grid));
  const setAside = rangesIn(areas).filter(([range]) => roleOf(range) === undefined);
  return [...read, ...setAside.map(([, area]) => area)];
}

export function findOtherTables(context: Context, grids: Grid[], areas: Areas, regions: Regions): Found[] {
  const { setup, findings } = context;
  const taken = groupBy(takenAreas(areas, regions), ({ sheet }) => sheet);
  const takenOn = ({ sheet }: Grid): Area[] => taken.get(sheet) ?? [];
  if (setup.layout === "columns") {
    const partsBySheet = groupBy(regions.roster, ({ sheet }) => sheet);
    for (const grid of grids) {
      for (const part of partsBySheet.get(grid.sheet) ?? [])
        findings.about("applicants", () => reportListsRunningOn(context, grid, extentOf(part), takenOn(grid)));
    }
  }

  return grids.flatMap((grid) => tablesOn(glanceOf(grid), takenOn(grid), context, context.terms));
}
