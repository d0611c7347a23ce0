import { isBlank, type Cell } from "../common/grid.ts";
import { readRoster, type Roster } from "../intake/roster/roster.ts";
import { EMPTY_SETUP, type Setup } from "../intake/setup.ts";
import { Call, isOmitted, zeroAsBlank, type Range } from "./arguments.ts";
import { rosterTable } from "./roster-table.ts";

/** PRIORITY_RANK: each row's rank inside its category, or "" on a blank row. */
export function ranksOf(categories: Range, scores: Range, tieBreakers?: Range): (number | "")[] {
  const call = new Call();
  // The ids are made up, so a finding about one is told at the categories.
  call.rosterArguments = ["categories", "categories", "scores", "tie_breakers"];
  const names = call.list("categories", categories).map(zeroAsBlank);
  const values = call.list("scores", scores, names.length);
  const more = isOmitted(tieBreakers) ? undefined : call.matrix("tie_breakers", tieBreakers!, names.length);
  const rows = names.map((name, row) => rosterRow(name, [values[row], ...(more?.[row] ?? [])]));
  const scoreHeaders = rows[0].slice(1).map((_, index) => (index === 0 ? "score" : `tie_breakers ${index}`));
  const setup: Setup = {
    ...EMPTY_SETUP,
    id: "id",
    category: "category",
    order: scoreHeaders.map((header) => ({ header, best: "highest" })),
  };
  const roster = readRoster(rosterTable(call, { headers: ["category", ...scoreHeaders], rows }), setup);
  call.check();
  return ranksByRow(roster!, rows.length);
}

/** Beside a category 0 is a score. On a row with none, it is a blank that Excel passed as 0. */
function rosterRow(category: Cell, scores: Cell[]): Cell[] {
  return [category, ...(isBlank(category) ? scores.map(zeroAsBlank) : scores)];
}

/** Equals share the first of the places that they cover: 1, 2, 2, 4. */
function ranksByRow({ categories }: Roster, length: number): (number | "")[] {
  const ranks = new Array<number | "">(length).fill("");
  for (const members of categories.values()) {
    members.sort((a, b) => a.rank - b.rank);
    let firstPlace = 1;
    for (const [index, { row, rank }] of members.entries()) {
      if (index > 0 && rank !== members[index - 1].rank) firstPlace = index + 1;
      ranks[row - 1] = firstPlace;
    }
  }
  return ranks;
}
