// In one or two sentences, why the first result gave her this group or none.

import { groupBy } from "../../../common/collections.ts";
import type { Standing } from "../../../engine/groups/result.ts";
import type { Words } from "../../../messages/index.ts";
import type { OwnRank } from "../../../messages/shapes.ts";
import { groupLabel, missedGroup, type RoundResult } from "../../round-result.ts";
import { boundsIn, rulesInForce, tierName } from "../../rules/in-force.ts";
import { areAllSeatedAlike } from "../decisive-steps.ts";
import { givesOneGroup, type LetterSource, type Paragraph, wordsOfLetters } from "../letter-source.ts";

/** Undefined where no one rank is what she was taken by. */
export function soleRank(round: RoundResult, id: string): OwnRank | undefined {
  const { problem, result, ids } = round;
  const standings = result.standings(id);
  if (standings.length > 1 || problem.protocol === "parallel-speeds") return undefined;
  const [{ category, tier, firstPlace, lastPlace, size }] = standings;
  return {
    category: size === ids.length ? undefined : category,
    tier: tier === undefined ? undefined : tierName(round, tier),
    first: firstPlace,
    last: lastPlace,
    size,
  };
}

function lineOf({ category, tier }: Standing): string {
  return `${tier} ${category}`;
}

/** By category and tier: how many are in each group. Only where every member's group is known, and follows her rank. */
function groupCounts(round: RoundResult): Map<string, Map<number, number>> {
  const { ids, result } = round;
  const members = ids.flatMap((id) => result.standings(id).map((standing) => ({ id, line: lineOf(standing) })));
  const counts = new Map<string, Map<number, number>>();
  for (const [line, own] of groupBy(members, (member) => member.line)) {
    if (own.some(({ id }) => result.group(id) === undefined || !soleRank(round, id))) continue;
    const byGroup = groupBy(own, ({ id }) => result.group(id)!);
    counts.set(line, new Map(Array.from(byGroup, ([group, { length }]) => [group, length])));
  }
  return counts;
}

/** Whether her tier, and not her rank, put her in the first group or left her with none. */
function isDecidedByTier(round: RoundResult, group: number, { tier }: Standing): boolean {
  if (tier === undefined) return false;
  const { result, problem } = round;
  if (group === 1) return result.cutHeat(1)?.band === "open" && tier < result.cutHeat(1)!.tier;
  if (group !== missedGroup(round)) return false;
  const lastSeat = result.cutHeat(problem.capacities.findLastIndex((seats) => seats > 0) + 1 || 1);
  return lastSeat?.band === "open" && tier > lastSeat.tier;
}

export function groupReasons({ round }: LetterSource, wasFirst: boolean, words: Words): (id: string) => Paragraph {
  const { result, problem, tiedFor, tieBreaker, threshold } = round;
  const text = wordsOfLetters(round, words).reason;
  const isAlike = areAllSeatedAlike(round);
  const counts = groupCounts(round);

  const standingOf = (id: string): string => {
    const rank = soleRank(round, id);
    if (rank) return text.rank(rank);
    return problem.protocol === "parallel-speeds" ? text.bySpeed : text.ranksCombined(result.standings(id).length);
  };

  const verdictOn = (group: number, standing: Standing): string => {
    const own = standing.size > 1 ? counts.get(lineOf(standing)) : undefined;
    const isSeated = group !== missedGroup(round);
    if (!own) return text.inTurn(isSeated, wasFirst);
    const countBefore = (limit: number): number =>
      [...own].reduce((sum, [other, count]) => (other < limit ? sum + count : sum), 0);
    if (!isSeated || givesOneGroup(round))
      return text.roomFor(countBefore(missedGroup(round)), standing.size, wasFirst);
    return text.groupTook(groupLabel(round, group, words), countBefore(group) + 1, countBefore(group + 1), wasFirst);
  };

  return (id) => {
    const [group, band, [standing]] = [result.group(id), result.band(id), result.standings(id)];
    const { minimum, maximum } = boundsIn(problem, standing.category);
    if (band === "threshold") return [text.belowThreshold(threshold)];
    if (group === undefined) return [standingOf(id), text.tieUndrawn];
    if (tiedFor.rank.has(id) || tiedFor.group.has(id)) return [standingOf(id), text.tie(tieBreaker, wasFirst)];
    if (isAlike) return [text.allAlike(rulesInForce(round).threshold, wasFirst)];
    if (band === "maximum") return [text.beyondMaximum(standing.category, maximum)];
    if (band === "minimum") return [text.withinMinimum(standing.category, minimum)];
    if (isDecidedByTier(round, group, standing))
      return [text.tier(tierName(round, standing.tier!)), text.tierTurn(group === 1, wasFirst)];
    return [standingOf(id), verdictOn(group, standing)];
  };
}
