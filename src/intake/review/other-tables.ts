import { overlaps, type Area, type CellRef } from "../../common/address.ts";
import { cellAt, crop, extentOf, isBlank, type Grid } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import { GLANCE } from "../limits.ts";
import { namesProgrammes, recogniseChoices } from "../recognise/choices.ts";
import { hasClue } from "../recognise/clues.ts";
import { holdsNamesOf, RosterTerms } from "../recognise/criterion-columns.ts";
import { rosterCandidates, rosterLikeness, type RosterCandidate } from "../recognise/find-rosters.ts";
import { blocksOn, findTables, type FoundRange } from "../recognise/find-tables.ts";
import { foundTable } from "../recognise/placement-setup.ts";
import { profilesOf } from "../recognise/profile.ts";
import type { Regions } from "../regions.ts";
import { rangesIn, roleOf, type Areas, type Role } from "../setup.ts";
import { includesName } from "../values/spellings.ts";
import type { Context } from "./context.ts";

// Tables that look like part of the round, but are not in its plan.

export interface UnusedTable {
  /** What it looks like: "withdrawals" is a list of applicants on a sheet whose name speaks of withdrawing. */
  role: Role | "withdrawals";
  cell: CellRef;
}

type Found = Omit<FoundRange, "role"> & Pick<UnusedTable, "role">;

function glanceOf(grid: Grid): Grid {
  const top = grid.cells.findIndex((cells) => !cells.every(isBlank));
  return crop(grid, { sheet: grid.sheet, top: grid.top + Math.max(0, top), left: grid.left, ...GLANCE });
}

/** A table that names applicants of this round: their choices, a programme's ranking of them, or who has withdrawn. */
function aboutApplicants(grid: Grid, area: Area, { programmes }: Context, roster: RosterTerms): Found | undefined {
  const { table } = foundTable(crop(grid, area));
  const profiles = profilesOf(table);
  const id = profiles.find((profile) => !profile.isSerial && holdsNamesOf({ ...profile, content: "text" }, roster.ids));
  if (!id) return undefined;
  const texts = [grid.sheet, ...profiles.flatMap((profile) => [profile.label, ...profile.texts])];
  if (texts.some((text) => hasClue(text, "withdrawn"))) return { role: "withdrawals", area };
  const choices = programmes && recogniseChoices(table, programmes, id.name);
  if (!choices || (!profiles.some((profile) => namesProgrammes(profile, programmes)) && choices.shape === "columns"))
    return undefined;
  const saysRanking = choices.columns.length === 1 && profiles.some(({ label }) => hasClue(label, "rank"));
  return { role: saysRanking ? "rankings" : "choices", area };
}

function looksLikeRoster(candidate: RosterCandidate, context: Context): boolean {
  const { setup, table } = candidate;
  if (setup.layout === "rows" && setup.order.length > 0) return rosterLikeness(candidate) >= 2;
  // Columns of mere words are more often the source of a drop-down than ranked lists.
  const holdsIds =
    context.setup.layout === "columns" || profilesOf(table).every(({ pattern }) => pattern.includes("0"));
  return rosterLikeness(candidate) >= 3 && (setup.layout !== "columns" || holdsIds);
}

function tablesOn(grid: Grid, taken: Area[], context: Context, roster: RosterTerms | undefined): Found[] {
  const found: Found[] = findTables([grid], taken);
  const rest = (): Area[] => [...taken, ...found.map(({ area }) => area)];
  const isFree = !taken.some(({ sheet }) => sheet === grid.sheet);
  const areas = isFree ? [extentOf(grid)] : blocksOn(grid, rest());
  for (const area of areas) {
    const candidates = rosterCandidates(crop(grid, area), rest(), {}, context.programmes);
    const second = candidates.find((candidate) => looksLikeRoster(candidate, context));
    const about = roster && found.length === 0 ? aboutApplicants(grid, area, context, roster) : undefined;
    if (about?.role === "withdrawals" && hasClue(grid.sheet, "withdrawn")) found.push(about);
    else if (second && about?.role !== "rankings") found.push({ role: "roster", area: second.area });
    else if (about) found.push(about);
  }
  return found;
}

/** Whether leaving such a table unused could be a mistake. */
function matters(role: Found["role"], { setup }: Context): boolean {
  if (role === "capacities") return !setup.capacityRule;
  return !(setup.groupsOnly && (role === "programmes" || role === "choices" || role === "rankings"));
}

function answersFor({ role, area }: Found, { setup }: Context): Decision[] {
  const ignoring: Decision = { kind: "ignore", name: area.sheet };
  if (role === "withdrawals") return [ignoring];
  if (role === "programmes" && !setup.placement) return [{ kind: "range", role, area }, { kind: "groupsOnly" }];
  if (role !== "roster") return [{ kind: "range", role, area }, ignoring];
  const adding: Decision[] = setup.id === undefined && setup.layout !== "columns" ? [] : [{ kind: "addRoster", area }];
  return [...adding, { kind: "range", role, area }, ignoring];
}

/** The longest of the ranked lists may run on beside a table that stands beneath the others. */
function warnOfCellsBeneath({ findings }: Context, grid: Grid, part: Area, taken: Area[]): void {
  const row = part.top + part.rows;
  for (let column = part.left; column < part.left + part.columns; column++) {
    const own = { sheet: grid.sheet, top: row, left: column, rows: 1, columns: 1 };
    const beside = taken.some((area) => overlaps(area, { ...part, top: row, rows: 1 }));
    if (beside && !isBlank(cellAt(grid, row, column)) && !taken.some((area) => overlaps(area, own))) {
      findings.problem("listRunsOn", { at: { sheet: grid.sheet, row, column } });
    }
  }
}

export function reviewOtherTables(context: Context, grids: Grid[], areas: Areas, regions: Regions): UnusedTable[] {
  const { findings, setup, sources } = context;
  const { roster: parts, ...others } = regions;
  const asides = rangesIn(areas).flatMap(([range, area]) => (roleOf(range) ? [] : area));
  const taken = [...[...parts, ...Object.values(others)].map(extentOf), ...asides];
  for (const part of setup.layout === "columns" ? parts : []) {
    warnOfCellsBeneath(
      context,
      grids.find(({ sheet }) => sheet === part.sheet)!,
      extentOf(part),
      taken,
    );
  }

  const roster = sources.roster && new RosterTerms(sources.roster, setup);
  const found = grids.flatMap((grid) => tablesOn(glanceOf(grid), taken, context, roster));
  return found.map((table) => {
    const { role, area } = table;
    const cell = { sheet: area.sheet, row: area.top, column: area.left };
    if (matters(role, context) && !includesName(setup.ignored, area.sheet)) {
      const place = { at: cell, answers: answersFor(table, context) };
      if (role === "withdrawals") findings.warning("withdrawalsUnused", { ...place, sheet: area.sheet });
      else if (role === "programmes" && !setup.placement)
        findings.question("programmesWithoutChoices", { ...place, sheet: area.sheet });
      else findings.question("tableUnused", { ...place, sheet: area.sheet, role });
    }
    return { role, cell };
  });
}
