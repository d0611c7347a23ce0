import { allCriteria, columnsTestedBy } from "../../engine/placement/criteria.ts";
import type { Words } from "../../messages/index.ts";
import type { Reading } from "../inputs.ts";
import { closingRules } from "../leave-out.ts";
import { emailColumns, nameColumns } from "../roster/contact-columns.ts";
import { headsListRanks } from "../roster/ranked-lists.ts";
import type { Roster } from "../roster/roster.ts";
import { withdrawalHeaders } from "../roster/withdrawals.ts";
import type { LeaveOutRule, PlacementSetup, Setup } from "../setup.ts";
import type { Sources } from "../sources.ts";
import type { Table } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import { isKind } from "../vocabulary.ts";

// Every column of every table in use, with what it is used for.

type Use = keyof Words["uses"];
export type TableRole = "roster" | "programmes" | "choices" | "rankings";

export interface TableAccount {
  role: TableRole;
  /** A column with no uses is not used. */
  columns: { name: string; uses: Use[] }[];
}

type Uses = [use: Use, headers: (string | undefined)[]][];

function listUses({ names, headers }: Table, setup: Setup): Uses {
  const ranks = setup.listRanks ?? names[headers.findIndex(headsListRanks)];
  const lists = names.filter((name) => name !== ranks && !isKind(name, "notes") && !includesName(setup.ignored, name));
  return [
    ["order", [ranks]],
    ["list", lists],
  ];
}

function choiceUses({ choiceColumns, choiceShape, choiceOrder }: PlacementSetup): Uses {
  return [
    ["choices", choiceColumns],
    ["choiceOrder", choiceShape === "rows" ? [choiceOrder] : []],
  ];
}

function rosterUses(sources: Sources, setup: Setup, { placement }: Reading): Uses {
  const order = setup.layout === "rows" ? setup.order.map(({ header }) => header) : [];
  return [
    ["id", [setup.id]],
    ["category", setup.layout === "rows" ? [setup.category] : []],
    ["order", order.slice(0, 1)],
    ["tieBreak", order.slice(1)],
    ["categoryRanks", setup.layout === "rank-columns" ? setup.rankColumns : []],
    ["status", withdrawalHeaders(setup)],
    ["leaveOut", setup.leaveOut?.map(({ header }) => header) ?? []],
    ["latest", [setup.latest?.person, setup.latest?.time]],
    ["speed", [setup.speed]],
    ["tier", [setup.tier]],
    ["cost", [setup.cost]],
    ["tieBreaker", [setup.tieBreaker?.header]],
    ["score", setup.placement?.scores.map(({ header }) => header) ?? []],
    ["criterion", columnsTestedBy(allCriteria(placement?.programmes ?? []))],
    ...(setup.placement && !sources.choices ? choiceUses(setup.placement) : []),
    ["carried", setup.carry],
    ["contact", [setup.contacts?.name, setup.contacts?.email]],
  ];
}

function programmeUses({ programmes }: PlacementSetup, closing: LeaveOutRule[]): Uses {
  const criteria = programmes?.criteria.map(({ use, header }): Uses[number] => [use, [header]]) ?? [];
  return [
    ["programme", [programmes?.name]],
    ["places", [programmes?.places]],
    ["leaveOut", closing.map(({ header }) => header)],
    ...criteria,
  ];
}

function accountOf(role: TableRole, table: Table | undefined, uses: (table: Table) => Uses): TableAccount[] {
  if (!table) return [];
  const columns = table.names.map((name) => ({ name, uses: [] as Use[] }));
  for (const [use, headers] of uses(table)) {
    for (const header of headers) {
      const column = table.find(header);
      if (column !== undefined) columns[column].uses.push(use);
    }
  }
  return [{ role, columns: columns.filter(({ name }) => name !== "") }];
}

/** Told only after the review, which must still search these columns for withdrawals like any that is not used. */
export function withContactColumns(
  tables: TableAccount[],
  { table, entries }: Roster,
  { contacts: chosen }: Setup,
): TableAccount[] {
  const idColumn = entries.at(0)?.idColumn;
  if (idColumn === undefined) return tables;
  const contacts = [
    ...(chosen?.name === undefined ? nameColumns(table, idColumn).flat() : []),
    ...(chosen?.email === undefined ? emailColumns(table, idColumn) : []),
  ];
  const names = new Set(contacts.map((column) => table.names[column]));
  const marked = (column: TableAccount["columns"][number]): TableAccount["columns"][number] =>
    column.uses.length === 0 && names.has(column.name) ? { ...column, uses: ["contact"] } : column;
  return tables.map((account) =>
    account.role === "roster" ? { ...account, columns: account.columns.map(marked) } : account,
  );
}

export function accountForTables(sources: Sources, setup: Setup, reading: Reading): TableAccount[] {
  const roster = accountOf("roster", sources.roster, (table) =>
    setup.layout === "columns" ? listUses(table, setup) : rosterUses(sources, setup, reading),
  );
  const { placement } = setup;
  if (!placement) return roster;
  const { choiceTable, rankings } = placement;
  const closing = sources.roster ? closingRules(sources.roster, setup) : [];
  return [
    ...roster,
    ...accountOf("programmes", sources.programmes, () => programmeUses(placement, closing)),
    ...accountOf("choices", sources.choices, () => [["id", [choiceTable?.id]], ...choiceUses(placement)]),
    ...accountOf("rankings", sources.rankings, () => [
      ["id", [rankings?.id]],
      ["programme", [rankings?.programme]],
      ["ranking", [rankings?.rank]],
    ]),
  ];
}
