// From a formula's arguments to priority groups, for the formulas that give a group, a chance or a position.

import type { Cell, Grid } from "../common/grid.ts";
import { prioritize } from "../engine/groups/prioritize.ts";
import type { Prioritization } from "../engine/groups/result.ts";
import { STATISTICS } from "../engine/problem.ts";
import { readInputs } from "../intake/inputs.ts";
import type { Roster } from "../intake/roster/roster.ts";
import { EMPTY_SETUP, type Setup } from "../intake/setup.ts";
import { Call, cellsOf, gridOf, isOmitted, zeroAsBlank, type Range } from "./arguments.ts";
import { rosterTable } from "./roster-table.ts";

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
const NAMED_STATISTICS = STATISTICS.filter((name) => name !== "weighted");

export function solveArguments(given: ProblemArguments): Solved {
  const call = new Call();
  call.rosterArguments = ["ids", "categories", "ranks"];
  const { rows, ids } = readApplicants(call, given);
  const seed = isOmitted(given.seed) ? undefined : call.name("seed", given.seed);
  if (seed !== undefined && !ids) call.fail("ids", call.text.seedNeedsIds);
  const setup = readSetup(call, given);
  const sources = {
    roster: rosterTable(call, { headers: ["category", "rank"], rows, ids }),
    // Positions need no capacities, but a problem has at least one group.
    capacities: gridOf("capacities", given.capacities === undefined ? [[0]] : cellsOf(given.capacities)),
    weights: isOmitted(given.weights) ? undefined : weightsGrid("weights", given.weights!),
    statisticWeights: setup.statistic === "weighted" ? weightsGrid("statistic", given.statistic!) : undefined,
  };
  const { inputs } = readInputs(sources, setup, call.findings);
  call.check();

  const { problem, roster } = inputs!;
  const result = prioritize({ ...problem, seed });
  return { result, roster, groups: problem.capacities.length, idOnRow: idsByRow(roster, rows.length) };
}

/** Rows of category and rank, and their ids if any were given. */
function readApplicants(call: Call, given: ProblemArguments): { rows: Cell[][]; ids?: Cell[] } {
  const categories = call.list("categories", given.categories).map(zeroAsBlank);
  const ranks = call.list("ranks", given.ranks, categories.length).map(zeroAsBlank);
  const ids = isOmitted(given.ids) ? undefined : call.list("ids", given.ids!, categories.length).map(zeroAsBlank);
  return { rows: categories.map((category, row) => [category, ranks[row]]), ids };
}

function readSetup(call: Call, given: ProblemArguments): Setup {
  const protocol = call.option("protocol", given.protocol, ["proportional", "uniform"]) ?? "proportional";
  // One cell names a statistic; more cells are the weights of the weighted one.
  const byWeights = !isOmitted(given.statistic) && cellsOf(given.statistic).flat().length > 1;
  const statistic = byWeights ? "weighted" : call.option("statistic", given.statistic, NAMED_STATISTICS);
  return { ...ROSTER_SETUP, protocol, statistic };
}

function idsByRow({ entries }: Roster, length: number): (string | undefined)[] {
  const ids = new Array<string | undefined>(length).fill(undefined);
  for (const { row, id } of entries) ids[row - 1] = id;
  return ids;
}

function weightsGrid(argument: string, range: Range): Grid {
  const cells = cellsOf(range).map((row) => row.map(zeroAsBlank));
  return gridOf(argument, cells);
}

/** A failure is remembered too, or every row would read the same bad arguments again. */
type Attempt = { solved: Solved } | { error: unknown };

const REMEMBERED = 4;
/** Newest first. */
const recent: { values: unknown[]; attempt: Attempt }[] = [];

/** For a formula filled down a column, where every row brings its own copy of the same problem. */
export function solveOnce(given: ProblemArguments): Solved {
  const values: unknown[] = Object.values(given);
  let attempt = recent.find((entry) => same(entry.values, values))?.attempt;
  if (!attempt) {
    attempt = tryToSolve(given);
    recent.unshift({ values, attempt });
    if (recent.length > REMEMBERED) recent.pop();
  }
  if ("error" in attempt) throw attempt.error;
  return attempt.solved;
}

function tryToSolve(given: ProblemArguments): Attempt {
  try {
    return { solved: solveArguments(given) };
  } catch (error) {
    return { error };
  }
}

function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => same(item, b[i]));
  return typeof a === "object" && typeof b === "object" && JSON.stringify(a) === JSON.stringify(b);
}
