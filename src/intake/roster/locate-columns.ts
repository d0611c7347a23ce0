import type { Decision } from "../decisions.ts";
import { requireColumn } from "../require-column.ts";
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
}

/** Undefined if any is missing. All that are missing are reported. */
export function findRosterColumns(table: Table, setup: Setup): RosterColumns | undefined {
  let allFound = true;
  const found = (column: number | undefined): number => {
    if (column === undefined) allFound = false;
    return column ?? -1;
  };
  const named = (header: string): number => found(table.column(header));
  const taken = [setup.id, setup.category, setup.order[0]?.header];

  const findCategory = (): number | undefined => {
    if (setup.layout === "rank-columns") return undefined;
    if (!hasCategoryColumn(setup)) return table.names.length - 1;
    const otherwise: Decision[] = [{ kind: "soleCategory", name: table.findings.words.terms.everyone }];
    return found(requireColumn(table, { slot: "category", header: setup.category, taken, otherwise }));
  };
  const findRanks = (): number[] => {
    if (setup.layout === "rank-columns") {
      if (setup.rankColumns.length === 0) table.findings.problem("rankColumnsNotChosen", { at: table.headerRef() });
      return setup.rankColumns.length === 0 ? [found(undefined)] : setup.rankColumns.map(named);
    }
    if (setup.unranked) return [];
    const header = setup.order[0]?.header;
    return [found(requireColumn(table, { slot: "order", header, taken, otherwise: [{ kind: "noRanks" }] }))];
  };

  const columns: RosterColumns = {
    id: found(requireColumn(table, { slot: "id", header: setup.id, taken })),
    category: findCategory(),
    ranks: findRanks(),
    tieBreaks: setup.layout === "rows" ? setup.order.slice(1).map(({ header }) => named(header)) : [],
    withdrawals: new Map(withdrawalHeaders(setup).map((header) => [header, named(header)])),
    speed: setup.speed === undefined ? undefined : named(setup.speed),
    tieBreaker: setup.tieBreaker && named(setup.tieBreaker.header),
  };
  return allFound ? columns : undefined;
}
