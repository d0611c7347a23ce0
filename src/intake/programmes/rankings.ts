import { groupBy } from "../../common/collections.ts";
import { isBlank } from "../../common/grid.ts";
import { requireColumn } from "../require-column.ts";
import type { Roster } from "../roster/roster.ts";
import type { RankingColumns } from "../setup.ts";
import type { Table } from "../table.ts";
import { rankedId } from "./criterion-readers.ts";
import { inOrder } from "./listings.ts";
import type { ProgrammeNames } from "./programme-names.ts";

/** Rows of programme, rank and id: each programme's own ranking. */
export function readRankings(
  table: Table,
  chosen: RankingColumns,
  roster: Roster,
  programmes: ProgrammeNames,
): Map<string, string[]> {
  const taken = [chosen.id, chosen.rank, chosen.programme];
  const idColumn = requireColumn(table, { slot: "rankingId", header: chosen.id, taken });
  const rankColumn = requireColumn(table, { slot: "rankingRank", header: chosen.rank, taken });
  const programmeColumn = requireColumn(table, { slot: "rankingProgramme", header: chosen.programme, taken });
  if (idColumn === undefined || rankColumn === undefined || programmeColumn === undefined) return new Map();

  const listings = table.rows.flatMap((row) => {
    if (isBlank(table.cell(row, programmeColumn))) {
      table.findings.problem("missingValue", {
        at: table.ref(row, programmeColumn),
        column: table.names[programmeColumn],
      });
    }
    const id = table.id(row, idColumn);
    const turn = table.number(row, rankColumn, "rank");
    const owners = programmes.read(table, row, programmeColumn);
    if (id === undefined || turn === undefined) return [];
    const at = table.ref(row, rankColumn);
    return owners.map((owner) => ({ owner, item: rankedId(roster, id, table.ref(row, idColumn)), turn, at }));
  });
  const byProgramme = groupBy(listings, ({ owner }) => owner);
  return new Map(Array.from(byProgramme, ([owner, own]) => [owner, inOrder(owner, own, table.findings)]));
}
