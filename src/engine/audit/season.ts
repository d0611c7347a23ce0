// Checks a season from the frozen inputs, the first result and the events. It takes no queue from `Season`.

import { once } from "../../common/collections.ts";
import type { Cause, Effect, SeasonEvent } from "../offers/season.ts";
import type { Credentials, Criterion } from "../placement/criteria.ts";
import type { Application } from "../placement/placement.ts";
import { admits } from "./eligibility.ts";
import type { Fault } from "./fault.ts";
import { type Judge, Ledger } from "./ledger.ts";
import { outOfTurn } from "./overall-order.ts";
import { checkedMarket, type SolvedRound } from "./placement.ts";
import { auditEffects, type ShownSeason } from "./step.ts";
import { outOfStrictTurn } from "./strict-order.ts";

/** What was frozen of the applicants, with the first offers or since. Release 2 froze nothing of a late one. */
export interface FrozenApplicants {
  credentialsOf(id: string, criteria: Criterion[]): Credentials | undefined;
  /** What orders a late applicant. */
  lateMarksOf(id: string): Pick<Application, "scores" | "tieBreaker"> | undefined;
}

export interface Step {
  number: number;
  causes: Cause[];
  effects: Effect[];
}

export interface Known {
  applicants?: FrozenApplicants;
  /** For late applicants, in a round that has no seed. */
  lateSeed?: string;
  /** With no programmes: how many of the groups are offers, if not all. */
  offeredGroups?: number;
}

interface Opening {
  ledger: Ledger;
  /** What is wrong with the frozen order. */
  faults: Fault[];
  missedTheCut: ReadonlySet<string>;
  /** With no programmes: those that everyone listed. */
  groups?: string[];
}

export class SeasonAudit {
  private readonly opening: Opening;
  private readonly criteria: Map<string, Criterion[]>;

  constructor(
    private readonly round: SolvedRound,
    private readonly shown: ShownSeason,
    private readonly known: Known = {},
  ) {
    const { placement } = round;
    this.opening = placement ? openPlacement(round, placement) : openGroups(round, shown, known.offeredGroups);
    this.criteria = new Map(placement?.problem.programmes.map(({ id, criteria }) => [id, criteria]));
  }

  /** Takes in a step that was checked when it was made. */
  record(events: SeasonEvent[], step: number): void {
    for (const event of events) this.take(event, step);
  }

  /** The season must stand at its first offers. */
  checkFirstOffers(): Fault[] {
    return this.check({ number: 0, causes: [], effects: [] });
  }

  /** Takes in the step that the season has just taken. */
  check({ number, causes, effects }: Step): Fault[] {
    const { ledger, faults } = this.opening;
    const judge = this.judge();
    for (const cause of causes) this.take(cause, number, judge);
    return [...faults, ...this.lateOutOfTurn(causes), ...auditEffects(ledger, effects, number, this.shown)];
  }

  private take(event: SeasonEvent, step: number, judge?: Judge): void {
    if (event.kind === "terms") this.criteria.set(event.programme, event.criteria);
    this.opening.ledger.record(event, step, judge);
  }

  private judge(): Judge {
    const { placement } = this.round;
    const { missedTheCut, groups } = this.opening;
    // Most steps have no request to judge, so nothing is indexed until one has.
    const applications = once(() => new Map(placement?.problem.applications.map((one) => [one.id, one])));
    const isLate = (id: string): boolean => this.shown.participants.get(id)?.isLate === true;
    return {
      firstList: (id) => (isLate(id) ? [] : (groups ?? applications().get(id)?.choices ?? [])),
      mayAsk: (id, programme) => {
        if (isLate(id) ? missedTheCut.size > 0 : missedTheCut.has(id)) return false;
        const criteria = this.criteria.get(programme) ?? [];
        const credentials = this.known.applicants?.credentialsOf(id, criteria) ?? applications().get(id);
        return !credentials || admits({ criteria }, credentials);
      },
    };
  }

  /** The late applicants of one step are one more group. */
  private lateOutOfTurn(causes: Cause[]): Fault[] {
    const { applicants, lateSeed } = this.known;
    const { problem, placement } = this.round;
    const late = causes.flatMap((cause) => (cause.kind === "late" ? cause.id : []));
    const inOrder = late.flatMap((id) => {
      const marks = applicants?.lateMarksOf(id);
      return marks ? { id, group: 1, ...marks } : [];
    });
    const weights = placement?.problem.scoreColumns.map(({ weight }) => weight) ?? [];
    return outOfTurn(inOrder, weights, problem.seed ?? lateSeed);
  }
}

function openPlacement(round: SolvedRound, { problem, settled }: NonNullable<SolvedRound["placement"]>): Opening {
  const { market, missedTheCut, faults } = checkedMarket(round, problem, [...(settled?.turnOf.keys() ?? [])]);
  const applicants = [...market.applicants, ...missedTheCut.map((id) => ({ id, choices: [] }))];
  const ledger = new Ledger({ ...market, applicants }, (id) => settled?.programmeOf(id));
  return { ledger, faults, missedTheCut: new Set(missedTheCut) };
}

/** With no programmes everyone wants group 1, then 2, and so on. Those who missed the cut queue too. */
function openGroups(
  { problem, result }: SolvedRound,
  { participants }: ShownSeason,
  offered: number | undefined,
): Opening {
  const order = [...participants.values()].filter(({ isLate }) => !isLate).map(({ id }) => id);
  const programmes = problem.capacities.slice(0, offered).map((places, index) => ({ id: `${index + 1}`, places }));
  const choices = programmes.map(({ id }) => id);
  const market = { applicants: order.map((id) => ({ id, choices })), programmes };
  const ledger = new Ledger(market, (id) => choices.at((result.group(id) ?? Infinity) - 1));
  return { ledger, faults: outOfStrictTurn(problem, order), missedTheCut: new Set(), groups: choices };
}
