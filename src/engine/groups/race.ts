// Everything that a protocol settles before any tie is broken.

import { BoundError, type Problem } from "../problem.ts";
import { rankingsOf, type Rankings } from "./fast/rankings.ts";
import { sortRunners } from "./fast/sort-runners.ts";
import { runnersUnder } from "./protocols.ts";
import { type Bounds, boundsOf } from "./rules/bounds.ts";
import { seatsPaidFor } from "./rules/budget.ts";
import { type Heats, heatsOf } from "./rules/heats.ts";
import type { Runners, Span } from "./runners.ts";
import { reachOneGroup, seatRunners, seatsOfTie, type Seating } from "./seating.ts";

/** The ties whose outcome changes somebody's group. No others are ever drawn. */
export interface OpenTies {
  /** Runners shared by applicants of equal rank. */
  rank: Span[];
  /** Seats shared by runners of equal position. */
  group: Span[];
}

export interface Race {
  rankings: Rankings;
  bounds: Bounds;
  runners: Runners;
  heats: Heats | undefined;
  capacities: readonly number[];
  seating: Seating;
  openTies: OpenTies;
}

export function runRace(problem: Problem): Race {
  const rankings = rankingsOf(problem);
  const bounds = boundsOf(problem, rankings);
  const runners = runnersUnder(problem, rankings, bounds);
  const heats = heatsOf(problem, rankings, bounds, runners);
  const sorted = sortRunners(runners.positions, heats);
  const seatable = heats?.seatable ?? sorted.runnerAtSeat.length;
  const capacities =
    problem.budget === undefined ? problem.capacities : [seatsPaidFor(problem, rankings, runners, sorted, seatable)];
  checkSeatsForMinimums(heats?.withinMinimums ?? 0, capacities);
  const seating = seatRunners(sorted, capacities, seatable);
  const openTies = { rank: openRankTies(runners, seating), group: openGroupTies(seating) };
  return { rankings, bounds, runners, heats, capacities, seating, openTies };
}

function checkSeatsForMinimums(needed: number, capacities: readonly number[]): void {
  const seats = capacities.reduce((sum, capacity) => sum + capacity, 0);
  if (needed > seats)
    throw new BoundError("beyond-seats", `The minimums need ${needed} seats, and there are only ${seats}.`);
}

function openRankTies(runners: Runners, seating: Seating): Span[] {
  const ties: Span[] = [];
  let from = 0;
  while (from < runners.applicantOf.length) {
    const to = runners.to[runners.applicantOf[from]];
    if (to - from > 1 && !reachOneGroup(seating, { from, to })) ties.push({ from, to });
    from = to;
  }
  return ties;
}

/** The ties that lie across the start of a group. */
function openGroupTies(seating: Seating): Span[] {
  const { groupAtSeat, runnerAtSeat, tieFrom } = seating;
  const ties: Span[] = [];
  let seat = 1;
  while (seat < groupAtSeat.length) {
    const startsGroup = groupAtSeat[seat] !== groupAtSeat[seat - 1];
    if (startsGroup && tieFrom[runnerAtSeat[seat]] < seat) {
      const tie = seatsOfTie(seating, runnerAtSeat[seat]);
      ties.push(tie);
      seat = tie.to;
    } else {
      seat++;
    }
  }
  return ties;
}
