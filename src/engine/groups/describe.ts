// Turns numbered places, runners and seats into the standings and ties that a caller reads.

import type { Draw } from "./draw.ts";
import { categorySize, membershipsOf, placeInCategory, type Rankings } from "./fast/rankings.ts";
import type { Race } from "./race.ts";
import type { Standing, Tie } from "./result.ts";
import { sharesRunners, type Span } from "./runners.ts";
import { seatsByGroup } from "./seating.ts";

export function describeStandings(rankings: Rankings, applicant: number): Standing[] {
  return membershipsOf(rankings, applicant).map((membership) => standingOf(rankings, membership));
}

export function describeTies(race: Race, draw: Draw): Tie[] {
  return [
    ...race.openTies.rank.map((places) => rankTie(race, draw, places)),
    ...race.openTies.group.map((seats) => groupTie(race, draw, seats)),
  ];
}

/** By applicant: the place in her category that she drew in an open tie of ranks. */
export function drawnPlaces({ rankings, openTies }: Race, draw: Draw): Map<number, number> {
  const drawn = new Map<number, number>();
  if (!draw.tieBreaker) return drawn;
  for (const { from, to } of openTies.rank) {
    for (let place = from; place < to; place++) {
      drawn.set(draw.applicantOfRunner[place], placeInCategory(rankings, place));
    }
  }
  return drawn;
}

function standingOf(rankings: Rankings, membership: number): Standing {
  const category = rankings.categoryOfMembership[membership];
  const start = rankings.categoryStart[category];
  return {
    category: rankings.categories[category],
    size: categorySize(rankings, category),
    firstPlace: rankings.placesFrom[membership] - start + 1,
    lastPlace: rankings.placesTo[membership] - start,
  };
}

function rankTie({ rankings }: Race, draw: Draw, places: Span): Tie {
  const { category, firstPlace, lastPlace } = standingOf(rankings, rankings.membershipAtPlace[places.from]);
  const applicants = draw.applicantOfRunner.subarray(places.from, places.to);
  const ids = Array.from(applicants, (applicant) => rankings.ids[applicant]);
  return { purpose: "rank", category, firstPlace, lastPlace, ids };
}

function groupTie({ rankings, runners, seating }: Race, draw: Draw, seats: Span): Tie {
  const tied = seating.runnerAtSeat.subarray(seats.from, seats.to);
  const members = Array.from(tied, (runner) => {
    const applicant = draw.applicantOfRunner[runner];
    const isKnown = draw.tieBreaker !== undefined || !sharesRunners(runners, applicant);
    const categories = describeStandings(rankings, applicant).map(({ category }) => category);
    return {
      id: isKnown ? rankings.ids[applicant] : undefined,
      category: categories.sort().join(", "),
      place: runners.arePlaces ? placeInCategory(rankings, runner) : undefined,
    };
  });
  return { purpose: "group", position: runners.positions.shown(tied[0]), seats: seatsByGroup(seating, seats), members };
}
