// The audit works positions out again, straight from the definitions, so that a slip in the solver cannot hide.

import Fraction from "fraction.js";
import { compareKeys, groupBy, memoized } from "../../common/collections.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import type { Chance } from "../groups/chances.ts";
import type { CountingProtocol, Membership, Problem, Quantity, Statistic } from "../problem.ts";
import { requirePositive } from "../quantity.ts";
import { finishingOrder } from "./finishing-order.ts";

/** An applicant, with what the assignment gives her. */
export interface Assigned {
  id: string;
  group: number;
  chances: readonly Chance[] | undefined;
}

export type Member = Assigned &
  Pick<Membership, "rank" | "speed" | "cost" | "tieBreaker" | "isBelowThreshold"> & { tier: number };
/** Each category's members, by tier and then by rank. Among those of equal rank, the better places go to the better groups. */
export type Categories = Map<string, Member[]>;

/** Within a minimum, then the rest, then those who may not be seated. */
export const STANDINGS = { guaranteed: 0, competing: 1, barred: 2 };

/** A fraction, 0 or more. It need not be reduced, since reducing is what takes long. */
type Ratio = Pick<Fraction, "n" | "d">;

/** Under algorithm A, the ratio is only her turn in the order of positions. */
export interface AuditedPosition extends Assigned, Ratio {
  member: Member;
  standing: number;
  /** Missing unless she shares her rank. */
  shared: SharedRank | undefined;
}

interface SharedRank {
  /** The position of the first place that they cover. */
  first: Ratio;
  last: Ratio;
  /** How many of their places are within the minimum, and how many may be seated. */
  guaranteed: number;
  allowed: number;
  members: Member[];
}

type ReadExactly = (quantity: Quantity | undefined) => Fraction;

/** The members of one category in one tier, best first. */
interface Lane {
  category: string;
  members: Member[];
  /** How many of the category are in earlier tiers. */
  inEarlierTiers: number;
  /** Of a place in the lane, given doubled, since a mean place may be a half. */
  positionOf: (twicePlace: number) => Ratio;
}

/** An applicant's position in one of her categories. */
interface PositionInCategory {
  member: Member;
  category: string;
  position: Fraction;
}

/** Whether the first finishes after the second: by standing, then by tier, then by position. */
export function isLater(a: AuditedPosition, b: AuditedPosition): boolean {
  if (a.standing !== b.standing) return a.standing > b.standing;
  return a.member.tier === b.member.tier ? a.n * b.d > b.n * a.d : a.member.tier > b.member.tier;
}

/** The same for two applicants just when the protocol must treat them as equals. */
export function likenessOf({ n, d, shared, standing, member }: AuditedPosition): string {
  const text = (ratio: Ratio): string => new Fraction(ratio.n, ratio.d).toFraction();
  if (!shared) return `${standing} ${member.tier} ${text({ n, d })}`;
  const { first, last, members, guaranteed, allowed } = shared;
  return `${member.tier}: ${members.length} from ${text(first)} to ${text(last)}, ${guaranteed} ${allowed}`;
}

/** The same for equals, and seldom for others. Doubles divide small numbers alike, whether or not they are reduced. */
export function roughLikenessOf(position: AuditedPosition): number {
  const { shared, standing, member } = position;
  const { n, d } = shared?.first ?? position;
  const top = Number(n);
  const bottom = Number(d);
  const value = Number.isSafeInteger(top) && Number.isSafeInteger(bottom) ? top / bottom : new Fraction(n, d).valueOf();
  // No fraction is a multiple of these, so other tiers and standings seldom meet.
  return value + Math.PI * (member.tier - 1) + (shared ? 0 : Math.E * (standing - STANDINGS.competing));
}

/** A category's members, best first, in blocks of equal rank. */
export function rankedBlocks(members: readonly Membership[]): Membership[][] {
  const blocks = groupBy(members, ({ rank }) => toFifteenDigits(rank));
  return [...blocks].sort(([a], [b]) => a - b).map(([, block]) => block);
}

export function rankedCategories(
  { applicants }: Problem,
  groupOf: (id: string) => number,
  chancesOf?: (id: string) => readonly Chance[],
): Categories {
  // The solver answers fastest in the roster's order.
  const groups = applicants.map(({ id }) => groupOf(id));
  const chances = applicants.map(({ id }) => chancesOf?.(id));
  const memberAt = (index: number): Member => {
    const { id, rank, speed, tier = 1, cost, tieBreaker, isBelowThreshold } = applicants[index];
    return {
      id,
      group: groups[index],
      chances: chances[index],
      rank: toFifteenDigits(rank),
      speed,
      tier,
      cost,
      tieBreaker,
      isBelowThreshold,
    };
  };
  // Made a category at a time, so that those who are compared lie close together in memory.
  const indexes = groupBy(applicants.keys(), (index) => applicants[index].category);
  return new Map(Array.from(indexes, ([category, own]) => [category, own.map(memberAt).sort(compareMembers)]));
}

function compareMembers(a: Member, b: Member): number {
  return (
    a.tier - b.tier || compareKeys(a.rank, b.rank) || a.group - b.group || (a.tieBreaker ?? 0) - (b.tieBreaker ?? 0)
  );
}

export function auditedPositions(problem: Problem, categories: Categories): AuditedPosition[] {
  const exact = memoized((quantity: Quantity | undefined) => requirePositive(quantity, "A weight or speed"));
  if (problem.protocol === "speeds") return positionsAtOwnSpeeds(categories, exact);
  if (problem.protocol === "parallel-speeds") {
    const durations = [...categories].flatMap(([category, members]) =>
      members.map((member) => ({ member, category, position: exact(member.speed).inverse() })),
    );
    return onePerApplicant(durations, problem, exact);
  }
  const lanes = lanesOf(problem, problem.protocol, categories, exact);
  return problem.statistic
    ? onePerApplicant(positionsOfMeanPlaces(lanes), problem, exact)
    : positionsOfPlaces(lanes, problem);
}

function positioned(
  member: Member,
  { n, d }: Ratio,
  standing = STANDINGS.competing,
  shared?: SharedRank,
): AuditedPosition {
  const { id, group, chances } = member;
  return { id, group, chances, n, d, member, standing, shared };
}

export function valueFor<Value>(
  values: Readonly<Record<string, Value>> | undefined,
  category: string,
): Value | undefined {
  return values && Object.hasOwn(values, category) ? values[category] : undefined;
}

function weightIn(weights: Problem["weights"], category: string): Quantity {
  return valueFor(weights, category) ?? 1;
}

/** Algorithm A at the speeds that the problem gives. */
function positionsAtOwnSpeeds(categories: Categories, exact: ReadExactly): AuditedPosition[] {
  const lists = [...categories.values()];
  const order = finishingOrder(
    lists.map((members) => members.map(({ id, speed }) => ({ id, duration: exact(speed).inverse() }))),
  );
  return lists.flat().map((member) => positioned(member, new Fraction(order.get(member.id)!)));
}

/** Each protocol's position for place a of n, before any weight, from 2a. */
const DEFINITIONS: Record<CountingProtocol, (twiceA: number, n: number) => [top: number, bottom: number]> = {
  uniform: (twiceA) => [twiceA, 2],
  proportional: (twiceA, n) => [twiceA, 2 * n],
  "percent-rank": (twiceA, n) => (n === 1 ? [0, 1] : [twiceA - 2, 2 * (n - 1)]),
  midpoint: (twiceA, n) => [twiceA - 1, 2 * n],
};

function* lanesOf(
  problem: Problem,
  protocol: CountingProtocol,
  categories: Categories,
  exact: ReadExactly,
): Generator<Lane> {
  for (const [category, everyone] of categories) {
    const weight = exact(weightIn(problem.weights, category));
    let inEarlierTiers = 0;
    for (const members of groupBy(everyone, ({ tier }) => tier).values()) {
      const size = valueFor(problem.sizes, category) ?? members.length;
      // The same for every place, and a million copies of it would weigh.
      const d = BigInt(DEFINITIONS[protocol](2, size)[1]) * weight.n;
      const positionOf = (twicePlace: number): Ratio => ({
        n: BigInt(DEFINITIONS[protocol](twicePlace, size)[0]) * weight.d,
        d,
      });
      yield { category, members, inEarlierTiers, positionOf };
      inEarlierTiers += members.length;
    }
  }
}

/** Visits each run of equal ranks, with the number of those who rank higher. */
function forEachRank(members: Member[], visit: (equals: Member[], above: number) => void): void {
  let above = 0;
  while (above < members.length) {
    let end = above + 1;
    while (end < members.length && members[end].rank === members[above].rank) end++;
    visit(members.slice(above, end), above);
    above = end;
  }
}

/** Definitions 2 and 4. Applicants who share a rank are the equals only of those who cover the same places. */
function positionsOfPlaces(lanes: Iterable<Lane>, { minimums, maximums }: Problem): AuditedPosition[] {
  const positions: AuditedPosition[] = [];
  for (const { category, members, inEarlierTiers, positionOf } of lanes) {
    const minimum = (valueFor(minimums, category) ?? 0) - inEarlierTiers;
    const maximum = (valueFor(maximums, category) ?? Infinity) - inEarlierTiers;
    forEachRank(members, (equals, above) => {
      const seatable = equals[0].isBelowThreshold ? 0 : equals.length;
      const guaranteed = Math.max(0, Math.min(seatable, minimum - above));
      const allowed = Math.max(0, Math.min(seatable, maximum - above));
      const own = equals.map((_, index) => positionOf(2 * (above + index + 1)));
      const shared =
        equals.length > 1
          ? { first: own[0], last: own[own.length - 1], members: equals, guaranteed, allowed }
          : undefined;
      equals.forEach((member, index) => {
        const unguaranteed = index < allowed ? STANDINGS.competing : STANDINGS.barred;
        positions.push(
          positioned(member, own[index], index < guaranteed ? STANDINGS.guaranteed : unguaranteed, shared),
        );
      });
    });
  }
  return positions;
}

/** Under a statistic, applicants of equal rank share the mean of the places they cover. */
function positionsOfMeanPlaces(lanes: Iterable<Lane>): PositionInCategory[] {
  const positions: PositionInCategory[] = [];
  for (const { category, members, positionOf } of lanes) {
    forEachRank(members, (equals, above) => {
      const { n, d } = positionOf(2 * above + equals.length + 1);
      const position = new Fraction(n, d);
      for (const member of equals) positions.push({ member, category, position });
    });
  }
  return positions;
}

/** Section 3.2. Each statistic is a weighted average of some of her positions. With none, her best one counts. */
function onePerApplicant(positions: PositionInCategory[], problem: Problem, exact: ReadExactly): AuditedPosition[] {
  const byApplicant = groupBy(positions, ({ member }) => member.id);
  return Array.from(byApplicant.values(), (own) => {
    const terms = own.map(({ position, category }) => ({
      position,
      weight: exact(weightIn(problem.statisticWeights, category)),
    }));
    terms.sort((a, b) => a.position.compare(b.position));
    const standing = own.every(({ member }) => member.isBelowThreshold) ? STANDINGS.barred : STANDINGS.competing;
    return positioned(own[0].member, averageOf(countedBy(problem.statistic ?? "min", terms)), standing);
  });
}

interface Term {
  position: Fraction;
  weight: Fraction;
}

function countedBy(statistic: Statistic, sorted: Term[]): Term[] {
  switch (statistic) {
    case "min":
      return sorted.slice(0, 1);
    case "max":
      return sorted.slice(-1);
    case "median":
      return sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
    case "average":
    case "weighted":
      return sorted;
  }
}

function averageOf(terms: Term[]): Fraction {
  let sum = new Fraction(0);
  let totalWeight = new Fraction(0);
  for (const { position, weight } of terms) {
    sum = sum.add(position.mul(weight));
    totalWeight = totalWeight.add(weight);
  }
  return sum.div(totalWeight);
}
