import { compareKeys } from "../common/collections.ts";
import { ascending } from "../engine/groups/fast/radix-sort.ts";
import type { Prioritization, Standing, Tie } from "../engine/groups/result.ts";
import type { Band } from "../engine/groups/rules/heats.ts";
import type { Placement, PlacementProblem } from "../engine/placement/placement.ts";
import { hasBounds, type Problem } from "../engine/problem.ts";
import type { Words } from "../messages/index.ts";
import { reordered } from "./memory-order.ts";
import { rowsOf, tableOf, type Fields, type OptionalField, type Table, type Subject } from "./sheet.ts";

/** A solved round, with what its sheets need to describe it. */
export interface RoundResult {
  problem: Problem;
  result: Prioritization;
  ties: Tie[];
  /** Which lotteries each applicant is in. */
  tiedFor: Record<Tie["purpose"], Set<string>>;
  /** In the order in which sheets list them: best first, whatever the roster's order. */
  ids: string[];
  /** The same, as indexes into the result's own ids. */
  listed: number[];
  groupNames: string[];
  /** Each tier as the roster writes it, first tier first. Empty without a column of tiers. */
  tierNames: Map<number, string>;
  /** The header of that column. */
  tierHeader?: string;
  /** `column` is blank where the roster has ranks by category, and no one column of them. */
  threshold?: { column: string; value: number | string; best: "lowest" | "highest" };
  costHeader?: string;
  /** The header of the column that replaces the lottery. */
  tieBreaker?: string;
  /** Its seed is a trial's, which nobody may learn. */
  isTrial?: boolean;
  carried: OptionalField<string>[];
  /** The ranks or scores as the roster has them, where they are not simply the places. */
  rosterValues: (OptionalField<string> & { column: string })[];
  placement?: Placement & { problem: PlacementProblem };
}

const MOST_LISTED = 4;

/** With nothing from a roster but the problem itself. */
export function roundResultOf(problem: Problem, result: Prioritization): RoundResult {
  const ties = result.ties();
  const listed = bestFirst(problem, result);
  return {
    // A budget sets the one capacity.
    problem: { ...problem, capacities: result.capacities },
    result,
    ties,
    tiedFor: whoIsTied(ties),
    ids: listed.map((index) => result.ids[index]),
    listed,
    groupNames: [],
    tierNames: new Map(),
    carried: [],
    rosterValues: [],
  };
}

export function whoIsTied(ties: Tie[]): RoundResult["tiedFor"] {
  const rank = new Set<string>();
  const group = new Set<string>();
  for (const tie of ties) {
    if (tie.purpose === "rank") {
      for (const id of tie.ids) rank.add(id);
    } else {
      for (const { id } of tie.members) {
        if (id !== undefined) group.add(id);
      }
    }
  }
  return { rank, group };
}

const BAND_ORDER: (Band | undefined)[] = ["minimum", "open", undefined, "maximum", "threshold"];

/** By group, then by band and tier, then by position, then by id. */
function bestFirst(problem: Problem, result: Prioritization): number[] {
  const { ids } = result;
  const groups = new Float64Array(ids.length);
  const positions = new Float64Array(ids.length);
  const bands = new Uint8Array(ids.length);
  const tiers = new Float64Array(ids.length);
  const hasHeats =
    hasBounds(problem) || problem.applicants.some(({ tier = 1, isBelowThreshold }) => tier !== 1 || isBelowThreshold);
  ids.forEach((id, index) => {
    // Those who wait for the lottery follow the best group that they could get.
    groups[index] = result.group(id) ?? result.groupRange(id)[0] + 0.5;
    // Rounded, so that equal positions sort by id even where their doubles differ.
    positions[index] = Math.fround(result.approximatePosition(id));
    if (!hasHeats) return;
    bands[index] = BAND_ORDER.indexOf(result.band(id));
    tiers[index] = result.standings(id)[0].tier ?? 1;
  });
  // The first sort leaves the second little to do.
  return Array.from(ascending(positions)).sort(
    (a, b) =>
      groups[a] - groups[b] ||
      bands[a] - bands[b] ||
      tiers[a] - tiers[b] ||
      compareKeys(positions[a], positions[b]) ||
      compareKeys(ids[a], ids[b]),
  );
}

/** A row for each applicant, best first. They are made in the roster's order, in which her facts lie close together. */
export function tabulateApplicants({ result, listed }: RoundResult, fields: Fields<string>): Table {
  return tableOf(reordered(rowsOf(result.ids, fields), listed), fields);
}

/** Of those whose group the lottery has yet to decide. */
export function countWaiting({ result }: RoundResult): number {
  return result.ids.filter((id) => result.group(id) === undefined).length;
}

/** The same in every outcome of the lottery. A maximum or a threshold can leave seats empty while applicants miss the cut. */
export function seatsTaken(round: RoundResult): number {
  const { problem, result } = round;
  const missed = missedGroup(round);
  if (!hasBounds(problem) && !problem.applicants.some(({ isBelowThreshold }) => isBelowThreshold))
    return Math.min(
      result.ids.length,
      problem.capacities.reduce((sum, seats) => sum + seats, 0),
    );
  const chanceOfSeat = (id: string): number => {
    const group = result.group(id);
    return group === undefined ? 1 - result.probability(id, missed).valueOf() : Number(group !== missed);
  };
  return Math.round(result.ids.reduce((sum, id) => sum + chanceOfSeat(id), 0));
}

export function missedGroup({ problem }: RoundResult): number {
  return problem.capacities.length + 1;
}

/** Her group, or text such as "1 or 2" while she waits for the lottery. */
export function groupOrOptions(result: Prioritization, id: string, words: Words): number | string {
  const group = result.group(id);
  if (group !== undefined) return group;
  const [best, worst] = result.groupRange(id);
  const options = worst - best < 50 ? result.chances(id).map((chance) => chance.group) : [];
  return options.length > 0 && options.length <= MOST_LISTED
    ? words.sheets.oneOf(options)
    : words.sheets.between(best, worst);
}

/** What a group is called besides its number. */
export function groupName(round: RoundResult, group: number, words: Words): string {
  return group === missedGroup(round) ? words.sheets.missed : (round.groupNames[group - 1] ?? "");
}

export function groupLabel(round: RoundResult, group: number, words: Words): string {
  const name = groupName(round, group, words);
  return group === missedGroup(round) ? name : words.sheets.groupLabel(group, name);
}

/** Those who miss the cut are the same, however many groups come before them. */
export function groupSubject(round: RoundResult, group: number): Subject {
  return group === missedGroup(round) ? "group missed" : `group ${group}`;
}

/** In the order of their names. */
function standingsOf(result: Prioritization, id: string): Standing[] {
  const standings = result.standings(id);
  return standings.length === 1 ? standings : standings.sort((a, b) => compareKeys(a.category, b.category));
}

export function categoriesOf({ result }: Pick<RoundResult, "result">, id: string): string {
  const standings = standingsOf(result, id);
  return standings.length === 1 ? standings[0].category : standings.map(({ category }) => category).join("; ");
}

/** A figure of her standing, or of each in the order of her categories' names. */
export function ofStandings(
  { result }: Pick<RoundResult, "result">,
  id: string,
  figureOf: (standing: Standing) => number,
): number | string {
  const standings = standingsOf(result, id);
  return standings.length === 1 ? figureOf(standings[0]) : standings.map(figureOf).join("; ");
}

/** Under tiers, it counts her tier alone. */
export function rankOf(round: Pick<RoundResult, "result">, id: string): number | string {
  return ofStandings(round, id, ({ firstPlace }) => firstPlace);
}

export function allGroups(round: RoundResult): number[] {
  return Array.from({ length: missedGroup(round) }, (_, index) => index + 1);
}
