// From a formula's arguments to priority groups, for the formulas that give a group, a chance or a position.

import { type Cell, type Grid, isBlank } from "../common/grid.ts";
import { prioritize } from "../engine/groups/prioritize.ts";
import type { Prioritization } from "../engine/groups/result.ts";
import { type Inputs, readInputs } from "../intake/inputs.ts";
import type { Roster } from "../intake/roster/roster.ts";
import { EMPTY_SETUP, type Setup } from "../intake/setup.ts";
import { Call, cellsOf, gridOf, isOmitted, type Range, zeroAsBlank } from "./arguments.ts";
import { readOrderedRows, type OrderedRows } from "./ordered-rows.ts";
import { rosterTable } from "./roster-table.ts";
import { readSeed, readSettings, type SettingArguments } from "./settings.ts";

export interface ProblemArguments extends SettingArguments {
  categories: Range;
  ranks: Range;
  ids?: Range;
  tiers?: Range;
  /** With its costs, it takes the place of capacities. */
  funds?: { costs: Range; budget: Range };
}

export interface Solved {
  result: Prioritization;
  roster: Roster;
  groups: number;
  /** The applicant on each row of the arguments; undefined on a blank row. */
  idOnRow: (string | undefined)[];
  headerRow?: number;
}

/** A column beside the ranks, under the header by which the setup names it. */
interface RuleColumn {
  header: "tier" | "cost";
  argument: string;
  cells: Cell[];
}

interface Applicants extends OrderedRows {
  ids?: Cell[];
  rules: RuleColumn[];
}

export function solveArguments(given: ProblemArguments): Solved {
  const call = new Call();
  const applicants = readApplicants(call, given);
  const { rows, ids, headerRow } = applicants;
  const seed = readSeed(call, given);
  if (seed !== undefined && !ids) call.fail("ids", call.text.seedNeedsIds);
  const { problem, roster } = readProblem(call, applicants, given);
  const result = call.inEngine(() => prioritize({ ...problem, seed }));
  return { result, roster, groups: problem.capacities.length, idOnRow: idsByRow(roster, rows.length), headerRow };
}

/** PRIORITY_SEATS. Reading a budget works its seats out, so nothing is left to solve. */
export function seatsOf(given: ProblemArguments): number {
  const call = new Call();
  return readProblem(call, readApplicants(call, given), given).problem.capacities[0];
}

function readProblem(call: Call, { rows, ids, best, rules }: Applicants, given: ProblemArguments): Inputs {
  call.rosterArguments = ["ids", "categories", "ranks", ...rules.map(({ argument }) => argument)];
  // Positions need no capacities, but a problem has at least one group, with seats for any minimums.
  const { method, grids } = readSettings(call, { capacities: [[rows.length]], ...given });
  const header = best[0] === "lowest" ? "rank" : "score";
  const ruleHeaders = rules.map((rule) => rule.header);
  const setup: Setup = {
    ...EMPTY_SETUP,
    ...method,
    ...Object.fromEntries(ruleHeaders.map((rule) => [rule, rule])),
    id: "id",
    category: "category",
    order: [{ header, best: best[0] }],
  };
  const roster = rosterTable(call, { headers: ["category", header, ...ruleHeaders], rows, ids });
  const budget = given.funds && budgetGrid(call, given.funds.budget);
  const { inputs } = call.inEngine(() => readInputs({ ...grids, roster, budget }, setup, call.findings));
  call.check();
  return inputs!;
}

function budgetGrid(call: Call, range: Range): Grid {
  const cells = cellsOf(range);
  if (cells.flat().includes(0)) call.fail("budget", call.text.zeroOrBlank);
  return gridOf("budget", cells);
}

/** Rows of category, rank or score, and any tier and cost; and their ids if any were given. */
function readApplicants(call: Call, given: ProblemArguments): Applicants {
  const categories = call.list("categories", given.categories).map(zeroAsBlank);
  const cells = call.list("ranks", given.ranks, categories.length);
  const ids = isOmitted(given.ids) ? undefined : call.list("ids", given.ids!, categories.length).map(zeroAsBlank);
  const ordered = readOrderedRows(call, categories, [{ argument: "ranks", cells }], "lowest");
  const { headerRow } = ordered;
  if (ids && headerRow !== undefined) ids[headerRow] = "";

  const rules = readRuleColumns(call, given, categories.length);
  const valueAt = (rule: RuleColumn, row: number): Cell => {
    // A tier or cost may be 0, but never blank.
    if (rule.cells[row] === 0 && !isBlank(categories[row])) call.fail(rule.argument, call.text.zeroOrBlank, row);
    return zeroAsBlank(rule.cells[row]);
  };
  const rows = ordered.rows.map((own, row) =>
    row === headerRow ? own : [...own, ...rules.map((rule) => valueAt(rule, row))],
  );
  return { ...ordered, rows, ids, rules };
}

function readRuleColumns(call: Call, { tiers, funds }: ProblemArguments, length: number): RuleColumn[] {
  const rules: RuleColumn[] = [];
  if (funds) rules.push({ header: "cost", argument: "costs", cells: call.list("costs", funds.costs, length) });
  if (!isOmitted(tiers)) rules.push({ header: "tier", argument: "tiers", cells: call.list("tiers", tiers!, length) });
  return rules;
}

function idsByRow({ entries }: Roster, length: number): (string | undefined)[] {
  const ids = new Array<string | undefined>(length).fill(undefined);
  for (const { row, id } of entries) ids[row - 1] = id;
  return ids;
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
