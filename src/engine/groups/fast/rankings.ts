// Every category's ranking, by tier and then by rank, laid end to end. Typed arrays keep a million memberships small.

import { firstWhere } from "../../../common/collections.ts";
import { toFifteenDigits } from "../../../common/digits.ts";
import { IdIndex } from "../../../common/id-index.ts";
import { isCount, type Membership, type Problem, ProblemError } from "../../problem.ts";
import { requireText } from "../../ticket.ts";
import { ascending, bucketStarts, byBucket, indices } from "./radix-sort.ts";

/** Applicants, categories and memberships are numbered in the order in which the problem first gives them. */
interface Numbering {
  ids: string[];
  applicantById: IdIndex;
  applicantOfMembership: Int32Array;
  categories: string[];
  categoryOfMembership: Int32Array;
}

/** The places of one category in one tier. Each runs its own race, and without tiers it is the whole category. */
export interface Lane {
  from: number;
  to: number;
  category: number;
  tier: number;
}

export interface Rankings extends Numbering {
  /** The first place of each category, and the total at the end. */
  categoryStart: Int32Array;
  membershipAtPlace: Int32Array;
  /** In the order of their places. */
  lanes: Lane[];
  laneAtPlace: Int32Array;
  /** Whether anyone has a tier. */
  isTiered: boolean;
  /** By membership: 1 if it is below the threshold. Missing if none is. */
  belowThreshold?: Uint8Array;
  /** By membership: the places that it shares with those of equal rank. */
  placesFrom: Int32Array;
  placesTo: Int32Array;
  /** The memberships in order of applicant, and where each applicant's start. */
  membershipsByApplicant: Int32Array;
  applicantStart: Int32Array;
}

export function rankingsOf({ applicants: memberships, statistic, protocol }: Problem): Rankings {
  const mayOverlap = statistic !== undefined || protocol === "parallel-speeds";
  const { numbering, ranks, tiers, belowThreshold } = readMemberships(memberships, mayOverlap);
  const { ids, applicantOfMembership, categories, categoryOfMembership } = numbering;

  const categoryStart = bucketStarts(categoryOfMembership, categories.length);
  const byRank = ascending(ranks);
  const membershipAtPlace = byBucket(tiers ? byTier(byRank, tiers) : byRank, categoryOfMembership, categoryStart);
  const lanes = lanesOf(membershipAtPlace, categoryStart, tiers);
  const laneAtPlace = new Int32Array(memberships.length);
  lanes.forEach(({ from, to }, lane) => laneAtPlace.fill(lane, from, to));
  const applicantStart = bucketStarts(applicantOfMembership, ids.length);
  const rankings: Rankings = {
    ...numbering,
    categoryStart,
    membershipAtPlace,
    lanes,
    laneAtPlace,
    isTiered: tiers !== undefined,
    belowThreshold,
    ...sharedPlaces(ranks, membershipAtPlace, lanes),
    membershipsByApplicant: byBucket(indices(memberships.length), applicantOfMembership, applicantStart),
    applicantStart,
  };
  if (ids.length < memberships.length) refuseRepeatsInCategory(rankings);
  return rankings;
}

export function categorySize({ categoryStart }: Rankings, category: number): number {
  return categoryStart[category + 1] - categoryStart[category];
}

export function categoryAt({ categoryOfMembership, membershipAtPlace }: Rankings, place: number): number {
  return categoryOfMembership[membershipAtPlace[place]];
}

export function laneAt({ lanes, laneAtPlace }: Rankings, place: number): Lane {
  return lanes[laneAtPlace[place]];
}

export function laneNumberOf(
  { isTiered, laneAtPlace, placesFrom, categoryOfMembership }: Rankings,
  membership: number,
): number {
  // The shorter way spares a look far off in memory.
  return isTiered ? laneAtPlace[placesFrom[membership]] : categoryOfMembership[membership];
}

export function laneOf(rankings: Rankings, membership: number): Lane {
  return rankings.lanes[laneNumberOf(rankings, membership)];
}

/** Counted from 1 in its tier: the paper's absolute position. */
export function placeInCategory(rankings: Rankings, place: number): number {
  return place - laneAt(rankings, place).from + 1;
}

export function membershipsOf({ applicantStart, membershipsByApplicant }: Rankings, applicant: number): number[] {
  const start = applicantStart[applicant];
  const memberships = new Array<number>(applicantStart[applicant + 1] - start);
  for (let i = 0; i < memberships.length; i++) memberships[i] = membershipsByApplicant[start + i];
  return memberships;
}

/** Checks and numbers them in one pass, since each pass over a million objects is slow. */
function readMemberships(
  memberships: readonly Membership[],
  mayOverlap: boolean,
): { numbering: Numbering; ranks: Float64Array; tiers?: Float64Array; belowThreshold?: Uint8Array } {
  const count = memberships.length;
  const ids: string[] = [];
  const applicantById = new IdIndex(mayOverlap ? count / 4 : count);
  const applicantOfMembership = applicantById.addAll(memberships.map(({ id }) => requireText(id, "An id")));
  const categoryByName = new Map<string, number>();
  const categoryOfMembership = new Int32Array(count);
  const ranks = new Float64Array(count);
  let tiers: Float64Array | undefined;
  let belowThreshold: Uint8Array | undefined;

  for (let membership = 0; membership < count; membership++) {
    const { id, category, rank, tier, isBelowThreshold } = memberships[membership];
    const isNewApplicant = applicantOfMembership[membership] === ids.length;
    if (isNewApplicant) ids.push(id);
    else if (!mayOverlap) throw new ProblemError(`"${id}" is listed twice. If categories overlap, choose a statistic.`);

    let categoryNumber = categoryByName.get(category);
    if (categoryNumber === undefined) {
      if (typeof category !== "string" || category === "") throw new ProblemError(`"${id}" has no category.`);
      categoryNumber = categoryByName.size;
      categoryByName.set(category, categoryNumber);
    }
    categoryOfMembership[membership] = categoryNumber;

    if (!Number.isFinite(rank)) throw new ProblemError(`The rank of "${id}" must be a number.`);
    ranks[membership] = toFifteenDigits(rank);

    if (tier !== undefined) {
      if (!isCount(tier)) throw new ProblemError(`The tier of "${id}" must be a whole number, 0 or more.`);
      tiers ??= new Float64Array(count).fill(1);
      tiers[membership] = tier;
    }
    if (isBelowThreshold) {
      belowThreshold ??= new Uint8Array(count);
      belowThreshold[membership] = 1;
    }
  }
  const categories = [...categoryByName.keys()];
  return {
    numbering: { ids, applicantById, applicantOfMembership, categories, categoryOfMembership },
    ranks,
    tiers,
    belowThreshold,
  };
}

/** Those of one tier keep their order. */
function byTier(order: Int32Array, tiers: Float64Array): Int32Array {
  const numberOf = new Map([...new Set(tiers)].sort((a, b) => a - b).map((tier, number) => [tier, number]));
  const numbers = new Int32Array(tiers.length);
  for (let i = 0; i < tiers.length; i++) numbers[i] = numberOf.get(tiers[i])!;
  return byBucket(order, numbers, bucketStarts(numbers, numberOf.size));
}

function lanesOf(membershipAtPlace: Int32Array, categoryStart: Int32Array, tiers: Float64Array | undefined): Lane[] {
  const tierAt = (place: number): number => tiers?.[membershipAtPlace[place]] ?? 1;
  const lanes: Lane[] = [];
  for (let category = 0; category + 1 < categoryStart.length; category++) {
    const end = categoryStart[category + 1];
    for (let from = categoryStart[category]; from < end; from = lanes[lanes.length - 1].to) {
      const tier = tierAt(from);
      lanes.push({ category, tier, from, to: tiers ? firstWhere(from, end, (place) => tierAt(place) > tier) : end });
    }
  }
  return lanes;
}

function sharedPlaces(
  ranks: Float64Array,
  membershipAtPlace: Int32Array,
  lanes: Lane[],
): Pick<Rankings, "placesFrom" | "placesTo"> {
  const placesFrom = new Int32Array(ranks.length);
  const placesTo = new Int32Array(ranks.length);
  let from = 0;
  for (const { to: laneEnd } of lanes) {
    while (from < laneEnd) {
      const rank = ranks[membershipAtPlace[from]];
      let to = from + 1;
      while (to < laneEnd && ranks[membershipAtPlace[to]] === rank) to++;
      for (let place = from; place < to; place++) {
        placesFrom[membershipAtPlace[place]] = from;
        placesTo[membershipAtPlace[place]] = to;
      }
      from = to;
    }
  }
  return { placesFrom, placesTo };
}

function refuseRepeatsInCategory(rankings: Rankings): void {
  const { ids, categories, membershipAtPlace, applicantOfMembership, categoryOfMembership } = rankings;
  const lastCategory = new Int32Array(ids.length).fill(-1);
  for (const membership of membershipAtPlace) {
    const applicant = applicantOfMembership[membership];
    const category = categoryOfMembership[membership];
    if (lastCategory[applicant] === category) {
      throw new ProblemError(`"${ids[applicant]}" is listed twice in "${categories[category]}".`);
    }
    lastCategory[applicant] = category;
  }
}
