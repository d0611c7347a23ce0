// Everything that a protocol settles before any tie is broken.

import type { Problem } from "../problem.ts";
import { rankingsOf, type Rankings } from "./fast/rankings.ts";
import { PROTOCOL_DEFINITIONS } from "./protocols.ts";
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
  runners: Runners;
  seating: Seating;
  openTies: OpenTies;
}

export function runRace(problem: Problem): Race {
  const rankings = rankingsOf(problem);
  const runners = PROTOCOL_DEFINITIONS[problem.protocol](problem, rankings);
  const seating = seatRunners(runners, problem.capacities);
  const openTies = { rank: openRankTies(runners, seating), group: openGroupTies(seating) };
  return { rankings, runners, seating, openTies };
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
