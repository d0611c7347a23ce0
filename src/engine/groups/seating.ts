// The step that both algorithms share: whoever finishes takes a seat in the best group that has one left.

import { firstWhere } from "../../common/collections.ts";
import { type SortedRunners } from "./fast/sort-runners.ts";
import type { Span } from "./runners.ts";

export interface Seating extends SortedRunners {
  groupAtSeat: Int32Array;
}

/** Only the first `seatable` may have a seat. */
export function seatRunners(sorted: SortedRunners, capacities: readonly number[], seatable: number): Seating {
  const missedTheCut = capacities.length + 1;
  const groupAtSeat = new Int32Array(sorted.runnerAtSeat.length).fill(missedTheCut);
  let start = 0;
  capacities.forEach((capacity, index) => {
    groupAtSeat.fill(index + 1, start, Math.min(start + capacity, seatable));
    start += capacity;
  });
  return { ...sorted, groupAtSeat };
}

/** The seats of a group that are taken. */
export function seatsOfGroup({ groupAtSeat }: Seating, group: number): Span {
  const startOf = (wanted: number): number => firstWhere(0, groupAtSeat.length, (seat) => groupAtSeat[seat] >= wanted);
  return { from: startOf(group), to: startOf(group + 1) };
}

/** The seats that a runner's tie takes. */
export function seatsOfTie({ tieFrom, tieTo }: Seating, runner: number): Span {
  return { from: tieFrom[runner], to: tieTo[runner] };
}

/** How many of these seats lie in each group, best group first. */
export function seatsByGroup({ groupAtSeat }: Seating, seats: Span): { group: number; seats: number }[] {
  const shares = [];
  let from = seats.from;
  while (from < seats.to) {
    const group = groupAtSeat[from];
    const to = firstWhere(from, seats.to, (seat) => groupAtSeat[seat] > group);
    shares.push({ group, seats: to - from });
    from = to;
  }
  return shares;
}

/** The best and worst group that these runners can reach. They must be in order of position. */
export function groupRange({ groupAtSeat, tieFrom, tieTo }: Seating, runners: Span): [best: number, worst: number] {
  const firstSeat = tieFrom[runners.from];
  const lastSeat = tieTo[runners.to - 1] - 1;
  return [groupAtSeat[firstSeat], groupAtSeat[lastSeat]];
}

export function reachOneGroup(seating: Seating, runners: Span): boolean {
  const [best, worst] = groupRange(seating, runners);
  return best === worst;
}
