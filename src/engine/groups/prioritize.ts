import Fraction from "fraction.js";
import { chanceOf, chancesOf, type Chance } from "./chances.ts";
import { draw, findOpenTies, lotteryOf, tieBreakerOf, type Span } from "./draw.ts";
import { lineUp, placeAt } from "./fast/rankings.ts";
import { memoized } from "../../common/collections.ts";
import { listOutcomes } from "./outcomes.ts";
import type { Prioritization, Standing, Tie } from "./result.ts";
import { checkSettings, ProblemError, type Problem } from "../problem.ts";
import { enterRunners } from "./runners.ts";
import { groupRange, seatRunners, seatsByGroup } from "./seating.ts";
import { requireText } from "../ticket.ts";

/** Merges applicants ranked inside their categories into ordered groups. Throws ProblemError on bad input. */
export function prioritize(problem: Problem): Prioritization {
  checkSettings(problem);
  const lines = lineUp(problem);
  const runners = enterRunners(problem, lines);
  const seating = seatRunners(runners, problem.capacities);
  const open = findOpenTies(runners, seating);
  const lottery = lotteryOf(problem, lines);
  const tieBreaker = tieBreakerOf(problem, lines);
  const decider = tieBreaker ?? lottery;
  const { groupOf, holderOf } = draw(lines, runners, seating, open, decider);
  const { from, to, shown } = runners;
  const runnersArePlaces = runners.applicantOf === lines.entryAtSpot;

  const find = (id: string): number => {
    const applicant = lines.applicantById.get(requireText(id, "An id"));
    if (applicant === undefined) throw new ProblemError(`There is no applicant "${id}".`);
    return applicant;
  };
  const standingOf = (entry: number): Standing => {
    const category = lines.categoryOfEntry[entry];
    const start = lines.categoryStart[category];
    return {
      category: lines.categories[category],
      size: lines.categoryStart[category + 1] - start,
      firstPlace: lines.equalsFrom[entry] - start + 1,
      lastPlace: lines.equalsTo[entry] - start,
    };
  };
  const isShared = (applicant: number): boolean => to[applicant] - from[applicant] > 1;
  const rangeOf = (applicant: number): [number, number] => groupRange(seating, from[applicant], to[applicant]);

  const certainly = memoized((group: number): Chance[] => [{ group, probability: new Fraction(1) }]);
  const chancesFrom = memoized((runner: number) => chancesOf(seating, runner, to[runners.applicantOf[runner]]));
  const chancesInTie = new Map<number, Chance[]>();
  const chances = (applicant: number): Chance[] => {
    const [best, worst] = rangeOf(applicant);
    if (tieBreaker || best === worst) return certainly(groupOf[applicant]);
    if (isShared(applicant)) return chancesFrom(from[applicant]);
    const tie = seating.tieFrom[from[applicant]];
    if (!chancesInTie.has(tie)) chancesInTie.set(tie, chancesFrom(from[applicant]));
    return chancesInTie.get(tie)!;
  };

  let drawnPlaces: Map<number, number> | undefined;
  const placesDrawn = (): Map<number, number> => {
    const places = new Map<number, number>();
    for (const [start, end] of decider ? open.rank : []) {
      for (let spot = start; spot < end; spot++) places.set(holderOf[spot], placeAt(lines, spot));
    }
    return places;
  };

  const rankTie = (tie: Span): Tie => {
    const { category, firstPlace, lastPlace } = standingOf(lines.entryAtSpot[tie[0]]);
    const ids = Array.from(holderOf.subarray(...tie), (applicant) => lines.ids[applicant]);
    return { purpose: "rank", category, firstPlace, lastPlace, ids };
  };
  const groupTie = (tie: Span): Tie => ({
    purpose: "group",
    position: shown(seating.runnerAtSeat[tie[0]]),
    seats: seatsByGroup(seating, ...tie),
    members: Array.from(seating.runnerAtSeat.subarray(...tie), (runner) => {
      const applicant = holderOf[runner];
      const categories = lines.entriesOf(applicant).map((entry) => standingOf(entry).category);
      return {
        id: decider || !isShared(applicant) ? lines.ids[applicant] : undefined,
        category: categories.sort().join(", "),
        place: runnersArePlaces ? placeAt(lines, runner) : undefined,
      };
    }),
  });

  return {
    ids: lines.ids,
    group: (id) => groupOf[find(id)] || undefined,
    probability(id, group) {
      const applicant = find(id);
      if (!Number.isInteger(group)) throw new ProblemError("A group is a whole number.");
      if (tieBreaker) return new Fraction(groupOf[applicant] === group ? 1 : 0);
      return chanceOf(seating, from[applicant], to[applicant], group);
    },
    chances: (id) => chances(find(id)),
    groupRange: (id) => rangeOf(find(id)),
    position(id) {
      const applicant = find(id);
      const [first, last] = [from[applicant], to[applicant] - 1];
      // Averaging a very long fraction with itself would be slow.
      return first === last ? runners.exact(first) : runners.exact(first).add(runners.exact(last)).div(2);
    },
    approximatePosition(id) {
      const applicant = find(id);
      return (shown(from[applicant]) + shown(to[applicant] - 1)) / 2;
    },
    standings: (id) => lines.entriesOf(find(id)).map(standingOf),
    drawnPlace: (id) => (drawnPlaces ??= placesDrawn()).get(find(id)),
    cut(group) {
      const [start, end] = seating.seatsOf(group);
      return start < end ? shown(seating.runnerAtSeat[end - 1]) : undefined;
    },
    ties: () => [...open.rank.map(rankTie), ...open.group.map(groupTie)],
    outcomes: (limit = 100) =>
      listOutcomes(runners, seating, tieBreaker ? { rank: [], group: [] } : open, limit)?.map((outcome) => ({
        probability: outcome.probability,
        group: (id) => outcome.groupOf.get(find(id)) ?? groupOf[find(id)],
      })),
  };
}
