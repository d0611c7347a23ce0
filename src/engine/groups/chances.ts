// Random allocations (section 2.2): an applicant's exact chance of each group, before the draw.

import Fraction from "fraction.js";
import { firstWhere, memoized } from "../../common/collections.ts";
import { isDeterministic, type Draw } from "./draw.ts";
import type { Race } from "./race.ts";
import { runnersOf, sharesRunners, type Span } from "./runners.ts";
import { reachOneGroup, seatsByGroup, seatsOfGroup, seatsOfTie, type Seating } from "./seating.ts";

export interface Chance {
  readonly group: number;
  readonly probability: Fraction;
}

export interface RandomAllocations {
  probability(applicant: number, group: number): Fraction;
  /** Her chances that are not zero, best group first. Equals share one list. */
  chances(applicant: number): Chance[];
}

export function randomAllocations({ runners, seating }: Race, draw: Draw): RandomAllocations {
  const { groupOfApplicant } = draw;
  const certainly = memoized((group: number): Chance[] => [{ group, probability: new Fraction(1) }]);
  const chancesOfEqualRanks = memoized((firstRunner: number) =>
    allChances(seating, runnersOf(runners, runners.applicantOf[firstRunner])),
  );
  const chancesOfEqualPositions = memoized((firstSeat: number) => {
    const runner = seating.runnerAtSeat[firstSeat];
    return allChances(seating, { from: runner, to: runner + 1 });
  });
  return {
    probability(applicant, group) {
      if (isDeterministic(draw)) return new Fraction(groupOfApplicant[applicant] === group ? 1 : 0);
      return chanceOfGroup(seating, runnersOf(runners, applicant), group);
    },
    chances(applicant) {
      const own = runnersOf(runners, applicant);
      if (isDeterministic(draw) || reachOneGroup(seating, own)) return certainly(groupOfApplicant[applicant]);
      if (sharesRunners(runners, applicant)) return chancesOfEqualRanks(own.from);
      return chancesOfEqualPositions(seating.tieFrom[own.from]);
    },
  };
}

function allChances(seating: Seating, runners: Span): Chance[] {
  const groups = new Set<number>();
  for (let runner = runners.from; runner < runners.to; runner++) {
    for (const { group } of seatsByGroup(seating, seatsOfTie(seating, runner))) groups.add(group);
  }
  return Array.from(groups, (group) => ({ group, probability: chanceOfGroup(seating, runners, group) }));
}

/** For an applicant who is equally likely to be each of these runners: the mean of their chances. */
function chanceOfGroup(seating: Seating, { from, to }: Span, group: number): Fraction {
  const seats = seatsOfGroup(seating, group);
  const first = firstWhere(from, to, (runner) => seating.tieTo[runner] > seats.from);
  const last = firstWhere(from, to, (runner) => seating.tieFrom[runner] >= seats.to) - 1;
  if (first > last) return new Fraction(0);

  const chanceOf = (runner: number): Fraction => shareInside(seatsOfTie(seating, runner), seats);
  if (first === last) return chanceOf(first).div(to - from);
  // Her runners are in different ties, so only the outer two can straddle the group's edges.
  const whollyInside = last - first - 1;
  const total = chanceOf(first).add(chanceOf(last)).add(whollyInside);
  return total.div(to - from);
}

/** The share of a tie's seats that lie in a group. */
function shareInside(tie: Span, group: Span): Fraction {
  const inside = Math.min(tie.to, group.to) - Math.max(tie.from, group.from);
  return new Fraction(inside, tie.to - tie.from);
}
