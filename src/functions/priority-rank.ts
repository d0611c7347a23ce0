import { firstPlaces } from "../intake/roster/places.ts";
import { readRoster, type Roster } from "../intake/roster/roster.ts";
import { EMPTY_SETUP, type Setup } from "../intake/setup.ts";
import { Call, isOmitted, zeroAsBlank, type Range } from "./arguments.ts";
import { readOrderedRows, withHeader, type OrderColumn } from "./ordered-rows.ts";
import { rosterTable } from "./roster-table.ts";

/** PRIORITY_RANK: each row's rank inside its category, or "" on a blank row. */
export function ranksOf(categories: Range, scores: Range, tieBreakers?: Range): unknown[][] {
  const call = new Call();
  // The ids are made up, so a finding about one is told at the categories.
  call.rosterArguments = ["categories", "categories", "scores", "tie_breakers"];
  const names = call.list("categories", categories).map(zeroAsBlank);
  const columns = [
    { argument: "scores", cells: call.list("scores", scores, names.length) },
    ...tieBreakerColumns(call, tieBreakers, names.length),
  ];
  const { rows, best, headerRow } = readOrderedRows(call, names, columns, "highest");
  const order = best.map((end, index) => ({ header: index === 0 ? "score" : `tie_breakers ${index}`, best: end }));
  const setup: Setup = { ...EMPTY_SETUP, id: "id", category: "category", order };
  const headers = ["category", ...order.map(({ header }) => header)];
  const roster = readRoster(rosterTable(call, { headers, rows }), setup);
  call.check();
  const ranks = ranksByRow(roster!, rows.length).map((rank) => [rank]);
  return withHeader(ranks, headerRow, [call.words.headers.rank]);
}

function tieBreakerColumns(call: Call, tieBreakers: Range | undefined, length: number): OrderColumn[] {
  if (isOmitted(tieBreakers)) return [];
  const rows = call.matrix("tie_breakers", tieBreakers!, length);
  return rows[0].map((_, column) => ({ argument: "tie_breakers", cells: rows.map((row) => row[column]) }));
}

function ranksByRow(roster: Roster, length: number): (number | "")[] {
  const ranks = new Array<number | "">(length).fill("");
  for (const [{ row }, place] of firstPlaces(roster)) ranks[row - 1] = place;
  return ranks;
}
