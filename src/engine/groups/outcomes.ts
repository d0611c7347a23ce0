import Fraction from "fraction.js";
import type { OpenTies } from "./draw.ts";
import type { Runners } from "./runners.ts";
import type { Seating } from "./seating.ts";

/** One possible assignment, as the groups of those applicants whom a lottery concerns. */
export interface OpenOutcome {
  probability: Fraction;
  groupOf: Map<number, number>;
}

/** Each distinct order of a sorted list, or undefined if there are more than `limit`. */
function arrangements(sorted: readonly number[], limit: number): number[][] | undefined {
  const found: number[][] = [];
  const current = [...sorted];
  while (found.push([...current]) <= limit) {
    let pivot = current.length - 2;
    while (pivot >= 0 && current[pivot] >= current[pivot + 1]) pivot--;
    if (pivot < 0) return found;
    let larger = current.length - 1;
    while (current[larger] <= current[pivot]) larger--;
    [current[pivot], current[larger]] = [current[larger], current[pivot]];
    current.push(...current.splice(pivot + 1).reverse());
  }
  return undefined;
}

/** Every way of dealing each tie's groups to its members. All are equally likely. */
function deals(ties: { members: Int32Array; groups: number[] }[], limit: number): Map<number, number>[] | undefined {
  let dealt = [new Map<number, number>()];
  for (const { members, groups } of ties) {
    const orders = arrangements(groups, Math.floor(limit / dealt.length));
    if (!orders) return undefined;
    dealt = dealt.flatMap((before) =>
      orders.map((order) => new Map([...before, ...order.map((group, i) => [members[i], group] as const)])),
    );
  }
  return dealt;
}

/** Every possible assignment, or undefined if there are more than `limit`. */
export function listOutcomes(
  runners: Runners,
  seating: Seating,
  open: OpenTies,
  limit: number,
): OpenOutcome[] | undefined {
  // An open tie of m members has at least m outcomes.
  if ([...open.rank, ...open.group].some(([from, to]) => to - from > limit)) return undefined;
  const seatDeals = deals(
    open.group.map((tie) => ({
      members: seating.runnerAtSeat.subarray(...tie),
      groups: [...seating.groupAtSeat.subarray(...tie)],
    })),
    limit,
  );
  if (!seatDeals) return undefined;

  // Groups never improve down a line, so different deals of seats never give the same assignment.
  const outcomes: OpenOutcome[] = [];
  for (const groupOfRunner of seatDeals) {
    const groupAt = (runner: number): number =>
      groupOfRunner.get(runner) ?? seating.groupAtSeat[seating.tieFrom[runner]];
    const placeDeals = deals(
      open.rank.map(([from, to]) => ({
        members: runners.applicantOf.subarray(from, to),
        groups: Array.from({ length: to - from }, (_, i) => groupAt(from + i)),
      })),
      limit - outcomes.length,
    );
    if (!placeDeals) return undefined;
    const held = Array.from(groupOfRunner, ([runner, group]) => [runners.applicantOf[runner], group] as const);
    const probability = new Fraction(1, seatDeals.length * placeDeals.length);
    for (const deal of placeDeals) outcomes.push({ probability, groupOf: new Map([...held, ...deal]) });
  }
  return outcomes.length <= limit ? outcomes : undefined;
}
