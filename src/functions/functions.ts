import { toFifteenDigits } from "../common/digits.ts";
import { PURPOSES, ticket } from "../engine/ticket.ts";
import { entriesOf } from "../intake/roster/roster.ts";
import { groupOrOptions } from "../report/round-result.ts";
import { Call, isOmitted } from "./arguments.ts";
import { withHeader } from "./ordered-rows.ts";
import { capacitiesOf } from "./priority-capacities.ts";
import { programmesOf } from "./priority-match.ts";
import { ranksOf } from "./priority-rank.ts";
import { seatsOf, solveArguments, solveOnce } from "./solve-arguments.ts";

// The comments below become Excel's help. Ids, names and the order of arguments are permanent.
// register.ts tells Excel of each.

/** A larger result would pass Excel's 5 MB limit, and sit at #BUSY! for ever on the web. */
const MAX_SPILL_CELLS = 2_000_000;

/**
 * Each applicant's priority group. With K capacities, K+1 means missing the cut. Shows "1 or 2" until a needed lottery has a seed.
 * @customfunction PRIORITYGROUP PRIORITY_GROUP
 * @param categories Each applicant's category, in one column.
 * @param ranks With no header, numbers are ranks, lowest first. For scores, include a header such as GPA or Score, or use PRIORITY_RANK. Blank or 0 is an error.
 * @param capacities The seats in each group, best group first. Leave blank cells out: Excel may pass one as 0.
 * @param [protocol] "proportional" (same percentile, same chance; the default), "uniform" (same rank, same chance), "percent-rank" or "midpoint".
 * @param [seed] The text that decides the lottery. It needs ids.
 * @param [ids] Each applicant's id, in one column.
 * @param [weights] Two columns: category and favouring weight. Other categories have weight 1. Under headers, it may also hold Minimum, Maximum and Size.
 * @param [statistic] For applicants in several categories: "average", "min", "max", "median", or two columns of category and weight.
 * @param [tiers] Each applicant's tier, a whole number, in one column. A lower tier goes first.
 */
export function priorityGroup(
  categories: unknown[][],
  ranks: unknown[][],
  capacities: unknown[][],
  protocol?: unknown,
  seed?: unknown,
  ids?: unknown[][],
  weights?: unknown[][],
  statistic?: unknown[][],
  tiers?: unknown[][],
): unknown[][] {
  const { result, idOnRow, headerRow } = solveArguments({
    categories,
    ranks,
    capacities,
    protocol,
    seed,
    ids,
    weights,
    statistic,
    tiers,
  });
  const { words } = new Call();
  const rows = idOnRow.map((id) => [id === undefined ? "" : groupOrOptions(result, id, words)]);
  return withHeader(rows, headerRow, [words.headers.group]);
}

/**
 * One applicant's priority group, for Excel tables, where nothing can spill.
 * @customfunction PRIORITYGROUPOF PRIORITY_GROUP_OF
 * @param id The applicant's id.
 * @param categories Each applicant's category, in one column.
 * @param ranks With no header, numbers are ranks, lowest first. For scores, include a header such as GPA or Score, or use PRIORITY_RANK. Blank or 0 is an error.
 * @param capacities The seats in each group, best group first. Leave blank cells out: Excel may pass one as 0.
 * @param protocol "proportional" (same percentile, same chance), "uniform" (same rank, same chance), "percent-rank" or "midpoint".
 * @param seed The text that decides the lottery, or "" to leave it undrawn.
 * @param ids Each applicant's id, in one column.
 * @param [weights] Two columns: category and favouring weight. Other categories have weight 1. Under headers, it may also hold Minimum, Maximum and Size.
 * @param [statistic] For applicants in several categories: "average", "min", "max", "median", or two columns of category and weight.
 * @param [tiers] Each applicant's tier, a whole number, in one column. A lower tier goes first.
 */
export function priorityGroupOf(
  id: unknown,
  categories: unknown[][],
  ranks: unknown[][],
  capacities: unknown[][],
  protocol: unknown,
  seed: unknown,
  ids: unknown[][],
  weights?: unknown[][],
  statistic?: unknown[][],
  tiers?: unknown[][],
): unknown {
  if (isOmitted(id)) return "";
  const call = new Call();
  const wanted = call.name("id", id);
  const { result, roster } = solveOnce({
    categories,
    ranks,
    capacities,
    protocol,
    seed,
    ids,
    weights,
    statistic,
    tiers,
  });
  if (!entriesOf(roster, wanted)) call.fail("id", call.text.notAmongIds(wanted));
  return groupOrOptions(result, wanted, call.words);
}

/**
 * Each applicant's chance of each group before any lottery. The last column is the chance of missing the cut.
 * @customfunction PRIORITYPROBABILITY PRIORITY_PROBABILITY
 * @param categories Each applicant's category, in one column.
 * @param ranks With no header, numbers are ranks, lowest first. For scores, include a header such as GPA or Score, or use PRIORITY_RANK. Blank or 0 is an error.
 * @param capacities The seats in each group, best group first. Leave blank cells out: Excel may pass one as 0.
 * @param [protocol] "proportional" (same percentile, same chance; the default), "uniform" (same rank, same chance), "percent-rank" or "midpoint".
 * @param [ids] Each applicant's id, in one column. Needed only if someone is in several categories.
 * @param [weights] Two columns: category and favouring weight. Other categories have weight 1. Under headers, it may also hold Minimum, Maximum and Size.
 * @param [statistic] For applicants in several categories: "average", "min", "max", "median", or two columns of category and weight.
 * @param [tiers] Each applicant's tier, a whole number, in one column. A lower tier goes first.
 */
export function priorityProbability(
  categories: unknown[][],
  ranks: unknown[][],
  capacities: unknown[][],
  protocol?: unknown,
  ids?: unknown[][],
  weights?: unknown[][],
  statistic?: unknown[][],
  tiers?: unknown[][],
): unknown[][] {
  const { result, groups, idOnRow, headerRow } = solveArguments({
    categories,
    ranks,
    capacities,
    protocol,
    ids,
    weights,
    statistic,
    tiers,
  });
  const call = new Call();
  if (idOnRow.length * (groups + 1) > MAX_SPILL_CELLS) call.fail("capacities", call.text.tooLarge);
  const rows = idOnRow.map((id) => {
    if (id === undefined) return new Array<string>(groups + 1).fill("");
    const row = new Array<number>(groups + 1).fill(0);
    for (const { group, probability } of result.chances(id)) row[group - 1] = toFifteenDigits(probability.valueOf());
    return row;
  });
  const { sheets } = call.words;
  const labels = Array.from({ length: groups }, (_, index) => sheets.groupLabel(index + 1, ""));
  return withHeader(rows, headerRow, [...labels, sheets.missed]);
}

/**
 * Each applicant's position; within a tier, seats go to the lowest first. Applicants who share a rank get the mean of the places they cover.
 * @customfunction PRIORITYPOSITION PRIORITY_POSITION
 * @param categories Each applicant's category, in one column.
 * @param ranks With no header, numbers are ranks, lowest first. For scores, include a header such as GPA or Score, or use PRIORITY_RANK. Blank or 0 is an error.
 * @param [protocol] "proportional" (same percentile, same chance; the default), "uniform" (same rank, same chance), "percent-rank" or "midpoint".
 * @param [ids] Each applicant's id, in one column. Needed only if someone is in several categories.
 * @param [weights] Two columns: category and favouring weight. Other categories have weight 1. Under headers, it may also hold Minimum, Maximum and Size.
 * @param [statistic] For applicants in several categories: "average", "min", "max", "median", or two columns of category and weight.
 * @param [tiers] Each applicant's tier, a whole number, in one column. A lower tier goes first.
 */
export function priorityPosition(
  categories: unknown[][],
  ranks: unknown[][],
  protocol?: unknown,
  ids?: unknown[][],
  weights?: unknown[][],
  statistic?: unknown[][],
  tiers?: unknown[][],
): unknown[][] {
  const { result, idOnRow, headerRow } = solveArguments({
    categories,
    ranks,
    protocol,
    ids,
    weights,
    statistic,
    tiers,
  });
  const rows = idOnRow.map((id) => [id === undefined ? "" : toFifteenDigits(result.approximatePosition(id))]);
  return withHeader(rows, headerRow, [new Call().words.headers.position]);
}

/**
 * Each applicant's rank inside their category, highest score first. Equal scores share a rank.
 * @customfunction PRIORITYRANK PRIORITY_RANK
 * @param categories Each applicant's category, in one column.
 * @param scores Each applicant's score, highest first; under a header such as Rank, lowest first. Fill every cell: with no header, a blank may count as 0.
 * @param [tie_breakers] Columns that settle equal scores in turn. Headers and blanks are read as in scores.
 */
export function priorityRank(categories: unknown[][], scores: unknown[][], tie_breakers?: unknown[][]): unknown[][] {
  return ranksOf(categories, scores, tie_breakers);
}

/**
 * The capacity of each group, by a rule.
 * @customfunction PRIORITYCAPACITIES PRIORITY_CAPACITIES
 * @param categories Each applicant's category, in one column.
 * @param [rule] "equal" (groups of one size; the default), "balanced" (cut at the same percentiles) or "unit" (one applicant per group).
 * @param [groups] How many groups. The default is the size of the smallest category.
 */
export function priorityCapacities(categories: unknown[][], rule?: unknown, groups?: unknown): unknown[][] {
  return capacitiesOf(categories, rule, groups).map((capacity) => [capacity]);
}

/**
 * An applicant's lottery ticket. The lower ticket goes first.
 * @customfunction PRIORITYTICKET PRIORITY_TICKET
 * @param seed The text that decides the lottery.
 * @param id The applicant's id.
 * @param [purpose] "group" (equal positions; the default), "rank" (ties inside a category) or "order" (equal scores inside a group).
 */
export function priorityTicket(seed: unknown, id: unknown, purpose?: unknown): string {
  if (isOmitted(id)) return "";
  const call = new Call();
  return ticket(call.name("seed", seed), call.option("purpose", purpose, PURPOSES) ?? "group", call.name("id", id));
}

/**
 * Each applicant's ID, category, rank and priority group, from a whole roster with its headers. Leaves out those who have withdrawn.
 * @customfunction PRIORITYTABLE PRIORITY_TABLE
 * @param roster The roster with its header row: a row per applicant, a ranked list per category, or a column of ranks per category.
 * @param capacities The seats in each group, best group first. Leave blank cells out: Excel may pass one as 0.
 * @param [protocol] "proportional" (same percentile, same chance; the default), "uniform" (same rank, same chance), "percent-rank" or "midpoint".
 * @param [seed] The text that decides the lottery.
 * @param [weights] Two columns: category and favouring weight. Other categories have weight 1. Under headers, it may also hold Minimum, Maximum and Size.
 * @param [statistic] For applicants in several categories: "average", "min", "max", "median", or two columns of category and weight.
 * @param [tiers] The header of the roster's column of tiers, which are whole numbers. A lower tier goes first.
 */
export async function priorityTable(
  roster: unknown[][],
  capacities: unknown[][],
  protocol?: unknown,
  seed?: unknown,
  weights?: unknown[][],
  statistic?: unknown[][],
  tiers?: unknown,
): Promise<unknown[][]> {
  const call = new Call();
  // The recogniser is large, and the other functions do without it.
  const loading = import(/* webpackChunkName: "table" */ "./priority-table.ts");
  const { tableOf } = await loading.catch(() => call.fail("PRIORITY_TABLE", call.text.notLoaded));
  return tableOf(roster, { capacities, protocol, seed, weights, statistic, tiers });
}

/**
 * Each applicant's programme, by applicant-proposing deferred acceptance. Blank for those who get none.
 * @customfunction PRIORITYMATCH PRIORITY_MATCH
 * @param order Each applicant's turn in the overall order; 1 is first, and no two are equal. Blank leaves the applicant out.
 * @param choices One row per applicant: the programmes wanted, best first.
 * @param programmes The programmes' names, in one column.
 * @param places The places at each programme.
 * @param [eligible] TRUE or FALSE, with a row per applicant and a column per programme. Blank means FALSE.
 */
export function priorityMatch(
  order: unknown[][],
  choices: unknown[][],
  programmes: unknown[][],
  places: unknown[][],
  eligible?: unknown[][],
): unknown[][] {
  return programmesOf({ order, choices, programmes, places, eligible }).map((programme) => [programme]);
}

/**
 * Each applicant's ID, category and rank, read from a roster by instructions. "Insert as formulas" in the pane writes it for you.
 * @customfunction PRIORITYROSTER PRIORITY_ROSTER
 * @param roster The roster with its header row.
 * @param instructions A row for each instruction, such as "Category" or "Highest first", with the header that it names beside it.
 */
export async function priorityRoster(roster: unknown[][], instructions: unknown[][]): Promise<unknown[][]> {
  const call = new Call();
  const loading = import(/* webpackChunkName: "roster" */ "./priority-roster.ts");
  const { rosterOf } = await loading.catch(() => call.fail("PRIORITY_ROSTER", call.text.notLoaded));
  return rosterOf(roster, instructions);
}

/**
 * The most seats that a budget pays for, however the lottery falls. Give the result to the other functions as capacities.
 * @customfunction PRIORITYSEATS PRIORITY_SEATS
 * @param categories Each applicant's category, in one column.
 * @param ranks With no header, numbers are ranks, lowest first. For scores, include a header such as GPA or Score, or use PRIORITY_RANK. Blank or 0 is an error.
 * @param costs What each applicant's seat costs, in one column. Blank is an error, and a cost of 0 must be typed as text.
 * @param budget The amount that there is to spend.
 * @param [protocol] "proportional" (same percentile, same chance; the default), "uniform" (same rank, same chance), "percent-rank" or "midpoint".
 * @param [ids] Each applicant's id, in one column. Needed only if someone is in several categories.
 * @param [weights] Two columns: category and favouring weight. Other categories have weight 1. Under headers, it may also hold Minimum, Maximum and Size.
 * @param [statistic] For applicants in several categories: "average", "min", "max", "median", or two columns of category and weight.
 * @param [tiers] Each applicant's tier, a whole number, in one column. A lower tier goes first.
 */
export function prioritySeats(
  categories: unknown[][],
  ranks: unknown[][],
  costs: unknown[][],
  budget: unknown[][],
  protocol?: unknown,
  ids?: unknown[][],
  weights?: unknown[][],
  statistic?: unknown[][],
  tiers?: unknown[][],
): number {
  return seatsOf({ categories, ranks, funds: { costs, budget }, protocol, ids, weights, statistic, tiers });
}
