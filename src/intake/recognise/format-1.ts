import type { Grid } from "../../common/grid.ts";
import { firstWideRow, headerAt, rowWithKinds } from "../headers.ts";
import { EITHER_OR_SLASH, RosterNames } from "../programmes/criteria.ts";
import type { Regions } from "../regions.ts";
import { rosterHeader } from "../roster/join-parts.ts";
import type { CriterionColumn, CriterionUse, PlacementSetup, ProgrammeColumns, Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { columnsOfKind, isKind, type HeaderKind } from "../vocabulary.ts";
import { glanceAt } from "./profile.ts";

// Format 1 stored no columns for the tables of programmes, choices and rankings: each run found them by these rules.
// Rounds saved in it must be read the same way for ever, so nothing here may learn anything new.

const MINIMUM_HEADER =
  /^(?:min(?:imum)?\b\.?|min_|required\b|最低|必要)\s*(.+)$|^(.+?)[\s_]*(?:\(?\bmin(?:imum)?\.?\)?|下限|最低点?|>=|≥)$/i;
const USES: [HeaderKind, CriterionUse][] = [
  ["allowed", "allowed"],
  ["category", "allowed"],
  ["excluded", "excluded"],
  ["ranking", "ranking"],
  ["criteria", "requirements"],
];

function tableWith(grid: Grid, kinds: HeaderKind[]): Table {
  return glanceAt(grid, headerAt(grid, rowWithKinds(grid, kinds) ?? firstWideRow(grid)));
}

/** The first column of the first of the kinds that the table has. */
export function plainColumn(table: Table, ...kinds: HeaderKind[]): string | undefined {
  const [column] = kinds.flatMap((kind) => columnsOfKind(table.headers, kind));
  return table.names[column];
}

/** What a header such as "Min GPA", "GPA" or "Ruled out" says that its column is. */
export function plainCriterion(header: string, roster: RosterNames): Omit<CriterionColumn, "header"> | undefined {
  const use = USES.find(([kind]) => isKind(header, kind))?.[1];
  if (use) return { use };
  if (header === "" || isKind(header, "id")) return undefined;
  const [, after, before] = MINIMUM_HEADER.exec(header.normalize("NFKC")) ?? [];
  const named = after ?? before;
  const whole = named ?? header;
  const of = roster.exactly(whole) ? [whole] : whole.split(EITHER_OR_SLASH);
  return named !== undefined || of.every((name) => roster.exactly(name)) ? { use: "minimum", of } : undefined;
}

function programmeColumns(grid: Grid, roster: RosterNames): ProgrammeColumns {
  const table = tableWith(grid, ["programme", "name", "id", "capacity"]);
  const [name, places] = [plainColumn(table, "programme", "name", "id"), plainColumn(table, "capacity")];
  const criteria = table.names.flatMap((header, column) => {
    const criterion = header === name || header === places ? undefined : plainCriterion(table.headers[column], roster);
    return criterion ? { header, ...criterion } : [];
  });
  const allowsTwice = criteria.filter(({ use }) => use === "allowed").length > 1;
  return { name, places, criteria, lastAllowedOnly: allowsTwice || undefined };
}

function choiceTable(grid: Grid): Partial<PlacementSetup> {
  const table = tableWith(grid, ["id", "preference", "rank", "programme"]);
  const programme = plainColumn(table, "programme");
  return {
    choiceTable: { id: plainColumn(table, "id") },
    choiceShape: "rows",
    choiceColumns: programme === undefined ? [] : [programme],
    // Format 1 needed this column. Naming it gets its absence reported.
    choiceOrder: plainColumn(table, "preference", "rank") ?? "Preference",
  };
}

/** The setup with the columns that it does not store. One of format 2 comes back as it is. */
export function withFormat1Columns(setup: Setup, regions: Regions): Setup {
  const [roster] = regions.roster;
  if (!setup.placement || !roster) return setup;
  const placement = { ...setup.placement };
  if (regions.programmes.length > 0 && !placement.programmes) {
    const names = new RosterNames(glanceAt(roster, rosterHeader(roster, setup)));
    placement.programmes = programmeColumns(regions.programmes[0], names);
  }
  if (regions.choices && !placement.choiceTable) Object.assign(placement, choiceTable(regions.choices));
  if (regions.rankings && !placement.rankings) {
    const table = tableWith(regions.rankings, ["id", "rank", "preference", "programme"]);
    const [id, programme] = [plainColumn(table, "id"), plainColumn(table, "programme")];
    placement.rankings = { id, programme, rank: plainColumn(table, "rank", "preference") };
  }
  return { ...setup, placement };
}
