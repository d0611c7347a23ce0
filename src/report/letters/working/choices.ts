// A paragraph for each programme that she would rather have: why she is not there, and her turn on its waiting list.

import type { Season } from "../../../engine/offers/season.ts";
import { ownRanking, unmetCriteria } from "../../../engine/placement/criteria.ts";
import type { Application, ProgrammeOutcome } from "../../../engine/placement/placement.ts";
import { letterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import { unmetInLetter } from "../../criteria.ts";
import { applicationsById } from "../../placement.ts";
import { idsIn } from "../../record.ts";
import { NOTHING_SINCE } from "../../season-facts.ts";
import type { LetterSource, Paragraph, Section } from "../letter-source.ts";

/** By programme, then by applicant: where she stands in its waiting list, counted from 0. */
type WaitingLists = Map<string, Map<string, number>>;

function indexed(queues: Iterable<[string, { id: string }[]]>): WaitingLists {
  return new Map(Array.from(queues, ([programme, queue]) => [programme, new Map(queue.map(({ id }, i) => [id, i]))]));
}

export function choicesAbove(choices: readonly string[], own: string | undefined): readonly string[] {
  return own !== undefined && choices.includes(own) ? choices.slice(0, choices.indexOf(own)) : choices;
}

export function choicesSection({ round, season, facts, known = NOTHING_SINCE }: LetterSource, words: Words): Section {
  const settled = round.placement?.settled;
  if (!settled) return () => [];
  const text = letterWords(words).choices;
  const applications = applicationsById(round.placement!.problem);
  const closed = new Set(idsIn(facts?.closed));
  const firstLists = indexed(Array.from(settled.programmes, ([programme, { waiting }]) => [programme, waiting]));
  const presentLists = season ? indexed(season.queues()) : firstLists;

  const whyNotAtFirst = (programme: string, application: Application): Paragraph => {
    const outcome = settled.programmes.get(programme)!;
    const index = firstLists.get(programme)!.get(application.id);
    if (index !== undefined && closed.has(programme)) return [text.closed(season !== undefined)];
    if (index !== undefined) return [whyNoRoom(outcome, index, season !== undefined, words)];
    const unmet = unmetCriteria(application, outcome.terms);
    return unmet.length > 0 ? [text.ineligible, ...unmetInLetter(unmet, application, text)] : [];
  };

  const whyNotLater = (id: string, programme: string): Paragraph => {
    const criteria = known.criteriaOf(programme) ?? [];
    const credentials = known.credentialsOf(id, criteria);
    const unmet = credentials ? unmetCriteria(credentials, { criteria }) : [];
    return credentials && unmet.length > 0 ? [text.ineligible, ...unmetInLetter(unmet, credentials, text)] : [];
  };

  const aboutChoice = (id: string, programme: string, list: readonly string[]): Paragraph => {
    const application = applications.get(id);
    const isFirstChoice = application?.choices.includes(programme) === true;
    const sentences = application && isFirstChoice ? whyNotAtFirst(programme, application) : whyNotLater(id, programme);
    const index = presentLists.get(programme)?.get(id);
    if (index !== undefined) sentences.push(...(season ? [text.noVacancy] : []), text.waiting(index + 1));
    if (season?.removed.has(programme)) sentences.push(text.removed);
    // She once held it or something better, and no longer waits for it. The letter has told her why.
    if (sentences.length === 0) return [];
    const name = known.programmeName(programme);
    const isAdded = season?.participants.get(id)?.askedIn?.has(programme) === true || !list.includes(programme);
    return [isAdded ? text.added(name) : text.numbered(name, list.indexOf(programme) + 1), ...sentences];
  };

  return (id) => {
    // Those who missed the cut were considered nowhere.
    const first = settled.turnOf.has(id) ? applications.get(id)!.choices : [];
    const list = season?.participants.get(id)?.listed ?? first;
    const better = season ? betterInSeason(id, list, season) : choicesAbove(list, settled.programmeOf(id));
    return better.map((programme) => aboutChoice(id, programme, list));
  };
}

function betterInSeason(id: string, choices: readonly string[], season: Season): string[] {
  const participant = season.participants.get(id)!;
  return [...new Set([...choicesAbove(choices, participant.offer), ...season.waitsFor(participant)])];
}

function whyNoRoom({ terms, cutOff, waiting }: ProgrammeOutcome, index: number, isPast: boolean, words: Words): string {
  const text = letterWords(words).choices;
  if (cutOff === undefined) return text.noPlaces(isPast);
  return text.full(terms.places, cutOff, ownRanking(terms) ? waiting[index].turn : undefined, isPast);
}
