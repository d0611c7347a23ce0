// Checks an assignment of groups against the axioms of sections 2.1 and 2.4.

import Fraction from "fraction.js";
import { groupBy } from "../../common/collections.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import type { Chance } from "../groups/chances.ts";
import { ProblemError, type Membership, type Problem } from "../problem.ts";
import { auditedPositions, rankedBlocks, type AuditedPosition } from "./positions.ts";

export type Violation =
  | { rule: "capacity"; group: number; capacity: number; ids: string[] }
  /** `ids` holds one applicant who was put in a later group while this one had room. */
  | { rule: "waste"; group: number; vacant: number; ids: [string] }
  /** The first of `ids` stands ahead of the second, by rank or by position, yet has the worse group. */
  | { rule: "priority" | "position"; ids: [string, string] }
  | { rule: "equal-treatment"; ids: [string, string] }
  /** Her chances do not add up to 1, or her group is one she had no chance of. */
  | { rule: "chances"; ids: [string] };

type GroupOf = (id: string) => number;
type ChancesOf = (id: string) => readonly Chance[];
/** The groups that have members, best first. */
type Groups = [group: number, members: AuditedPosition[]][];

/**
 * Checks an assignment against capacities, non-wastefulness, priorities and the protocol's order of positions.
 * With no violation, the protocol could have produced it. Given chances, it checks equal treatment too.
 */
export function audit(problem: Problem, groupOf: GroupOf, chancesOf?: ChancesOf): Violation[] {
  const positions = auditedPositions(problem, groupOf);
  const byGroup = [...groupBy(positions, ({ id }) => groupOf(id))].sort(([a], [b]) => a - b);
  requireKnownGroups(problem.capacities, byGroup);
  const outOfOrder = positionViolations(byGroup);
  // Ã promises nothing about priorities. Under overlap, proposition 4 spares a check that takes quadratic time.
  const overlapping = positions.length < problem.applicants.length;
  const skipPriorities = outOfOrder.length === 0 && (problem.protocol === "parallel-speeds" || overlapping);
  return [
    ...seatViolations(problem.capacities, byGroup),
    ...(skipPriorities ? [] : priorityViolations(problem.applicants, groupOf)),
    ...outOfOrder,
    ...(chancesOf ? chanceViolations(problem, positions, { groupOf, chancesOf }) : []),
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
  const [lastGroup, lastMembers] = byGroup.at(-1) ?? [0, []];
  return capacities.flatMap((capacity, index): Violation[] => {
    const group = index + 1;
    const seated = members.get(group) ?? [];
    if (seated.length > capacity) return [{ rule: "capacity", group, capacity, ids: seated.map(({ id }) => id) }];
    if (seated.length === capacity || group >= lastGroup) return [];
    return [{ rule: "waste", group, vacant: capacity - seated.length, ids: [lastMembers[0].id] }];
  });
}

/** Nobody finishes before someone who has a better group. */
function positionViolations(byGroup: Groups): Violation[] {
  const violations: Violation[] = [];
  let latest: AuditedPosition | undefined;
  for (const [, members] of byGroup) {
    const latestInBetterGroup = latest;
    for (const member of members) {
      if (latestInBetterGroup?.position.gt(member.position)) {
        violations.push({ rule: "position", ids: [member.id, latestInBetterGroup.id] });
      }
      if (!latest || member.position.gt(latest.position)) latest = member;
    }
  }
  return violations;
}

/** Respect of priorities. By section 3.2, applicants compare when they have the same categories. */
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
  return memberships.map(({ category }) => `${category.length} ${category}`).join();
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

/** Her chances add up and allow her group, and equals have equal chances (definitions 1 and 3). */
function chanceViolations(
  problem: Problem,
  positions: AuditedPosition[],
  { groupOf, chancesOf }: { groupOf: GroupOf; chancesOf: ChancesOf },
): Violation[] {
  const violations: Violation[] = [];
  const firstOfKind = new Map<string, { id: string; text: string }>();
  // A tie-breaker of the user's gives up equal treatment on purpose.
  const promisesEquality = problem.applicants.every(({ tieBreaker }) => tieBreaker === undefined);
  for (const [chances, sharers] of groupBy(positions, ({ id }) => chancesOf(id))) {
    const text = chances.map(({ group, probability }) => `${group}:${probability.toFraction()}`).join();
    const total = chances.reduce((sum, { probability }) => sum.add(probability), new Fraction(0));
    const addsUp = total.equals(1);
    const possible = new Set(chances.map(({ group }) => group));
    for (const { id, likeness } of sharers) {
      if (!addsUp || !possible.has(groupOf(id))) violations.push({ rule: "chances", ids: [id] });
      const first = firstOfKind.get(likeness);
      if (!first) {
        firstOfKind.set(likeness, { id, text });
      } else if (promisesEquality && first.text !== text) {
        violations.push({ rule: "equal-treatment", ids: [first.id, id] });
      }
    }
  }
  return violations;
}
