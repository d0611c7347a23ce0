import { match, type Market } from "./match.ts";
import { overallOrder, type OverallOrder } from "./overall-order.ts";
import type { Quantity } from "../problem.ts";

export interface Minimum {
  column: string;
  minimum: number;
}

export interface ProgrammeTerms {
  id: string;
  places: number;
  /** Each inner list must have one minimum met. */
  minimums: Minimum[][];
  categories?: ReadonlySet<string>;
  excluded: ReadonlySet<string>;
  ranking?: ReadonlySet<string>;
}

export interface Application {
  id: string;
  categories: string[];
  scores: number[];
  choices: string[];
  tieBreaker?: number;
  /** Her value in a column that some criterion names; undefined where it is blank. */
  valueIn(column: string): number | undefined;
}

export interface PlacementProblem {
  applications: Application[];
  scoreColumns: { header: string; weight: Quantity }[];
  programmes: ProgrammeTerms[];
}

export type Ineligibility =
  | { reason: "excluded" | "category" | "unranked" }
  | { reason: "minimum"; missed: (Minimum & { value: number | undefined })[] };

export interface ProgrammeOutcome {
  terms: ProgrammeTerms;
  filled: number;
  /** Where the last one admitted stands, once it is full: in its own ranking, or else in the overall order. */
  cutOff?: number;
  /** Eligible applicants who would rather be here, in the programme's order. */
  waiting: { id: string; turn: number }[];
}

export interface Placement {
  order: OverallOrder;
  /** Missing while a lottery that could change the order is undrawn. */
  settled?: {
    market: Market;
    turnOf: Map<string, number>;
    programmeOf(id: string): string | undefined;
    programmes: Map<string, ProgrammeOutcome>;
  };
}

export function ineligibility(terms: ProgrammeTerms, application: Application): Ineligibility | undefined {
  if (terms.excluded.has(application.id)) return { reason: "excluded" };
  if (terms.categories && !application.categories.some((name) => terms.categories?.has(name)))
    return { reason: "category" };
  const met = ({ column, minimum }: Minimum): boolean => (application.valueIn(column) ?? -Infinity) >= minimum;
  const missed = terms.minimums.find((alternatives) => !alternatives.some(met));
  if (missed)
    return { reason: "minimum", missed: missed.map((one) => ({ ...one, value: application.valueIn(one.column) })) };
  return terms.ranking?.has(application.id) === false ? { reason: "unranked" } : undefined;
}

/** Section 3.3. `groupOf` is undefined for those who wait for a lottery; groups after `lastGroup` are not placed. */
export function place(
  { applications, scoreColumns, programmes }: PlacementProblem,
  groupOf: (id: string) => number | undefined,
  lastGroup: number,
  seed?: string,
): Placement {
  const candidates = applications
    .map(({ id, scores, tieBreaker }) => ({ id, scores, tieBreaker, group: groupOf(id) ?? NaN }))
    .filter(({ group }) => group <= lastGroup);
  const order = overallOrder(
    candidates,
    scoreColumns.map(({ weight }) => weight),
    seed,
  );
  if (!order.ids || applications.some(({ id }) => groupOf(id) === undefined)) return { order };

  const byId = new Map(applications.map((application) => [application.id, application]));
  const applicants = order.ids.map((id) => byId.get(id)!);
  const market: Market = {
    applicants,
    programmes: programmes.map((terms) => ({
      id: terms.id,
      places: terms.places,
      ranking: terms.ranking && [...terms.ranking],
      eligible: (id) => !ineligibility(terms, byId.get(id)!),
    })),
  };
  const matching = match(market);
  const turnsIn = (ids: Iterable<string>): Map<string, number> =>
    new Map(Array.from(ids, (id, index) => [id, index + 1]));
  const turnOf = turnsIn(order.ids);
  const outcomes = new Map(
    programmes.map((terms) => {
      const outcome: ProgrammeOutcome = { terms, filled: 0, waiting: [] };
      return [terms.id, { ...outcome, last: 0, turns: terms.ranking ? turnsIn(terms.ranking) : turnOf }];
    }),
  );
  for (const application of applicants) {
    const { id, choices } = application;
    const own = matching.programme(id);
    for (const choice of choices) {
      const outcome = outcomes.get(choice)!;
      if (choice === own) {
        outcome.last = Math.max(outcome.last, outcome.turns.get(id)!);
        if (++outcome.filled === outcome.terms.places) outcome.cutOff = outcome.last;
        break;
      }
      if (!ineligibility(outcome.terms, application)) outcome.waiting.push({ id, turn: outcome.turns.get(id)! });
    }
  }
  for (const { waiting } of outcomes.values()) waiting.sort((a, b) => a.turn - b.turn);
  const programmeOf = (id: string): string | undefined => (turnOf.has(id) ? matching.programme(id) : undefined);
  return { order, settled: { market, turnOf, programmeOf, programmes: outcomes } };
}
