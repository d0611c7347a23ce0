import { textOf, type Grid } from "../../common/grid.ts";
import { headerAt, rowWithKinds } from "../headers.ts";
import { ProgrammeNames } from "../programmes/programme-names.ts";
import type { PlacementSetup, ProgrammeColumns, RankingColumns, Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { columnsOfKind } from "../vocabulary.ts";
import { bestFor, candidatesFor, FIT } from "./candidates.ts";
import { namesProgrammes, ranksProgramme, recogniseChoices } from "./choices.ts";
import { holdsNamesOf, recogniseCriterion, type RosterTerms } from "./criterion-columns.ts";
import { plainColumn } from "./format-1.ts";
import { recogniseHeader } from "./header-rows.ts";
import { glanceAt, profilesOf, type Profile } from "./profile.ts";

// The columns of the tables of programmes, choices and rankings.

export interface FoundTable {
  table: Table;
  twoHeaderRows?: true;
}

export function foundTable(grid: Grid): FoundTable {
  const found = recogniseHeader(grid);
  const plainRow = rowWithKinds(grid, ["programme", "capacity"]) ?? found.row;
  const isPlain = (["programme", "capacity"] as const).every(
    (kind) => columnsOfKind(grid.cells[plainRow] ?? [], kind).length > 0,
  );
  if (isPlain && plainRow !== found.top && plainRow !== found.row)
    return { table: glanceAt(grid, headerAt(grid, plainRow)) };
  return { table: glanceAt(grid, found), twoHeaderRows: found.twoRows || undefined };
}

export function namesIn(table: Table, header: string | undefined): ProgrammeNames {
  const column = header === undefined ? undefined : table.find(header);
  const texts = column === undefined ? [] : table.rows.map((row) => textOf(table.cell(row, column)));
  return new ProgrammeNames(texts.filter(Boolean));
}

/** How many columns of other tables name these programmes. */
export function mentions(programmes: ProgrammeNames, tables: Table[]): number {
  const speaksOfThem = (profile: Profile): boolean =>
    profile.content === "text" || profile.content === "number"
      ? (profile.content === "text" && namesProgrammes(profile, programmes)) || ranksProgramme(profile, programmes)
      : false;
  return tables.flatMap(profilesOf).filter(speaksOfThem).length;
}

/** The column by which `choosers` name the programmes, which may be a code and not the name. */
export function recogniseProgrammeName(table: Table, choosers: Table[]): string | undefined {
  const plain = plainColumn(table, "programme", "name", "id");
  const names = [plain, ...candidatesFor(table, "programme").map(({ name }) => name)].filter(
    (name) => name !== undefined,
  );
  const counts = names.map((name) => mentions(namesIn(table, name), choosers));
  const most = Math.max(0, ...counts);
  return most > 0 ? names[counts.indexOf(most)] : (plain ?? bestFor(table, "programme")?.name);
}

export function recognisePlaces(table: Table, name: string | undefined): string | undefined {
  const [best, next] = candidatesFor(table, "places", [name]).filter(({ fit }) => fit >= FIT.byContent);
  return plainColumn(table, "capacity") ?? (best?.fit >= FIT.byHeader || !next ? best?.name : undefined);
}

export function recogniseProgrammes(
  found: FoundTable,
  name: string | undefined,
  roster: RosterTerms,
): ProgrammeColumns {
  const { table, twoHeaderRows } = found;
  const plainPlaces = plainColumn(table, "capacity");
  const criteria = profilesOf(table).flatMap((profile) =>
    profile.name === name || profile.name === plainPlaces ? [] : (recogniseCriterion(profile, roster) ?? []),
  );
  const places = recognisePlaces(table, name);
  return { twoHeaderRows, name, places, criteria: criteria.filter(({ header }) => header !== places) };
}

/** The column that holds the roster's ids, under any header. */
export function recogniseIdIn(table: Table, roster: RosterTerms): string | undefined {
  const holdsIds = (profile: Profile): boolean => holdsNamesOf({ ...profile, content: "text" }, roster.ids);
  const holding = profilesOf(table).filter(holdsIds);
  const plain = plainColumn(table, "id");
  if (holding.length === 0 || holding.some(({ name }) => name === plain)) return plain ?? bestFor(table, "id")?.name;
  return holding.sort((a, b) => b.distinct - a.distinct)[0].name;
}

export function recogniseChoiceTable(
  { table, twoHeaderRows }: FoundTable,
  programmes: ProgrammeNames,
  roster: RosterTerms,
): Partial<PlacementSetup> {
  const id = recogniseIdIn(table, roster);
  const choiceTable = { id, twoHeaderRows };
  const [programme, order] = [plainColumn(table, "programme"), plainColumn(table, "preference", "rank")];
  if (programme && order) return { choiceTable, choiceShape: "rows", choiceColumns: [programme], choiceOrder: order };
  const found = recogniseChoices(table, programmes, id);
  return { choiceTable, choiceShape: found?.shape, choiceColumns: found?.columns ?? [], choiceOrder: found?.order };
}

export function recogniseRosterChoices(
  table: Table,
  setup: Setup,
  programmes: ProgrammeNames,
): Partial<PlacementSetup> {
  const taken = [setup.category, setup.status, ...setup.order.map(({ header }) => header), ...setup.rankColumns];
  const found = setup.layout === "columns" ? undefined : recogniseChoices(table, programmes, setup.id, taken);
  return {
    choiceTable: undefined,
    choiceShape: found?.shape,
    choiceColumns: found?.columns ?? [],
    choiceOrder: found?.order,
  };
}

export function recogniseRankings(table: Table, programmes: ProgrammeNames, roster: RosterTerms): RankingColumns {
  const id = recogniseIdIn(table, roster);
  const naming = profilesOf(table).find((profile) => profile.name !== id && namesProgrammes(profile, programmes));
  const programme = plainColumn(table, "programme") ?? naming?.name;
  const rank = plainColumn(table, "rank", "preference") ?? bestFor(table, "rankingRank", [id, programme])?.name;
  return { id, programme, rank };
}
