// Checks a season from the frozen inputs, the first result and the events. It takes no queue from `Season`.

import { once } from "../../common/collections.ts";
import type { Cause, Effect, SeasonEvent } from "../offers/season.ts";
import type { Application, PlacementProblem } from "../placement/placement.ts";
import type { Problem } from "../problem.ts";
import { canonicalText } from "../ticket.ts";
import { admits } from "./eligibility.ts";
import type { Fault } from "./fault.ts";
import { Ledger, type MayAsk } from "./ledger.ts";
import { outOfTurn } from "./overall-order.ts";
import { checkedMarket, type SolvedRound } from "./placement.ts";
import { auditEffects, type ShownSeason } from "./step.ts";
import { outOfStrictTurn } from "./strict-order.ts";

/** The inputs as they stand while a step is made, with the seed for late applicants. Only they tell of what is new. */
export interface Today {
  problem: Problem;
  placement?: PlacementProblem;
  seed: string | undefined;
}

export interface Step {
  number: number;
  causes: Cause[];
  effects: Effect[];
  /** Missing for a step from the log. */
  today?: Today;
}

interface Opening {
  ledger: Ledger;
  /** What is wrong with the frozen order. */
  faults: Fault[];
  missedTheCut: ReadonlySet<string>;
}

export class SeasonAudit {
  private readonly opening: Opening;
  private readonly frozen: Lookup;

  constructor(
    private readonly round: SolvedRound,
    private readonly shown: ShownSeason,
  ) {
    const { placement } = round;
    this.opening = placement ? openPlacement(round, placement) : openGroups(round, shown);
    this.frozen = lookupIn(placement?.problem);
  }

  /** Takes in a step that was checked when it was made. */
  record(events: SeasonEvent[], step: number): void {
    const mayAsk = this.requestJudge(undefined);
    for (const event of events) this.opening.ledger.record(event, step, mayAsk);
  }

  /** The season must stand at its first offers. */
  checkFirstOffers(): Fault[] {
    return this.check({ number: 0, causes: [], effects: [] });
  }

  /** Takes in the step that the season has just taken. */
  check({ number, causes, effects, today }: Step): Fault[] {
    const { ledger, faults } = this.opening;
    const mayAsk = this.requestJudge(today);
    for (const cause of causes) ledger.record(cause, number, mayAsk);
    return [
      ...faults,
      ...(today ? lateOutOfTurn(causes, today) : []),
      ...auditEffects(ledger, effects, number, this.shown),
    ];
  }

  /** What is frozen counts first. A late row or a new programme is known only today, so later its requests stand. */
  private requestJudge(today: Today | undefined): MayAsk {
    if (!this.round.placement) return () => true;
    const { missedTheCut } = this.opening;
    const current = lookupIn(today?.placement);
    return (id, programme) => {
      const frozenApplication = this.frozen.application(id);
      const isBeyondCut = frozenApplication ? missedTheCut.has(id) : missedTheCut.size > 0;
      if (isBeyondCut) return false;
      const application = frozenApplication ?? current.application(id);
      const terms = this.frozen.terms(programme) ?? current.terms(programme);
      return application && terms ? admits(terms, application) : today === undefined;
    };
  }
}

function openPlacement(round: SolvedRound, { problem, settled }: NonNullable<SolvedRound["placement"]>): Opening {
  const { market, missedTheCut, faults } = checkedMarket(round, problem, [...(settled?.turnOf.keys() ?? [])]);
  const applicants = [...market.applicants, ...missedTheCut.map((id) => ({ id, choices: [] }))];
  const ledger = new Ledger({ ...market, applicants }, (id) => settled?.programmeOf(id));
  return { ledger, faults, missedTheCut: new Set(missedTheCut) };
}

/** With no programmes everyone wants group 1, then 2, and so on. Those who missed the cut queue too. */
function openGroups({ problem, result }: SolvedRound, { participants }: ShownSeason): Opening {
  const order = [...participants.values()].filter(({ isLate }) => !isLate).map(({ id }) => id);
  const programmes = problem.capacities.map((places, index) => ({ id: `${index + 1}`, places }));
  const choices = programmes.map(({ id }) => id);
  const market = { applicants: order.map((id) => ({ id, choices })), programmes };
  const ledger = new Ledger(market, (id) => choices.at((result.group(id) ?? Infinity) - 1));
  return { ledger, faults: outOfStrictTurn(problem, order), missedTheCut: new Set() };
}

/** The late applicants of one step are one more group. */
function lateOutOfTurn(causes: Cause[], { problem, placement, seed }: Today): Fault[] {
  const late = new Set(causes.flatMap((cause) => (cause.kind === "late" ? cause.id : [])));
  const rows: readonly (Pick<Application, "id" | "tieBreaker"> & { scores?: number[] })[] =
    placement?.applications ?? problem.applicants;
  const rowOf = new Map(rows.filter(({ id }) => late.has(id)).map((row) => [row.id, row]));
  if (rowOf.size < late.size) return [{ rule: "order" }];
  const inOrder = Array.from(late, (id) => {
    const { scores = [], tieBreaker } = rowOf.get(id)!;
    return { id, group: 1, scores, tieBreaker };
  });
  return outOfTurn(inOrder, placement?.scoreColumns.map(({ weight }) => weight) ?? [], seed);
}

interface Lookup {
  application(id: string): Application | undefined;
  terms(programme: string): PlacementProblem["programmes"][number] | undefined;
}

/** Most steps have no request to judge, so nothing is indexed until one has. An id may have been retyped since. */
function lookupIn(inputs: PlacementProblem | undefined): Lookup {
  const applications = once(() => new Map(inputs?.applications.map((one) => [canonicalText(one.id), one])));
  const programmes = once(() => new Map(inputs?.programmes.map((terms) => [terms.id, terms])));
  return {
    application: (id) => applications().get(canonicalText(id)),
    terms: (programme) => programmes().get(programme),
  };
}
