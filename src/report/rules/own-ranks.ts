import { groupBy } from "../../common/collections.ts";
import type { Membership, Problem } from "../../engine/problem.ts";

// A category's own ranks, which tiers cut across.

export interface OwnRank {
  /** Counted from 1 over the whole category. Equals share the first of their places. */
  rank: number;
  /** Someone ranked lower, who reaches any threshold, is in an earlier tier. */
  isOvertaken: boolean;
  /** Someone ranked higher is in a later tier. */
  overtakes: boolean;
}

/** Each category's members, as runs of equal rank, best first. */
export function ranksByCategory({ applicants }: Problem): Map<string, Membership[][]> {
  const byRank = (members: Membership[]): Membership[][] => [
    ...groupBy(
      members.sort((a, b) => a.rank - b.rank),
      ({ rank }) => rank,
    ).values(),
  ];
  return new Map(
    Array.from(
      groupBy(applicants, ({ category }) => category),
      ([name, members]) => [name, byRank(members)],
    ),
  );
}

function ownRanksIn(runs: Membership[][]): Map<string, OwnRank> {
  const ranks = new Map<string, OwnRank>();
  let latestAbove = -Infinity;
  for (const run of runs) {
    const rank = ranks.size + 1;
    for (const { id, tier = 1 } of run) ranks.set(id, { rank, isOvertaken: false, overtakes: tier < latestAbove });
    for (const { tier = 1 } of run) latestAbove = Math.max(latestAbove, tier);
  }
  let earliestBelow = Infinity;
  for (const run of [...runs].reverse()) {
    for (const { id, tier = 1 } of run) ranks.get(id)!.isOvertaken = earliestBelow < tier;
    for (const { tier = 1, isBelowThreshold } of run)
      if (!isBelowThreshold) earliestBelow = Math.min(earliestBelow, tier);
  }
  return ranks;
}

/** Returns the way to tell how an applicant stands in a category, tiers apart. */
export function ownRanks(problem: Problem): (id: string, category: string) => OwnRank {
  const ranks = new Map(Array.from(ranksByCategory(problem), ([category, runs]) => [category, ownRanksIn(runs)]));
  return (id, category) => ranks.get(category)!.get(id)!;
}
