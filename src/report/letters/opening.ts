// How a letter opens: her outcome, and after offers what has happened to her since the first result.

import type { Participant } from "../../engine/offers/season.ts";
import { letterWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { applicationsById } from "../placement.ts";
import type { RoundResult } from "../round-result.ts";
import type { LetterSource, Paragraph, Section } from "./letter-source.ts";
import { firstOutcomes, offeredGroupLabel, presentOutcomes, type Outcome } from "./outcome.ts";

export function openingSection(source: LetterSource, words: Words): Section {
  const { round, season } = source;
  const presentOutcome = presentOutcomes(source);
  const firstOutcome = firstOutcomes(round);
  const applications = round.placement && applicationsById(round.placement.problem);
  return (id) => {
    const outcome = presentOutcome(id);
    const choice = applications?.get(id)?.choices.findIndex((programme) => programme === outcome.offer) ?? -1;
    const paragraphs = [announcement(outcome, choice < 0 ? undefined : choice + 1, round, words)];
    const participant = season?.participants.get(id);
    if (participant) {
      const mightExpectToWait = participant.settled !== undefined || outcome.kind === "noOffer";
      const history = sinceFirstResult(participant, firstOutcome(id)?.offer, round, words);
      paragraphs.push(mightExpectToWait ? [...history, letterWords(words).offers.waitsNoMore] : history);
    }
    return round.isTrial ? [[letterWords(words).outcome.trial], ...paragraphs] : paragraphs;
  };
}

function describeOffer(offer: string, round: RoundResult, words: Words, choice?: number): string {
  const { offers } = letterWords(words);
  return round.placement ? offers.place(offer, choice) : offers.seat(offeredGroupLabel(round, offer, words));
}

function announcement(
  { kind, offer = "" }: Outcome,
  choice: number | undefined,
  round: RoundResult,
  words: Words,
): Paragraph {
  const { outcome: text, offers } = letterWords(words);
  switch (kind) {
    case "placed":
      return [text.placed(offer, choice)];
    case "inGroup":
      return [text.inGroup(offeredGroupLabel(round, offer, words), round.problem.capacities.length)];
    case "notPlaced":
    case "noChoices":
      return [text[kind]];
    case "missed":
      return [round.placement ? text.missedPlace : text.missedGroup];
    case "undrawn":
      return [round.placement ? text.placeUndrawn : text.groupUndrawn];
    case "offered":
    case "accepted":
      return [offers[kind](describeOffer(offer, round, words, choice))];
    case "waiting":
    case "noOffer":
      return [offers[kind]];
    case "declined":
      return [offers.declined, text.askUs];
    case "withdrawn":
    case "notEligible":
      return [text[kind], text.askUs];
  }
}

/** The reason for an exception was written for the log and may name others, so it stays out of the letter. */
function sinceFirstResult(
  { offer, declinedOffer, exception, isLate }: Participant,
  firstOffer: string | undefined,
  round: RoundResult,
  words: Words,
): Paragraph {
  const text = letterWords(words).offers;
  const describe = (programme: string): string => describeOffer(programme, round, words);
  const sentences: Paragraph = [];
  const hasChanged = !isLate && offer !== firstOffer;
  if (hasChanged) sentences.push(text.first(firstOffer === undefined ? undefined : describe(firstOffer)));
  if (declinedOffer) sentences.push(text.declinedEarlier(describe(declinedOffer)));
  if (exception) sentences.push(text[exception.kind](describe(exception.programme)), text.reasonOnRecord);
  const isByDecision = exception?.kind === "decision" && exception.programme === offer;
  if (hasChanged && offer !== undefined && !isByDecision) sentences.push(text.byTurn);
  return sentences;
}
