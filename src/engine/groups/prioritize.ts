import { checkSettings, type Problem, ProblemError, type Quantity } from "../problem.ts";
import { requireAmount } from "../quantity.ts";
import { requireText } from "../ticket.ts";
import { randomAllocations } from "./chances.ts";
import { bandFinder, describeStandings, describeTies, drawnPlaces } from "./describe.ts";
import { drawGroups, WAITING, type Draw } from "./draw.ts";
import { listOutcomes } from "./outcomes.ts";
import { runRace, type Race } from "./race.ts";
import type { Prioritization } from "./result.ts";
import { bandOf, tierOf } from "./rules/heats.ts";
import { exactPosition, runnersOf, shownPosition } from "./runners.ts";
import { groupRange, seatsOfGroup } from "./seating.ts";
import { tieBreakerOf } from "./tie-breakers.ts";

/** Merges applicants ranked inside their categories into ordered groups. Throws ProblemError on bad input. */
export function prioritize(problem: Problem): Prioritization {
  checkSettings(problem);
  const race = runRace(problem);
  const tieBreaker = tieBreakerOf(problem, race.rankings);
  const draw = drawGroups(race, tieBreaker);
  return answersById(race, draw);
}

/** The most seats whose costs fit the budget in every outcome of the lottery. The problem's capacities and seed are not read. */
export function seatsWithin(problem: Omit<Problem, "capacities">, budget: Quantity): number {
  const priced = { ...problem, capacities: [], budget };
  requireAmount(budget, "The budget");
  checkSettings(priced);
  return runRace(priced).capacities[0];
}

/** Each answer is worked out when it is asked for, so no table of applicants and groups exists. */
function answersById(race: Race, draw: Draw): Prioritization {
  const { rankings, runners, seating, heats } = race;
  const bandOfApplicant = bandFinder(race, draw);
  const lastRunnerIn = (group: number): number | undefined => {
    const { from, to } = seatsOfGroup(seating, group);
    return from < to ? seating.runnerAtSeat[to - 1] : undefined;
  };
  const allocations = randomAllocations(race, draw);
  let placesDrawn: Map<number, number> | undefined;

  const find = (id: string): number => {
    // An id that is found as it stands is already in its canonical form.
    const asGiven = typeof id === "string" ? rankings.applicantById.get(id) : undefined;
    const applicant = asGiven ?? rankings.applicantById.get(requireText(id, "An id"));
    if (applicant === undefined) throw new ProblemError(`There is no applicant "${id}".`);
    return applicant;
  };

  return {
    ids: rankings.ids,
    capacities: race.capacities,
    group(id) {
      const group = draw.groupOfApplicant[find(id)];
      return group === WAITING ? undefined : group;
    },
    probability(id, group) {
      const applicant = find(id);
      if (!Number.isInteger(group)) throw new ProblemError("A group is a whole number.");
      return allocations.probability(applicant, group);
    },
    chances: (id) => allocations.chances(find(id)),
    groupRange: (id) => groupRange(seating, runnersOf(runners, find(id))),
    position: (id) => exactPosition(runners, find(id)),
    approximatePosition: (id) => shownPosition(runners, find(id)),
    standings: (id) => describeStandings(race, find(id)),
    drawnPlace(id) {
      placesDrawn ??= drawnPlaces(race, draw);
      return placesDrawn.get(find(id));
    },
    cut(group) {
      const last = lastRunnerIn(group);
      return last === undefined ? undefined : runners.positions.shown(last);
    },
    cutHeat(group) {
      const last = lastRunnerIn(group);
      return last === undefined ? undefined : { tier: tierOf(heats, last), band: bandOf(heats, last) };
    },
    band: (id) => bandOfApplicant(find(id)),
    ties: () => describeTies(race, draw),
    outcomes: (limit = 100) =>
      listOutcomes(race, draw, limit)?.map(({ probability, groupOf }) => ({
        probability,
        group: (id) => groupOf(find(id)),
      })),
  };
}
