import type { Answer } from "../findings.ts";
import { requireColumn, type Need } from "../require-column.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { hasCategoryColumn } from "./join-parts.ts";
import { withdrawalHeaders } from "./withdrawals.ts";

/** Where the setup's columns are in a roster that has a row per applicant. */
export interface RosterColumns {
  id: number;
  /** Missing where each category has a column of ranks. */
  category?: number;
  /** One, or one per category, or none if nobody is ranked. */
  ranks: number[];
  tieBreaks: number[];
  withdrawals: Map<string, number>;
  speed?: number;
  tieBreaker?: number;
  tier?: number;
  cost?: number;
}

/** Stands for a column that is needed but not there. */
const MISSING = -1;

function requireMain(table: Table, setup: Setup, need: Omit<Need, "taken">): number {
  const taken = [setup.id, setup.category, setup.order[0]?.header];
  return requireColumn(table, { ...need, taken }) ?? MISSING;
}

function locate(table: Table, header: string): number {
  return table.column(header) ?? MISSING;
}

function locateCategory(table: Table, setup: Setup): number | undefined {
  if (setup.layout === "rank-columns") return undefined;
  // Joining the parts has put the categories in a last column.
  if (!hasCategoryColumn(setup)) return table.names.length - 1;
  const otherwise: Answer[] = [{ kind: "soleCategory" }];
  return requireMain(table, setup, { slot: "category", header: setup.category, otherwise });
}

function locateRanks(table: Table, setup: Setup): number[] {
  if (setup.layout === "rank-columns") {
    if (setup.rankColumns.length > 0) return setup.rankColumns.map((header) => locate(table, header));
    table.findings.problem("rankColumnsNotChosen", { at: table.headerRef() });
    return [MISSING];
  }
  if (setup.unranked) return [];
  const header = setup.order[0]?.header;
  return [requireMain(table, setup, { slot: "order", header, otherwise: [{ kind: "noRanks" }] })];
}

/** All the columns that are read, but the id's, the category's and the ranks'. */
export function furtherColumns({ tieBreaks, withdrawals, speed, tieBreaker, tier, cost }: RosterColumns): number[] {
  return [...tieBreaks, ...withdrawals.values(), speed, tieBreaker, tier, cost].filter(
    (column) => column !== undefined,
  );
}

/** Undefined if any is missing. All that are missing are reported. */
export function locateColumns(table: Table, setup: Setup): RosterColumns | undefined {
  const tieBreaks = setup.layout === "rows" ? setup.order.slice(1) : [];
  const columns: RosterColumns = {
    id: requireMain(table, setup, { slot: "id", header: setup.id }),
    category: locateCategory(table, setup),
    ranks: locateRanks(table, setup),
    tieBreaks: tieBreaks.map(({ header }) => locate(table, header)),
    withdrawals: new Map(withdrawalHeaders(setup).map((header) => [header, locate(table, header)])),
    speed: setup.speed === undefined ? undefined : locate(table, setup.speed),
    tieBreaker: setup.tieBreaker && locate(table, setup.tieBreaker.header),
    tier: setup.tier === undefined ? undefined : locate(table, setup.tier),
    cost: setup.cost === undefined ? undefined : locate(table, setup.cost),
  };
  const all = [columns.id, columns.category, ...columns.ranks, ...furtherColumns(columns)];
  return all.includes(MISSING) ? undefined : columns;
}
