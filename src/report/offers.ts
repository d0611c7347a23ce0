// The sheets that stay current after offers: Offers, and with programmes also Programmes and Waiting lists.

import { groupBy } from "../common/collections.ts";
import { hasLeft, type Participant, type Season } from "../engine/offers/season.ts";
import type { ProgrammeOutcome, ProgrammeTerms } from "../engine/placement/placement.ts";
import type { Words } from "../messages/index.ts";
import type { SeasonTally } from "../messages/shapes.ts";
import { headsIn } from "./column-keys.ts";
import { programmeSheets } from "./placement.ts";
import type { RoundResult } from "./round-result.ts";
import { tabulate, type Sheet, type Value } from "./sheet.ts";

export interface SeasonResult {
  round: RoundResult;
  season: Season;
  nameOf: (id: string) => string;
}

function filledAt(season: Season): (programme: string) => number {
  const holders = groupBy(season.participants.values(), ({ offer }) => offer);
  return (programme) => holders.get(programme)?.length ?? 0;
}

export function seasonTally(season: Season): SeasonTally {
  const everyone = [...season.participants.values()];
  const count = (test: (participant: Participant) => boolean): number => everyone.filter(test).length;
  const filled = filledAt(season);
  const spare = Array.from(season.places, ([programme, places]) => places - filled(programme));
  return {
    offers: count(({ offer }) => offer !== undefined),
    accepted: count(({ settled }) => settled === "accepted"),
    waiting: count(({ offer, settled }) => offer === undefined && !settled),
    left: count(hasLeft),
    vacant: spare.reduce((sum, places) => sum + Math.max(0, places), 0),
    over: spare.filter((places) => places < 0).length,
  };
}

export function statusOf(participant: Participant, season: Season, { season: { statuses } }: Words): string {
  const { offer, settled } = participant;
  if (settled && settled !== "decided") return statuses[settled];
  if (offer !== undefined) return statuses.noReply;
  return season.waitsFor(participant).length > 0 ? statuses.waiting : statuses.noOffer;
}

export function exceptionOf({ exception }: Participant, { season: text }: Words): string {
  return exception ? text.exception(text.events[exception.kind], exception.programme, exception.reason) : "";
}

/** With no programmes: those who have no offer and are still in, numbered in the order in which they are called up. */
function reserveNumbers(season: Season): Map<string, number> {
  const reserve = [...season.participants.values()].filter(
    (one) => one.offer === undefined && season.waitsFor(one).length > 0,
  );
  return new Map(reserve.map(({ id }, index) => [id, index + 1]));
}

function offersSheet({ round, season, nameOf }: SeasonResult, words: Words): Sheet {
  const heads = headsIn(words);
  const hasProgrammes = round.placement !== undefined;
  const offerOf = ({ offer }: Participant): Value | undefined =>
    hasProgrammes || offer === undefined ? offer : Number(offer);
  const hasGroupNames = !hasProgrammes && round.groupNames.some(Boolean);
  const groupNameOf = ({ offer }: Participant): string => (offer ? (round.groupNames[Number(offer) - 1] ?? "") : "");
  const reserve = hasProgrammes ? undefined : reserveNumbers(season);
  const rows = Array.from(season.participants.values(), (participant, index) => ({ participant, turn: index + 1 }));
  return {
    kind: "offers",
    title: words.titles.offers,
    status: words.season.offersStatus,
    ...tabulate<(typeof rows)[number]>(rows, [
      { ...heads.id, value: ({ participant }) => participant.id },
      { ...heads.name, value: ({ participant }) => nameOf(participant.id) },
      { ...heads.order, value: ({ turn }) => turn },
      { ...heads.offer, value: ({ participant }) => offerOf(participant) },
      hasGroupNames && { ...heads.groupName, value: ({ participant }) => groupNameOf(participant) },
      { ...heads.status, value: ({ participant }) => statusOf(participant, season, words) },
      reserve && { ...heads.reserve, value: ({ participant }) => reserve.get(participant.id) },
      hasProgrammes && {
        ...heads.waitsFor,
        value: ({ participant }) => season.waitsFor(participant).join("; "),
      },
      { ...heads.late, value: ({ participant }) => (participant.isLate ? words.season.yes : "") },
      { ...heads.exception, value: ({ participant }) => exceptionOf(participant, words), width: 60, wrap: true },
    ]),
  };
}

/** The cut-off belongs to the first result, where everyone was admitted in one order. */
function outcomesNow({ round, season }: SeasonResult): Map<string, ProgrammeOutcome> {
  const filled = filledAt(season);
  const outcomes = new Map<string, ProgrammeOutcome>();
  for (const [id, queue] of season.queues()) {
    const first = round.placement?.settled?.programmes.get(id);
    const terms: ProgrammeTerms = { id, places: season.places.get(id)!, criteria: first?.terms.criteria ?? [] };
    const waiting = queue.map((participant, index) => ({ id: participant.id, turn: index + 1 }));
    outcomes.set(id, { terms, filled: filled(id), cutOff: first?.cutOff, waiting });
  }
  return outcomes;
}

export function seasonSheets(result: SeasonResult, words: Words): Sheet[] {
  const { round, season } = result;
  const offers = offersSheet(result, words);
  const { placement } = round;
  if (!placement?.settled) return [offers];
  const programmes = outcomesNow(result);
  const programmeOf = (id: string): string | undefined => season.participants.get(id)?.offer;
  const exceptions = groupBy(
    [...season.participants.values()].filter(({ exception }) => exception),
    ({ exception }) => exception!.programme,
  );
  const ofProgramme = (programme: string): string => {
    const { filled, terms } = programmes.get(programme)!;
    const over = filled > terms.places ? [words.season.over(filled - terms.places)] : [];
    const marked = (exceptions.get(programme) ?? []).map(
      ({ id, exception }) => `${words.season.events[exception!.kind]}: ${id}`,
    );
    return [...over, ...marked].join("; ");
  };
  const ofApplicant = (id: string): string => {
    const participant = season.participants.get(id);
    return participant ? exceptionOf(participant, words) : "";
  };
  const now = {
    ...placement,
    problem: { ...placement.problem, programmes: Array.from(programmes.values(), ({ terms }) => terms) },
    settled: { ...placement.settled, programmes, programmeOf },
  };
  return [offers, ...programmeSheets(now, words, { ofProgramme, ofApplicant })];
}
