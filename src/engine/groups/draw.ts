// Breaks the open ties, first those of rank and then those of position, and so gives each applicant her group.

import { compareKeys } from "../../common/collections.ts";
import { TieBreakerError } from "../problem.ts";
import type { Race } from "./race.ts";
import type { Span } from "./runners.ts";
import { reachOneGroup } from "./seating.ts";
import type { TieBreaker } from "./tie-breakers.ts";

/** In place of a group, while the applicant waits for the lottery. */
export const WAITING = 0;

export interface Draw {
  /** Undefined while nothing has been drawn. */
  tieBreaker: TieBreaker | undefined;
  applicantOfRunner: Int32Array;
  groupOfApplicant: Int32Array;
}

interface TiedApplicants {
  purpose: "rank" | "group";
  applicants: Int32Array;
  /** Whether swapping those who come at index - 1 and index would change no group. */
  interchangeable(index: number): boolean;
}

/** Whether the user's own tie-breaker has left nothing to chance. */
export function isDeterministic({ tieBreaker }: Draw): boolean {
  return tieBreaker !== undefined && !tieBreaker.isLottery;
}

export function drawGroups(race: Race, tieBreaker: TieBreaker | undefined): Draw {
  const applicantOfRunner = tieBreaker ? breakRankTies(race, tieBreaker) : race.runners.applicantOf;
  const draw = { tieBreaker, applicantOfRunner, groupOfApplicant: groupsAsSeated(race, applicantOfRunner) };
  if (tieBreaker) breakGroupTies(race, draw, tieBreaker);
  else markWaiting(race, draw);
  return draw;
}

/** Returns each runner's applicant. */
function breakRankTies({ rankings, runners, seating, openTies }: Race, tieBreaker: TieBreaker): Int32Array {
  const applicantOfRunner = runners.applicantOf.slice();
  for (const { from, to } of openTies.rank) {
    const tied: TiedApplicants = {
      purpose: "rank",
      applicants: applicantOfRunner.subarray(from, to),
      interchangeable: (index) => reachOneGroup(seating, { from: from + index - 1, to: from + index + 1 }),
    };
    applicantOfRunner.set(inDrawnOrder(tied, tieBreaker, rankings.ids), from);
  }
  return applicantOfRunner;
}

/** Right for everyone who is in no open tie. */
function groupsAsSeated({ rankings, seating }: Race, applicantOfRunner: Int32Array): Int32Array {
  const { runnerAtSeat, groupAtSeat } = seating;
  const groupOfApplicant = new Int32Array(rankings.ids.length);
  for (let seat = 0; seat < runnerAtSeat.length; seat++) {
    groupOfApplicant[applicantOfRunner[runnerAtSeat[seat]]] = groupAtSeat[seat];
  }
  return groupOfApplicant;
}

function breakGroupTies(race: Race, draw: Draw, tieBreaker: TieBreaker): void {
  for (const seats of race.openTies.group) {
    const groups = race.seating.groupAtSeat.subarray(seats.from, seats.to);
    const tied: TiedApplicants = {
      purpose: "group",
      applicants: applicantsAt(race, draw, seats),
      interchangeable: (index) => groups[index] === groups[index - 1],
    };
    inDrawnOrder(tied, tieBreaker, race.rankings.ids).forEach((applicant, index) => {
      draw.groupOfApplicant[applicant] = groups[index];
    });
  }
}

function markWaiting(race: Race, draw: Draw): void {
  const tiedInRank = race.openTies.rank.map(({ from, to }) => draw.applicantOfRunner.subarray(from, to));
  const tiedInPosition = race.openTies.group.map((seats) => applicantsAt(race, draw, seats));
  for (const applicants of [...tiedInRank, ...tiedInPosition]) {
    for (const applicant of applicants) draw.groupOfApplicant[applicant] = WAITING;
  }
}

function applicantsAt({ seating }: Race, { applicantOfRunner }: Draw, seats: Span): Int32Array {
  return seating.runnerAtSeat.subarray(seats.from, seats.to).map((runner) => applicantOfRunner[runner]);
}

/** Equal keys are refused only where their order would change a group. */
function inDrawnOrder(tied: TiedApplicants, tieBreaker: TieBreaker, ids: readonly string[]): number[] {
  const keyed = Array.from(tied.applicants, (applicant) => ({
    applicant,
    key: tieBreaker.keyOf(tied.purpose, applicant),
  }));
  keyed.sort((a, b) => compareKeys(a.key, b.key) || compareKeys(ids[a.applicant], ids[b.applicant]));
  for (let index = 1; index < keyed.length; index++) {
    const before = keyed[index - 1];
    const after = keyed[index];
    if (before.key === after.key && !tied.interchangeable(index)) {
      throw new TieBreakerError([ids[before.applicant], ids[after.applicant]]);
    }
  }
  return keyed.map(({ applicant }) => applicant);
}
