// Checks an assignment of groups against the axioms of sections 2.1 and 2.4.

import { groupBy } from "../../common/collections.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import type { Chance } from "../groups/chances.ts";
import { ProblemError, type Membership, type Problem } from "../problem.ts";
import { chanceViolations, type ChanceViolation } from "./chances.ts";
import {
  type AuditedPosition,
  auditedPositions,
  type Categories,
  isLater,
  rankedBlocks,
  rankedCategories,
  STANDINGS,
} from "./positions.ts";
import { type BudgetViolation, budgetViolations } from "./spending.ts";

export type Violation =
  | { rule: "capacity"; group: number; capacity: number; ids: string[] }
  /** `ids` holds one applicant who was put in a later group while this one had room. */
  | { rule: "waste"; group: number; vacant: number; ids: [string] }
  /** The first of `ids` stands ahead of the second, by rank or by position, yet has the worse group. */
  | { rule: "priority" | "position"; ids: [string, string] }
  /** She is beyond a maximum or below the threshold, and has a seat. */
  | { rule: "barred"; ids: [string] }
  | BudgetViolation
  | ChanceViolation;

type GroupOf = (id: string) => number;
type ChancesOf = (id: string) => readonly Chance[];
/** The groups that have members, best first. */
type Groups = [group: number, members: AuditedPosition[]][];

/**
 * Checks an assignment against capacities, non-wastefulness, priorities and the protocol's order of positions.
 * With no violation, the protocol could have produced it. Given chances, it checks equal treatment too.
 */
export function audit(problem: Problem, groupOf: GroupOf, chancesOf?: ChancesOf): Violation[] {
  const categories = rankedCategories(problem, groupOf, chancesOf);
  const positions = auditedPositions(problem, categories);
  const byGroup = [...groupBy(positions, ({ group }) => group)].sort(([a], [b]) => a - b);
  // A budget's one group has as many seats as it pays for.
  const capacities =
    problem.budget === undefined ? problem.capacities : [byGroup.find(([group]) => group === 1)?.[1].length ?? 0];
  requireKnownGroups(capacities, byGroup);
  const barred = positions.filter(({ standing, group }) => standing === STANDINGS.barred && group <= capacities.length);
  const outOfOrder = positionViolations(byGroup);
  // Ã promises nothing about priorities. Under overlap, proposition 4 spares a check that takes quadratic time.
  const overlapping = positions.length < problem.applicants.length;
  const skipPriorities = outOfOrder.length === 0 && (problem.protocol === "parallel-speeds" || overlapping);
  return [
    ...seatViolations(capacities, byGroup),
    ...barred.map(({ id }): Violation => ({ rule: "barred", ids: [id] })),
    ...budgetViolations(problem, positions),
    ...(skipPriorities || groupsFollowRanks(categories) ? [] : priorityViolations(problem.applicants, groupOf)),
    ...outOfOrder,
    ...(chancesOf ? chanceViolations(problem, positions) : []),
  ];
}

function requireKnownGroups(capacities: readonly number[], byGroup: Groups): void {
  const missedTheCut = capacities.length + 1;
  for (const [group, members] of byGroup) {
    if (!Number.isInteger(group) || group < 1 || group > missedTheCut) {
      throw new ProblemError(`The group of "${members[0].id}" must be from 1 to ${missedTheCut}.`);
    }
  }
}

/** Capacities, and non-wastefulness: a group has room only if nobody is in a worse one. */
function seatViolations(capacities: readonly number[], byGroup: Groups): Violation[] {
  const members = new Map(byGroup);
  const mayBeSeated = ({ standing }: AuditedPosition): boolean => standing !== STANDINGS.barred;
  const [lastGroup, lastMembers] = byGroup.findLast(([, own]) => own.some(mayBeSeated)) ?? [0, []];
  return capacities.flatMap((capacity, index): Violation[] => {
    const group = index + 1;
    const seated = members.get(group) ?? [];
    if (seated.length > capacity) return [{ rule: "capacity", group, capacity, ids: seated.map(({ id }) => id) }];
    if (seated.length === capacity || group >= lastGroup) return [];
    return [{ rule: "waste", group, vacant: capacity - seated.length, ids: [lastMembers.find(mayBeSeated)!.id] }];
  });
}

/** Nobody finishes before someone who has a better group. */
function positionViolations(byGroup: Groups): Violation[] {
  const violations: Violation[] = [];
  let latest: AuditedPosition | undefined;
  for (const [, members] of byGroup) {
    const latestInBetterGroup = latest;
    for (const member of members) {
      if (latestInBetterGroup && isLater(latestInBetterGroup, member)) {
        violations.push({ rule: "position", ids: [member.id, latestInBetterGroup.id] });
      }
      if (!latest || isLater(member, latest)) latest = member;
    }
  }
  return violations;
}

/** Whether nobody has a better group than someone above her in a category. Then there is no pair to look for. */
function groupsFollowRanks(categories: Categories): boolean {
  return [...categories.values()].every((members) =>
    members.every(
      ({ group, tier }, place) => place === 0 || members[place - 1].tier < tier || members[place - 1].group <= group,
    ),
  );
}

/** Respect of priorities. By section 3.2, applicants compare when they have the same categories, and here the same tier. */
export function priorityViolations(memberships: readonly Membership[], groupOf: GroupOf): Violation[] {
  const membershipsOf = groupBy(memberships, ({ id }) => id);
  for (const own of membershipsOf.values()) own.sort((a, b) => (a.category < b.category ? -1 : 1));
  const isAheadInAll = (id: string, other: string): boolean => {
    const hers = membershipsOf.get(id)!;
    const theirs = membershipsOf.get(other)!;
    return hers.every(({ rank }, i) => toFifteenDigits(rank) < toFifteenDigits(theirs[i].rank));
  };
  const peerSets = [...groupBy(membershipsOf.values(), categoriesKey).values()];
  const violations = peerSets.flatMap((peers) => {
    const inFirstCategory = peers.map((own) => own[0]);
    return violationsAmongPeers(inFirstCategory, groupOf, isAheadInAll);
  });
  return violations.reverse();
}

/** Each name follows its length, so that a comma in a name cannot make two sets look alike. */
function categoriesKey(memberships: Membership[]): string {
  return memberships.map(({ category, tier = 1 }) => `${tier} ${category.length} ${category}`).join();
}

/** Walks up one of their categories from the bottom, looking for someone behind who has a better group. */
function violationsAmongPeers(
  peers: Membership[],
  groupOf: GroupOf,
  isAheadInAll: (id: string, other: string) => boolean,
): Violation[] {
  const violations: Violation[] = [];
  const behind: { id: string; group: number }[] = [];
  let bestGroupBehind = Infinity;
  for (const block of rankedBlocks(peers).reverse()) {
    const members = block.map(({ id }) => ({ id, group: groupOf(id) }));
    for (const { id, group } of members) {
      if (group <= bestGroupBehind) continue;
      const favoured = behind.findLast((other) => other.group < group && isAheadInAll(id, other.id));
      if (favoured) violations.push({ rule: "priority", ids: [id, favoured.id] });
    }
    for (const member of members) {
      behind.push(member);
      bestGroupBehind = Math.min(bestGroupBehind, member.group);
    }
  }
  return violations;
}
