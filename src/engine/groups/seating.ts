import { firstWhere } from "../../common/collections.ts";
import { ascending } from "./fast/radix-sort.ts";
import type { Runners } from "./runners.ts";

/** Wider than the rounding error of a sum of a million doubles; anything closer is settled exactly. */
const CLOSE = 1e-9;

/** Seats, counted from 0, handed out in order of position. A tie of m runners takes the next m seats. */
export interface Seating {
  runnerAtSeat: Int32Array;
  /** The seats [from, to) that each runner's tie takes. */
  tieFrom: Int32Array;
  tieTo: Int32Array;
  groupAtSeat: Int32Array;
  /** The seats [from, to) of a group that are taken. */
  seatsOf(group: number): [from: number, to: number];
}

export function seatRunners({ approximate, compare }: Runners, capacities: readonly number[]): Seating {
  const count = approximate.length;
  const runnerAtSeat = ascending(approximate);
  const tieFrom = new Int32Array(count);
  const tieTo = new Int32Array(count);

  const markTies = (start: number, end: number): boolean => {
    for (let from = start, to = start + 1; from < end; from = to++) {
      let difference = 0;
      while (to < end && (difference = compare(runnerAtSeat[to], runnerAtSeat[from])) === 0) to++;
      if (difference < 0) return false;
      for (let seat = from; seat < to; seat++) {
        tieFrom[runnerAtSeat[seat]] = from;
        tieTo[runnerAtSeat[seat]] = to;
      }
    }
    return true;
  };
  for (let from = 0, to = 1; from < count; from = to++) {
    while (to < count && approximate[runnerAtSeat[to]] <= approximate[runnerAtSeat[to - 1]] * (1 + CLOSE)) to++;
    if (!markTies(from, to)) {
      runnerAtSeat.subarray(from, to).sort(compare);
      markTies(from, to);
    }
  }

  const groupAtSeat = new Int32Array(count).fill(capacities.length + 1);
  capacities.reduce((start, capacity, index) => {
    groupAtSeat.fill(index + 1, start, start + capacity);
    return start + capacity;
  }, 0);
  const startOf = (group: number): number => firstWhere(0, count, (seat) => groupAtSeat[seat] >= group);
  return { runnerAtSeat, tieFrom, tieTo, groupAtSeat, seatsOf: (group) => [startOf(group), startOf(group + 1)] };
}

/** How many of the seats [from, to) lie in each group, best group first. */
export function seatsByGroup(seating: Seating, from: number, to: number): { group: number; seats: number }[] {
  const shares = [];
  while (from < to) {
    const group = seating.groupAtSeat[from];
    const end = firstWhere(from, to, (seat) => seating.groupAtSeat[seat] > group);
    shares.push({ group, seats: end - from });
    from = end;
  }
  return shares;
}

/** The best and worst group that runners [from, to) of one line can reach. */
export function groupRange({ groupAtSeat, tieFrom, tieTo }: Seating, from: number, to: number): [number, number] {
  return [groupAtSeat[tieFrom[from]], groupAtSeat[tieTo[to - 1] - 1]];
}
