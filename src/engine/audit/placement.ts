// Checks a placement against the inputs. Of the solver's work it takes only the answer.

import { IdIndex } from "../../common/id-index.ts";
import type { Prioritization } from "../groups/result.ts";
import type { Market } from "../placement/market.ts";
import type { Candidate } from "../placement/overall-order.ts";
import type { Placement, PlacementProblem } from "../placement/placement.ts";
import type { Problem } from "../problem.ts";
import { admits, rankingOf } from "./eligibility.ts";
import type { Fault } from "./fault.ts";
import { auditMatching } from "./matching.ts";
import { outOfTurn } from "./overall-order.ts";
import { wrongQueues } from "./queues.ts";

/** The inputs, with the solver's answer. Its groups have an audit of their own. */
export interface SolvedRound {
  problem: Problem;
  result: Pick<Prioritization, "group">;
  placement?: Placement & { problem: PlacementProblem };
}

interface CheckedMarket {
  /** Those within the cut, each with the choices for which she is eligible. */
  market: Market;
  missedTheCut: string[];
  /** What is wrong with the order. */
  faults: Fault[];
}

type Entrant = Candidate & { choices: string[] };

/** In the roster's order. */
function entrantsOf({ applications, programmes }: PlacementProblem, result: SolvedRound["result"]): Entrant[] {
  const termsOf = new Map(programmes.map((terms) => [terms.id, terms]));
  return applications.map((application) => {
    const { id, scores, tieBreaker } = application;
    const choices = application.choices.filter((programme) => admits(termsOf.get(programme)!, application));
    // If she still waits for the lottery, she can have no turn.
    return { id, group: result.group(id) ?? Infinity, scores, tieBreaker, choices };
  });
}

/** The market as the inputs give it, provided that `order` is the overall order. */
export function checkedMarket(
  { problem, result }: SolvedRound,
  inputs: PlacementProblem,
  order: string[],
): CheckedMarket {
  const entrants = entrantsOf(inputs, result);
  const rows = new IdIndex(entrants.length);
  rows.addAll(entrants.map(({ id }) => id));
  const hasMissed = ({ group }: Entrant): boolean => group > problem.capacities.length;
  const missedTheCut = entrants.filter(hasMissed).map(({ id }) => id);

  const applicants: Entrant[] = [];
  const faults: Fault[] = [];
  for (const id of order) {
    const row = rows.get(id);
    if (row === undefined) faults.push({ rule: "order", id });
    else if (hasMissed(entrants[row])) faults.push({ rule: "missed-cut", id });
    else applicants.push(entrants[row]);
  }
  if (applicants.length + missedTheCut.length !== entrants.length) faults.push({ rule: "order" });

  const weights = inputs.scoreColumns.map(({ weight }) => weight);
  const programmes = inputs.programmes.map((terms) => ({
    id: terms.id,
    places: terms.places,
    ranking: rankingOf(terms),
  }));
  return {
    market: { applicants, programmes },
    missedTheCut,
    faults: [...faults, ...outOfTurn(applicants, weights, problem.seed)],
  };
}

/** Checks the overall order, eligibility, places, stability and the waiting lists. Before the draw there are none. */
export function auditPlacement(round: SolvedRound): Fault[] {
  if (!round.placement?.settled) return [];
  const { turnOf, programmeOf, programmes } = round.placement.settled;
  const { market, missedTheCut, faults } = checkedMarket(round, round.placement.problem, [...turnOf.keys()]);
  const placedAnyway = missedTheCut.filter((id) => programmeOf(id) !== undefined);
  return [
    ...faults,
    ...placedAnyway.map((id): Fault => ({ rule: "missed-cut", id })),
    ...auditMatching(market, programmeOf),
    ...wrongQueues(market, programmeOf, (programme) => programmes.get(programme)?.waiting),
  ];
}
