// Section 3.3 from end to end: the common order, the matching, and how each programme fared.

import type { Quantity } from "../problem.ts";
import { isEligible, ownRanking, type Conditions, type Credentials } from "./criteria.ts";
import type { Market, Matching } from "./market.ts";
import { match } from "./match.ts";
import { overallOrder, type Candidate, type OverallOrder } from "./overall-order.ts";

export interface ProgrammeTerms extends Conditions {
  id: string;
  places: number;
}

export interface Application extends Credentials {
  /** Higher is better, so a column in which low is good has been negated. */
  scores: number[];
  choices: string[];
  tieBreaker?: number;
}

export interface PlacementProblem {
  applications: Application[];
  scoreColumns: { header: string; weight: Quantity; best?: "lowest" }[];
  programmes: ProgrammeTerms[];
}

export interface ProgrammeOutcome {
  terms: ProgrammeTerms;
  filled: number;
  /** Where the last one admitted stands, once it is full: in its own ranking, or else in the overall order. */
  cutOff?: number;
  /** Eligible applicants who would rather be here, in the programme's order. */
  waiting: { id: string; turn: number }[];
}

interface SettledPlacement {
  /** Each applicant's turn in the overall order, counted from 1. */
  turnOf: Map<string, number>;
  programmeOf(id: string): string | undefined;
  programmes: Map<string, ProgrammeOutcome>;
}

export interface Placement {
  order: OverallOrder;
  /** Missing while a lottery that could change the order is undrawn. */
  settled?: SettledPlacement;
}

/** `groupOf` is undefined for those who wait for a lottery; groups after `lastGroup` are not placed. */
export function place(
  problem: PlacementProblem,
  groupOf: (id: string) => number | undefined,
  lastGroup: number,
  seed?: string,
): Placement {
  const candidates: Candidate[] = [];
  let someoneWaits = false;
  for (const { id, scores, tieBreaker } of problem.applications) {
    const group = groupOf(id);
    if (group === undefined) someoneWaits = true;
    else if (group <= lastGroup) candidates.push({ id, scores, tieBreaker, group });
  }
  const weights = problem.scoreColumns.map(({ weight }) => weight);
  const order = overallOrder(candidates, weights, seed);
  if (!order.ids || someoneWaits) return { order };
  return { order, settled: settle(problem, order.ids) };
}

function settle({ applications, programmes }: PlacementProblem, orderedIds: string[]): SettledPlacement {
  const applicationOf = new Map(applications.map((application) => [application.id, application]));
  const applicants = orderedIds.map((id) => applicationOf.get(id)!);
  const market: Market = {
    applicants,
    programmes: programmes.map((terms) => {
      const ranking = ownRanking(terms);
      const eligible = (id: string): boolean => isEligible(applicationOf.get(id)!, terms);
      return { id: terms.id, places: terms.places, ranking: ranking && [...ranking], eligible };
    }),
  };
  const matching = match(market);

  const turnOf = turnsIn(orderedIds);
  const demand = demandFor(programmes, applicants, matching);
  return {
    turnOf,
    programmeOf: (id) => (turnOf.has(id) ? matching.programme(id) : undefined),
    programmes: new Map(programmes.map((terms) => [terms.id, outcomeOf(terms, demand.get(terms.id)!, turnOf)])),
  };
}

function turnsIn(ids: Iterable<string>): Map<string, number> {
  return new Map(Array.from(ids, (id, index) => [id, index + 1]));
}

/** Those whom a programme admitted, and those who would rather be there than where they are. */
interface Demand {
  admitted: Application[];
  turnedAway: Application[];
}

function demandFor(programmes: ProgrammeTerms[], applicants: Application[], matching: Matching): Map<string, Demand> {
  const demand = new Map<string, Demand>(programmes.map(({ id }) => [id, { admitted: [], turnedAway: [] }]));
  for (const application of applicants) {
    const own = matching.programme(application.id);
    for (const choice of application.choices) {
      const { admitted, turnedAway } = demand.get(choice)!;
      if (choice === own) {
        admitted.push(application);
        break;
      }
      turnedAway.push(application);
    }
  }
  return demand;
}

function outcomeOf(terms: ProgrammeTerms, demand: Demand, overallTurns: Map<string, number>): ProgrammeOutcome {
  const { admitted, turnedAway } = demand;
  const ranking = ownRanking(terms);
  const turns = ranking ? turnsIn(ranking) : overallTurns;
  const waiting = turnedAway
    .filter((application) => isEligible(application, terms))
    .map(({ id }) => ({ id, turn: turns.get(id)! }))
    .sort((a, b) => a.turn - b.turn);
  const outcome: ProgrammeOutcome = { terms, filled: admitted.length, waiting };
  if (terms.places > 0 && admitted.length >= terms.places) {
    outcome.cutOff = admitted.reduce((last, { id }) => Math.max(last, turns.get(id)!), 0);
  }
  return outcome;
}
