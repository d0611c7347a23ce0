import type { Prioritization } from "../engine/groups/result.ts";
import { prioritize } from "../engine/groups/prioritize.ts";
import { STATISTICS } from "../engine/problem.ts";
import { isBlank, type Cell, type Grid } from "../common/grid.ts";
import { headerAt } from "../intake/headers.ts";
import { readInputs } from "../intake/inputs.ts";
import type { Roster } from "../intake/roster/roster.ts";
import { EMPTY_SETUP, type Setup } from "../intake/setup.ts";
import { Table } from "../intake/table.ts";
import { Call, cellsOf, gridOf, isOmitted, zeroAsBlank, type Range } from "./arguments.ts";

export interface ProblemArguments {
  categories: Range;
  ranks: Range;
  capacities?: Range;
  protocol?: unknown;
  seed?: unknown;
  ids?: Range;
  weights?: Range;
  statistic?: Range;
}

export interface Solved {
  result: Prioritization;
  roster: Roster;
  groups: number;
  /** The applicant on each row of the arguments; undefined on a blank row. */
  idOnRow: (string | undefined)[];
}

const ROSTER_SETUP: Setup = {
  ...EMPTY_SETUP,
  id: "id",
  category: "category",
  order: [{ header: "rank", best: "lowest" }],
};
const REMEMBERED = 4;
const recent: { given: unknown[]; solved?: Solved; error?: unknown }[] = [];

/**
 * The arguments as a roster with its header above row 0. Each row starts with its id, which is filled in here if
 * there are no ids: each row is then an applicant of its own.
 */
export function rosterOf(call: Call, headers: string[], rows: Cell[][], hasIds: boolean): Table {
  if (!hasIds) rows.forEach((row, i) => (row[0] = row.every(isBlank) ? "" : `row ${i + 1}`));
  const grid = { sheet: "roster", top: -1, left: 0, cells: [["id", ...headers], ...rows], merges: [] };
  return new Table(grid, headerAt(grid, 0), call.findings);
}

function idsByRow({ entries }: Roster, length: number): (string | undefined)[] {
  const ids = new Array<string | undefined>(length).fill(undefined);
  for (const { row, id } of entries) ids[row - 1] = id;
  return ids;
}

function weightsGrid(argument: string, range: Range): Grid {
  return gridOf(
    argument,
    cellsOf(range).map((row) => row.map(zeroAsBlank)),
  );
}

export function solveArguments(given: ProblemArguments): Solved {
  const call = new Call();
  call.rosterArguments = ["ids", "categories", "ranks"];
  const categories = call.list("categories", given.categories).map(zeroAsBlank);
  const ranks = call.list("ranks", given.ranks, categories.length).map(zeroAsBlank);
  const ids = isOmitted(given.ids) ? undefined : call.list("ids", given.ids!, categories.length).map(zeroAsBlank);
  const seed = isOmitted(given.seed) ? undefined : call.name("seed", given.seed);
  if (seed !== undefined && !ids) call.fail("ids", call.text.seedNeedsIds);
  const byWeights = !isOmitted(given.statistic) && cellsOf(given.statistic).flat().length > 1;
  const setup: Setup = {
    ...ROSTER_SETUP,
    protocol: call.option("protocol", given.protocol, ["proportional", "uniform"]) ?? "proportional",
    statistic: byWeights
      ? "weighted"
      : call.option(
          "statistic",
          given.statistic,
          STATISTICS.filter((name) => name !== "weighted"),
        ),
  };
  const sources = {
    roster: rosterOf(
      call,
      ["category", "rank"],
      categories.map((category, row) => [ids?.[row] ?? "", category, ranks[row]]),
      ids !== undefined,
    ),
    capacities: gridOf("capacities", given.capacities === undefined ? [[0]] : cellsOf(given.capacities)),
    weights: isOmitted(given.weights) ? undefined : weightsGrid("weights", given.weights!),
    statisticWeights: byWeights ? weightsGrid("statistic", given.statistic!) : undefined,
  };
  const { inputs } = readInputs(sources, setup, call.findings);
  call.check();
  const { problem, roster } = inputs!;
  const result = prioritize({ ...problem, seed });
  return { result, roster, groups: problem.capacities.length, idOnRow: idsByRow(roster, categories.length) };
}

function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => same(item, b[i]));
  return typeof a === "object" && typeof b === "object" && JSON.stringify(a) === JSON.stringify(b);
}

/** For a formula filled down a column, where every row brings its own copy of the same problem. */
export function solveOnce(given: ProblemArguments): Solved {
  const values: unknown[] = Object.values(given);
  let known = recent.find((entry) => same(entry.given, values));
  if (!known) {
    known = { given: values };
    try {
      known.solved = solveArguments(given);
    } catch (error) {
      known.error = error;
    }
    recent.unshift(known);
    recent.length = Math.min(recent.length, REMEMBERED);
  }
  if (!known.solved) throw known.error;
  return known.solved;
}
