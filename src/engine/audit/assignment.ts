import Fraction from "fraction.js";
import type { Chance } from "../groups/chances.ts";
import { groupBy } from "../../common/collections.ts";
import { ProblemError, type Membership, type Problem } from "../problem.ts";
import { toFifteenDigits } from "../../common/digits.ts";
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

/**
 * Checks an assignment against capacities, non-wastefulness, priorities and the protocol's order of positions.
 * With no violation, the protocol could have produced it. Given chances, it checks equal treatment too.
 */
export function audit(problem: Problem, groupOf: GroupOf, chancesOf?: (id: string) => readonly Chance[]): Violation[] {
  const positions = auditedPositions(problem, groupOf);
  const byGroup = [...groupBy(positions, ({ id }) => groupOf(id))].sort(([a], [b]) => a - b);
  for (const [group, [{ id }]] of byGroup) {
    if (!Number.isInteger(group) || group < 1 || group > problem.capacities.length + 1) {
      throw new ProblemError(`The group of "${id}" must be from 1 to ${problem.capacities.length + 1}.`);
    }
  }
  const outOfOrder = positionViolations(byGroup);
  // Ã promises nothing about priorities. Under overlap, proposition 4 spares a check that takes quadratic time.
  const overlapping = positions.length < problem.applicants.length;
  const skipPriorities = outOfOrder.length === 0 && (problem.protocol === "parallel-speeds" || overlapping);
  return [
    ...seatViolations(problem.capacities, byGroup),
    ...(skipPriorities ? [] : priorityViolations(problem.applicants, groupOf)),
    ...outOfOrder,
    ...(chancesOf ? chanceViolations(problem, positions, groupOf, chancesOf) : []),
  ];
}

function seatViolations(capacities: readonly number[], byGroup: [number, AuditedPosition[]][]): Violation[] {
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

function positionViolations(byGroup: [number, AuditedPosition[]][]): Violation[] {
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

/** Section 3.2: applicants compare when they have the same categories, and one is ahead in each. */
export function priorityViolations(memberships: readonly Membership[], groupOf: GroupOf): Violation[] {
  const membershipsOf = groupBy(memberships, ({ id }) => id);
  for (const own of membershipsOf.values()) own.sort((a, b) => (a.category < b.category ? -1 : 1));
  const aheadInAll = (a: string, b: string): boolean =>
    membershipsOf
      .get(a)!
      .every(({ rank }, i) => toFifteenDigits(rank) < toFifteenDigits(membershipsOf.get(b)![i].rank));
  const violations: Violation[] = [];
  const peers = groupBy(membershipsOf.values(), (own) =>
    own.map(({ category }) => `${category.length} ${category}`).join(),
  );
  for (const alike of peers.values()) {
    const behind: { id: string; group: number }[] = [];
    let bestGroupBehind = Infinity;
    for (const block of rankedBlocks(alike.map(([first]) => first)).reverse()) {
      const members = block.map(({ id }) => ({ id, group: groupOf(id) }));
      for (const { id, group } of members) {
        if (group <= bestGroupBehind) continue;
        const favoured = behind.findLast((other) => other.group < group && aheadInAll(id, other.id));
        if (favoured) violations.push({ rule: "priority", ids: [id, favoured.id] });
      }
      for (const member of members) {
        behind.push(member);
        bestGroupBehind = Math.min(bestGroupBehind, member.group);
      }
    }
  }
  return violations.reverse();
}

function chanceViolations(
  problem: Problem,
  positions: AuditedPosition[],
  groupOf: GroupOf,
  chancesOf: (id: string) => readonly Chance[],
): Violation[] {
  const violations: Violation[] = [];
  const firstOfKind = new Map<string, { id: string; text: string }>();
  // A tie-breaker of the user's gives up equal treatment on purpose.
  const promisesEquality = problem.applicants.every(({ tieBreaker }) => tieBreaker === undefined);
  for (const [chances, sharers] of groupBy(positions, ({ id }) => chancesOf(id))) {
    const text = chances.map(({ group, probability }) => `${group}:${probability.toFraction()}`).join();
    const addsUp = chances.reduce((sum, { probability }) => sum.add(probability), new Fraction(0)).equals(1);
    const possible = new Set(chances.map(({ group }) => group));
    for (const { id, likeness } of sharers) {
      if (!addsUp || !possible.has(groupOf(id))) violations.push({ rule: "chances", ids: [id] });
      const first = firstOfKind.get(likeness);
      if (!first) firstOfKind.set(likeness, { id, text });
      else if (promisesEquality && first.text !== text)
        violations.push({ rule: "equal-treatment", ids: [first.id, id] });
    }
  }
  return violations;
}
