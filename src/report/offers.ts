// The sheets that stay current after offers: Offers, and with programmes also Programmes and Waiting lists.

import { groupBy, once } from "../common/collections.ts";
import { inTurn, seatsByCategory } from "../engine/offers/refill.ts";
import { hasLeft, type Participant, type Ruling, type Season } from "../engine/offers/season.ts";
import type { ProgrammeOutcome, ProgrammeTerms } from "../engine/placement/placement.ts";
import type { Words } from "../messages/index.ts";
import type { SeasonTally } from "../messages/shapes.ts";
import { headsIn } from "./column-keys.ts";
import { programmeSheets } from "./placement.ts";
import type { RoundResult } from "./round-result.ts";
import { boundsIn, isBelowThreshold } from "./rules/in-force.ts";
import { type AppliedRule, costField, forRows, moneyStatus, ruleField, tierField } from "./rules/rule-fields.ts";
import { moneyTally, type MoneyTally, spendingOf } from "./rules/spending.ts";
import { dueDateOf, NOTHING_SINCE, type SeasonFacts } from "./season-facts.ts";
import { tabulate, type Sheet, type Value } from "./sheet.ts";

export interface SeasonResult {
  round: RoundResult;
  season: Season;
  known?: SeasonFacts;
  nameOf: (id: string) => string;
}

export function filledAt(season: Season): (programme: string) => number {
  const holders = groupBy(season.participants.values(), ({ offer }) => offer);
  return (programme) => holders.get(programme)?.length ?? 0;
}

export function seasonTally(source: Omit<SeasonResult, "nameOf">): SeasonTally & { money?: MoneyTally } {
  const { season } = source;
  const everyone = [...season.participants.values()];
  const count = (test: (participant: Participant) => boolean): number => everyone.filter(test).length;
  const lapsed = count(({ settled }) => settled === "lapsed");
  const filled = filledAt(season);
  const spare = Array.from(season.places, ([programme, places]) => places - filled(programme));
  return {
    offers: count(({ offer }) => offer !== undefined),
    accepted: count(({ settled }) => settled === "accepted"),
    waiting: count(({ offer, settled }) => offer === undefined && !settled),
    left: count(hasLeft) - lapsed,
    lapsed,
    vacant: spare.reduce((sum, places) => sum + Math.max(0, places), 0),
    over: spare.filter((places) => places < 0).length,
    money: moneyTally(source),
  };
}

export function statusOf(participant: Participant, season: Season, { season: { statuses } }: Words): string {
  const { offer, settled } = participant;
  if (settled && settled !== "decided") return statuses[settled];
  if (offer !== undefined) return statuses.noReply;
  return season.waitsFor(participant).length > 0 ? statuses.waiting : statuses.noOffer;
}

function rulingsOn({ exception, correction }: Participant): Ruling<keyof Words["season"]["events"]>[] {
  return [exception, correction].filter((ruling) => ruling !== undefined);
}

function exceptionOf(participant: Participant, { programmeName }: SeasonFacts, { season: text }: Words): string {
  return rulingsOn(participant)
    .map(({ kind, programme, reason }) => text.exception(text.events[kind], programmeName(programme), reason))
    .join("; ");
}

/** With no programmes: those who have no offer and are still in, numbered in the order in which they are called up. A maximum holds some back. */
function reserveNumbers(season: Season): Map<string, number> {
  const reserve = [...season.participants.values()].filter(
    (one) => one.offer === undefined && season.waitsFor(one).length > 0,
  );
  return new Map(inTurn(reserve, season).map(({ id }, index) => [id, index + 1]));
}

/** Returns the way to tell which rule bears on the wait of someone who has no offer. */
function waitingRules(
  source: SeasonResult,
  reserve: Map<string, number> | undefined,
): (id: string) => AppliedRule | undefined {
  const { round, season } = source;
  const seats = once(() => seatsByCategory(season));
  return (id) => {
    const participant = season.participants.get(id)!;
    const { offer, claim } = participant;
    if (offer !== undefined || hasLeft(participant)) return undefined;
    if (isBelowThreshold(source, id)) return "threshold";
    if (!reserve) return participant.isLate || round.result.band(id) !== "maximum" ? undefined : "maximum";
    if (!claim || season.waitsFor(participant).length === 0) return undefined;
    if (!reserve.has(id)) return "atMaximum";
    return (seats().get(claim.category) ?? 0) < boundsIn(round.problem, claim.category).minimum
      ? "shortOfMinimum"
      : undefined;
  };
}

function offersSheet(source: SeasonResult, words: Words): Sheet {
  const { round, season, nameOf, known = NOTHING_SINCE } = source;
  const spending = season.purse && spendingOf(round, season);
  const heads = headsIn(words);
  const hasProgrammes = round.placement !== undefined;
  const offerOf = ({ offer }: Participant): Value | undefined =>
    offer && (hasProgrammes ? known.programmeName(offer) : Number(offer));
  const hasGroupNames = !hasProgrammes && round.groupNames.some(Boolean);
  const groupNameOf = ({ offer }: Participant): string => (offer ? (round.groupNames[Number(offer) - 1] ?? "") : "");
  const reserve = hasProgrammes ? undefined : reserveNumbers(season);
  const rows = Array.from(season.participants.values(), (participant, index) => ({ participant, turn: index + 1 }));
  const hasDates = rows.some(({ participant }) => known.replyByOf(participant.id) !== undefined);
  type Row = (typeof rows)[number];
  const ruleFields = [
    forRows<Row>(tierField(round, words), ({ participant }) => (participant.isLate ? undefined : participant.id)),
    forRows<Row>(spending !== undefined && costField(round, words, season), ({ participant }) => participant.id),
    forRows<Row>(ruleField(round, words, waitingRules(source, reserve)), ({ participant }) => participant.id),
  ];
  return {
    kind: "offers",
    title: words.titles.offers,
    status: spending ? moneyStatus(spending, words, known.idOf) : words.season.offersStatus,
    ...tabulate<Row>(rows, [
      { ...heads.id, value: ({ participant }) => known.idOf(participant.id) },
      { ...heads.name, value: ({ participant }) => nameOf(participant.id) },
      { ...heads.order, value: ({ turn }) => turn },
      { ...heads.offer, value: ({ participant }) => offerOf(participant) },
      hasGroupNames && { ...heads.groupName, value: ({ participant }) => groupNameOf(participant) },
      { ...heads.status, value: ({ participant }) => statusOf(participant, season, words) },
      reserve && { ...heads.reserve, value: ({ participant }) => reserve.get(participant.id) },
      hasProgrammes && {
        ...heads.waitsFor,
        value: ({ participant }) => season.waitsFor(participant).map(known.programmeName).join("; "),
      },
      { ...heads.late, value: ({ participant }) => (participant.isLate ? words.season.yes : "") },
      { ...heads.exception, value: ({ participant }) => exceptionOf(participant, known, words), width: 60, wrap: true },
      hasDates && {
        ...heads.replyBy,
        value: ({ participant }) => dueDateOf(participant, known),
        standsAfter: "status",
      },
      ...ruleFields.map((field) => field && { ...field, standsAfter: "status" as const }),
    ]),
  };
}

/** The cut-off belongs to the first result, where everyone was admitted in one order. */
function outcomesNow({ round, season, known = NOTHING_SINCE }: SeasonResult): Map<string, ProgrammeOutcome> {
  const filled = filledAt(season);
  const outcomes = new Map<string, ProgrammeOutcome>();
  for (const [id, queue] of season.queues()) {
    const first = round.placement?.settled?.programmes.get(id);
    const terms: ProgrammeTerms = {
      id,
      places: season.places.get(id)!,
      criteria: known.criteriaOf(id) ?? first?.terms.criteria ?? [],
    };
    const waiting = queue.map((participant, index) => ({ id: participant.id, turn: index + 1 }));
    outcomes.set(id, { terms, filled: filled(id), cutOff: first?.cutOff, waiting });
  }
  return outcomes;
}

export function seasonSheets(result: SeasonResult, words: Words): Sheet[] {
  const { round, season, known = NOTHING_SINCE } = result;
  const offers = offersSheet(result, words);
  const { placement } = round;
  if (!placement?.settled) return [offers];
  const programmes = outcomesNow(result);
  const programmeOf = (id: string): string | undefined => season.participants.get(id)?.offer;
  const rulings = [...season.participants.values()].flatMap((one) =>
    rulingsOn(one).map((ruling) => ({ ...ruling, id: one.id })),
  );
  const rulingsAt = groupBy(rulings, ({ programme }) => programme);
  const ofProgramme = (programme: string): string => {
    const { filled, terms } = programmes.get(programme)!;
    const over = filled > terms.places ? [words.season.over(filled - terms.places)] : [];
    const marked = (rulingsAt.get(programme) ?? []).map(
      ({ id, kind }) => `${words.season.events[kind]}: ${known.idOf(id)}`,
    );
    return [...(season.removed.has(programme) ? [words.season.events.removed] : over), ...marked].join("; ");
  };
  const ofApplicant = (id: string): string => {
    const participant = season.participants.get(id);
    return participant ? exceptionOf(participant, known, words) : "";
  };
  const now = {
    ...placement,
    problem: { ...placement.problem, programmes: Array.from(programmes.values(), ({ terms }) => terms) },
    settled: { ...placement.settled, programmes, programmeOf },
  };
  return [offers, ...programmeSheets(now, words, { ofProgramme, ofApplicant }, known)];
}
