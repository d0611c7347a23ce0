// Sorts runners by position: first as doubles, then exactly wherever the doubles are too close to trust.

import type { Heats } from "../rules/heats.ts";
import type { Positions, Span } from "../runners.ts";
import { ascending, bucketStarts, byBucket } from "./radix-sort.ts";

/** Wider than the rounding error of a sum of a million doubles; anything closer is settled exactly. */
const CLOSE = 1e-9;

export interface SortedRunners {
  runnerAtSeat: Int32Array;
  /** By runner: the seats that its tie takes. A tie of m runners takes the next m seats. */
  tieFrom: Int32Array;
  tieTo: Int32Array;
}

export function sortRunners({ approximate, compare }: Positions, heats?: Heats): SortedRunners {
  const count = approximate.length;
  const byPosition = ascending(approximate);
  const heatStart = heats ? bucketStarts(heats.heatOfRunner, heats.count) : Int32Array.of(0, count);
  const runnerAtSeat = heats ? byBucket(byPosition, heats.heatOfRunner, heatStart) : byPosition;
  const sorted = { runnerAtSeat, tieFrom: new Int32Array(count), tieTo: new Int32Array(count) };
  let from = 0;
  for (const heatEnd of heatStart) {
    while (from < heatEnd) {
      let to = from + 1;
      while (to < heatEnd && approximate[runnerAtSeat[to]] <= approximate[runnerAtSeat[to - 1]] * (1 + CLOSE)) to++;
      if (to - from === 1) markTie(sorted, from, to);
      else settleCloseCall(sorted, { from, to }, compare);
      from = to;
    }
  }
  return sorted;
}

/** Most close calls are true ties or in order already, so they are sorted only if that proves false. */
function settleCloseCall(sorted: SortedRunners, seats: Span, compare: Positions["compare"]): void {
  const wasInOrder = markTiesIfInOrder(sorted, seats, compare);
  if (wasInOrder) return;
  sorted.runnerAtSeat.subarray(seats.from, seats.to).sort(compare);
  markTiesIfInOrder(sorted, seats, compare);
}

/** Gives up, and returns false, at the first runner that is out of order. */
function markTiesIfInOrder(sorted: SortedRunners, seats: Span, compare: Positions["compare"]): boolean {
  const { runnerAtSeat } = sorted;
  let tieStart = seats.from;
  for (let seat = seats.from + 1; seat < seats.to; seat++) {
    const difference = compare(runnerAtSeat[seat], runnerAtSeat[tieStart]);
    if (difference < 0) return false;
    if (difference > 0) {
      markTie(sorted, tieStart, seat);
      tieStart = seat;
    }
  }
  markTie(sorted, tieStart, seats.to);
  return true;
}

function markTie({ runnerAtSeat, tieFrom, tieTo }: SortedRunners, from: number, to: number): void {
  for (let seat = from; seat < to; seat++) {
    tieFrom[runnerAtSeat[seat]] = from;
    tieTo[runnerAtSeat[seat]] = to;
  }
}
