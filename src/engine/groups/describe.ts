// Turns numbered places, runners and seats into the standings and ties that a caller reads.

import { once } from "../../common/collections.ts";
import type { Draw } from "./draw.ts";
import { laneOf, membershipsOf, placeInCategory } from "./fast/rankings.ts";
import type { Race } from "./race.ts";
import type { Standing, Tie } from "./result.ts";
import { type Band, bandOf } from "./rules/heats.ts";
import { runnersOf, sharesRunners, type Span } from "./runners.ts";
import { seatsByGroup } from "./seating.ts";

export function describeStandings(race: Race, applicant: number): Standing[] {
  return membershipsOf(race.rankings, applicant).map((membership) => standingOf(race, membership));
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

/** Returns the way to tell an applicant's band. */
export function bandFinder({ runners, heats, openTies }: Race, draw: Draw): (applicant: number) => Band | undefined {
  const drawnRunners = once(() => {
    const ties = draw.tieBreaker ? openTies.rank : [];
    return new Map(
      ties.flatMap(({ from, to }) =>
        Array.from(draw.applicantOfRunner.subarray(from, to), (applicant, index) => [applicant, from + index] as const),
      ),
    );
  });
  return (applicant) => {
    const { from, to } = runnersOf(runners, applicant);
    if (bandOf(heats, from) === bandOf(heats, to - 1)) return bandOf(heats, from);
    const drawn = drawnRunners().get(applicant);
    return drawn === undefined ? undefined : bandOf(heats, drawn);
  };
}

function standingOf({ rankings, bounds }: Race, membership: number): Standing {
  const { category, tier, from, to } = laneOf(rankings, membership);
  const standing: Standing = {
    category: rankings.categories[category],
    size: to - from,
    firstPlace: rankings.placesFrom[membership] - from + 1,
    lastPlace: rankings.placesTo[membership] - from,
  };
  if (rankings.isTiered) Object.assign(standing, { tier, ahead: from - rankings.categoryStart[category] });
  if (bounds.sizes[category] !== undefined) standing.givenSize = bounds.sizes[category];
  return standing;
}

function rankTie(race: Race, draw: Draw, places: Span): Tie {
  const { rankings } = race;
  const { category, tier, firstPlace, lastPlace } = standingOf(race, rankings.membershipAtPlace[places.from]);
  const applicants = draw.applicantOfRunner.subarray(places.from, places.to);
  const ids = Array.from(applicants, (applicant) => rankings.ids[applicant]);
  return { purpose: "rank", category, ...(tier !== undefined && { tier }), firstPlace, lastPlace, ids };
}

function groupTie(race: Race, draw: Draw, seats: Span): Tie {
  const { rankings, runners, seating } = race;
  const tied = seating.runnerAtSeat.subarray(seats.from, seats.to);
  const members = Array.from(tied, (runner) => {
    const applicant = draw.applicantOfRunner[runner];
    const isKnown = draw.tieBreaker !== undefined || !sharesRunners(runners, applicant);
    const categories = describeStandings(race, applicant).map(({ category }) => category);
    return {
      id: isKnown ? rankings.ids[applicant] : undefined,
      category: categories.sort().join(", "),
      place: runners.arePlaces ? placeInCategory(rankings, runner) : undefined,
    };
  });
  return { purpose: "group", position: runners.positions.shown(tied[0]), seats: seatsByGroup(seating, seats), members };
}
