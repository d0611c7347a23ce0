import type { Grid } from "../../common/grid.ts";
import { hasKind, headerAt, rowWithKinds } from "../headers.ts";
import { ProgrammeNames } from "../programmes/programme-names.ts";
import { programmeTable } from "../programmes/programme-table.ts";
import type { PlacementSetup, ProgrammeColumns, RankingColumns, Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { bestFor, candidatesFor, FIT } from "./candidates.ts";
import { type FoundChoices, marksProgramme, namesProgrammes, ranksProgramme, recogniseChoices } from "./choices.ts";
import { holdsIds, recogniseCriterion, type RosterTerms } from "./criterion-columns.ts";
import { plainColumn } from "./format-1.ts";
import { recogniseHeader } from "./header-rows.ts";
import { glanceAt, profilesOf, shortened, unheard, type Profile } from "./profile.ts";

// The columns of the tables of programmes, choices and rankings.

interface FoundTable {
  table: Table;
  twoHeaderRows?: true;
}

/** A table under its likeliest header. A row that plainly names programmes and places wins over any other. */
export function foundTable(grid: Grid): FoundTable {
  const found = recogniseHeader(grid);
  const plainRow = rowWithKinds(grid, ["programme", "capacity"]) ?? found.row;
  const cells = grid.cells[plainRow] ?? [];
  const isPlain = hasKind(cells, "programme") && hasKind(cells, "capacity");
  if (isPlain && plainRow !== found.top && plainRow !== found.row)
    return { table: glanceAt(grid, headerAt(grid, plainRow)) };
  return { table: glanceAt(grid, found), twoHeaderRows: found.twoRows || undefined };
}

/** All parts as one table, whose programmes stand under `name`. */
export function foundProgrammes(parts: Grid[], name: string | undefined): FoundTable {
  const first = foundTable(parts[0]);
  if (parts.length === 1) return first;
  const { twoHeaderRows } = first;
  return { table: programmeTable(parts.map(shortened), { name, twoHeaderRows }, unheard()), twoHeaderRows };
}

export function programmeNamesIn(table: Table, header: string | undefined): ProgrammeNames {
  return new ProgrammeNames(table.textsIn(table.find(header)).filter(Boolean));
}

/** How many columns of other tables name these programmes. */
export function mentions(programmes: ProgrammeNames, tables: Table[]): number {
  const speaksOfThem = (profile: Profile): boolean => {
    if (profile.content === "number") return ranksProgramme(profile, programmes);
    if (profile.content !== "text") return false;
    return [namesProgrammes, ranksProgramme, marksProgramme].some((test) => test(profile, programmes));
  };
  return tables.flatMap(profilesOf).filter(speaksOfThem).length;
}

/** The column by which `choosers` name the programmes, which may be a code and not the name. */
export function recogniseProgrammeName(table: Table, choosers: Table[]): string | undefined {
  const plain = plainColumn(table, "programme", "name", "id");
  const names = [plain, ...candidatesFor(table, "programme").map(({ name }) => name)].filter(
    (name) => name !== undefined,
  );
  const counts = names.map((name) => mentions(programmeNamesIn(table, name), choosers));
  const most = Math.max(0, ...counts);
  return most > 0 ? names[counts.indexOf(most)] : (plain ?? bestFor(table, "programme")?.name);
}

/** Without a header that says so, only the sole column of counts is proposed. */
export function recognisePlaces(table: Table, name: string | undefined): string | undefined {
  const plain = plainColumn(table, "capacity");
  if (plain !== undefined) return plain;
  const likely = candidatesFor(table, "places", [name]).filter(({ fit }) => fit >= FIT.byContent);
  return likely.length === 1 ? likely[0].name : likely.find(({ fit }) => fit >= FIT.byHeader)?.name;
}

export function recogniseProgrammes(
  found: FoundTable,
  name: string | undefined,
  roster: RosterTerms,
): ProgrammeColumns {
  const { table, twoHeaderRows } = found;

  const places = recognisePlaces(table, name);
  const others = profilesOf(table).filter((profile) => profile.name !== name && profile.name !== places);
  const criteria = others.flatMap((profile) => recogniseCriterion(profile, roster) ?? []);
  return { twoHeaderRows, name, places, criteria };
}

/** The column that holds the roster's ids, under any header. */
export function recogniseIdIn(table: Table, roster: RosterTerms): string | undefined {
  const holding = profilesOf(table).filter((profile) => holdsIds(profile, roster));
  const plain = plainColumn(table, "id");
  if (holding.length === 0 || holding.some(({ name }) => name === plain)) return plain ?? bestFor(table, "id")?.name;
  return holding.sort((a, b) => b.distinct - a.distinct)[0].name;
}

function choiceSetup(found: FoundChoices | undefined): Partial<PlacementSetup> {
  return { choiceShape: found?.shape, choiceColumns: found?.columns ?? [], choiceOrder: found?.order };
}

export function recogniseChoiceTable(
  { table, twoHeaderRows }: FoundTable,
  programmes: ProgrammeNames,
  roster: RosterTerms,
): Partial<PlacementSetup> {
  const id = recogniseIdIn(table, roster);
  const choiceTable = { id, twoHeaderRows };
  const programme = plainColumn(table, "programme");
  const order = plainColumn(table, "preference", "rank");
  if (programme && order) return { choiceTable, choiceShape: "rows", choiceColumns: [programme], choiceOrder: order };
  return { choiceTable, ...choiceSetup(recogniseChoices(table, programmes, id)) };
}

export function recogniseRosterChoices(
  table: Table,
  setup: Setup,
  programmes: ProgrammeNames,
): Partial<PlacementSetup> {
  const taken = [setup.category, setup.status, ...setup.order.map(({ header }) => header), ...setup.rankColumns];
  const found = setup.layout === "columns" ? undefined : recogniseChoices(table, programmes, setup.id, taken);
  return { choiceTable: undefined, ...choiceSetup(found) };
}

export function recogniseRankings(table: Table, programmes: ProgrammeNames, roster: RosterTerms): RankingColumns {
  const id = recogniseIdIn(table, roster);
  const naming = profilesOf(table).find((profile) => profile.name !== id && namesProgrammes(profile, programmes));
  const programme = plainColumn(table, "programme") ?? naming?.name;
  const rank = plainColumn(table, "rank", "preference") ?? bestFor(table, "rankingRank", [id, programme])?.name;
  return { id, programme, rank };
}
