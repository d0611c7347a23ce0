// Checks a season from the frozen inputs, the first result and the events. It takes no queue from `Season`.

import { once } from "../../../common/collections.ts";
import type { Claim } from "../../offers/limits.ts";
import type { Cause, Effect, SeasonEvent } from "../../offers/season.ts";
import type { Credentials, Criterion } from "../../placement/criteria.ts";
import type { Application } from "../../placement/placement.ts";
import type { Membership, Problem } from "../../problem.ts";
import { admits } from "../eligibility.ts";
import type { Fault } from "../fault.ts";
import { type Judge, Ledger } from "./ledger.ts";
import type { AuditedLimits } from "./limits.ts";
import { outOfTurn } from "../overall-order.ts";
import { checkedMarket, type SolvedRound } from "../placement.ts";
import { auditEffects, type ShownSeason } from "./step.ts";
import { outOfStrictTurn } from "./strict-order.ts";

/** What was frozen of the applicants, with the first offers or since. Release 2 froze nothing of a late one. */
export interface FrozenApplicants {
  credentialsOf(id: string, criteria: Criterion[]): Credentials | undefined;
  /** What orders a late applicant. */
  lateMarksOf(
    id: string,
  ): (Pick<Application, "scores" | "tieBreaker"> & Pick<Membership, "isBelowThreshold">) | undefined;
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
  faults: () => Fault[];
  missedTheCut: ReadonlySet<string>;
  /** With no programmes: those that everyone listed. */
  groups?: string[];
  /** With no programmes: those below the threshold, who wait for nothing. */
  barred?: ReadonlySet<string>;
}

export class SeasonAudit {
  private readonly opening: Opening;
  private readonly criteria: Map<string, Criterion[]>;
  private readonly claims = new Map<string, Claim | undefined>();
  private readonly limits?: AuditedLimits;
  /** The frozen order is checked with the first step. */
  private hasSteps = false;

  constructor(
    private readonly round: SolvedRound,
    private readonly shown: ShownSeason,
    private readonly known: Known = {},
  ) {
    const { placement } = round;
    this.opening = placement ? openPlacement(round, placement) : openGroups(round, shown, known.offeredGroups);
    this.criteria = new Map(placement?.problem.programmes.map(({ id, criteria }) => [id, criteria]));
    const { minimums = {}, maximums = {}, budget, applicants } = round.problem;
    if (placement || (budget === undefined && Object.keys({ ...minimums, ...maximums }).length === 0)) return;
    for (const member of applicants) this.claims.set(member.id, member);
    this.limits = { minimums, maximums, budget, claimOf: (id) => this.claims.get(id) };
  }

  /** Takes in a step that was checked when it was made. */
  record(events: SeasonEvent[], step: number): void {
    this.hasSteps = true;
    for (const event of events) this.take(event, step);
  }

  /** Takes in the step that the season has just taken. */
  check({ number, causes, effects }: Step): Fault[] {
    const { ledger } = this.opening;
    const faults = this.hasSteps ? [] : this.opening.faults();
    this.hasSteps = true;
    const judge = this.judge();
    for (const cause of causes) this.take(cause, number, judge);
    return [
      ...faults,
      ...this.lateOutOfTurn(causes),
      ...auditEffects(ledger, effects, number, this.shown, this.limits),
    ];
  }

  private take(event: SeasonEvent, step: number, judge?: Judge): void {
    if (event.kind === "terms") this.criteria.set(event.programme, event.criteria);
    if (event.kind === "late") this.claims.set(event.id, event.claim);
    if (event.kind === "budget" && this.limits) this.limits.budget = event.amount;
    this.opening.ledger.record(event, step, judge);
  }

  private judge(): Judge {
    const { placement } = this.round;
    const { missedTheCut, groups, barred } = this.opening;
    // Most steps have no request to judge, so nothing is indexed until one has.
    const applications = once(() => new Map(placement?.problem.applications.map((one) => [one.id, one])));
    const isLate = (id: string): boolean => this.shown.participants.get(id)?.isLate === true;
    return {
      firstList: (id) => (isLate(id) ? [] : (groups ?? applications().get(id)?.choices ?? [])),
      mayAsk: (id, programme) => {
        if (isLate(id) ? missedTheCut.size > 0 : missedTheCut.has(id)) return false;
        if (barred?.has(id) || this.known.applicants?.lateMarksOf(id)?.isBelowThreshold) return false;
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
  return { ledger, faults: () => faults, missedTheCut: new Set(missedTheCut) };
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
  const barred = belowThreshold(problem);
  const market = { applicants: order.map((id) => ({ id, choices: barred.has(id) ? [] : choices })), programmes };
  const ledger = new Ledger(market, (id) => choices.at((result.group(id) ?? Infinity) - 1));
  return {
    ledger,
    faults: () => outOfStrictTurn(problem, order, (id) => result.group(id) === 1),
    missedTheCut: new Set(),
    groups: choices,
    barred,
  };
}

function belowThreshold({ applicants }: Problem): Set<string> {
  const ids = new Set(applicants.filter(({ isBelowThreshold }) => isBelowThreshold).map(({ id }) => id));
  if (ids.size > 0) for (const { id, isBelowThreshold } of applicants) if (!isBelowThreshold) ids.delete(id);
  return ids;
}
