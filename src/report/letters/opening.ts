// How a letter opens: her outcome, and after offers what has happened to her since the first result.

import type { Participant } from "../../engine/offers/season.ts";
import { letterWords, ruleLetterWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { amountText } from "../money.ts";
import { applicationsById } from "../placement.ts";
import { givesAwards } from "../rules/in-force.ts";
import { costsIn } from "../rules/spending.ts";
import { dueDateOf, NOTHING_SINCE } from "../season-facts.ts";
import { type LetterSource, type Paragraph, type Section, wordsOfLetters } from "./letter-source.ts";
import { firstOutcomes, offeredGroupLabel, presentOutcomes, type Outcome } from "./outcome.ts";

export function openingSection(source: LetterSource, words: Words): Section {
  const { round, season, known = NOTHING_SINCE } = source;
  const text = letterWords(words);
  const presentOutcome = presentOutcomes(source);
  const firstOutcome = firstOutcomes(round);
  const applications = round.placement && applicationsById(round.placement.problem);
  const costOf = givesAwards(round) ? costsIn(round, season) : undefined;
  return (id) => {
    const outcome = presentOutcome(id);
    const participant = season?.participants.get(id);
    const choices = participant?.listed ?? applications?.get(id)?.choices ?? [];
    const choice = choices.findIndex((programme) => programme === outcome.offer);
    const paragraphs = [announcement(outcome, choice < 0 ? undefined : choice + 1, source, words)];
    if (costOf && (outcome.offer !== undefined || outcome.kind === "waiting"))
      paragraphs[0].push(ruleLetterWords(words).cost(amountText(costOf(id))));
    if (participant) {
      const dueDate = dueDateOf(participant, known);
      if (dueDate !== undefined) paragraphs[0].push(text.offers.replyBy(dueDate));
      const mightExpectToWait = participant.settled !== undefined || outcome.kind === "noOffer";
      const history = sinceFirstResult(participant, firstOutcome(id)?.offer, source, words);
      paragraphs.push(mightExpectToWait ? [...history, text.offers.waitsNoMore] : history);
    }
    return round.isTrial ? [[text.outcome.trial], ...paragraphs] : paragraphs;
  };
}

function describeOffer(
  offer: string,
  { round, known = NOTHING_SINCE }: LetterSource,
  words: Words,
  choice?: number,
): string {
  const { offers } = wordsOfLetters(round, words);
  return round.placement
    ? offers.place(known.programmeName(offer), choice)
    : offers.seat(offeredGroupLabel(round, offer, words));
}

function announcement(
  { kind, offer = "" }: Outcome,
  choice: number | undefined,
  source: LetterSource,
  words: Words,
): Paragraph {
  const { round } = source;
  const { outcome: text, offers } = wordsOfLetters(round, words);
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
      return [offers[kind](describeOffer(offer, source, words, choice))];
    case "waiting":
    case "noOffer":
      return [offers[kind]];
    case "declined":
    case "lapsed":
      return [offers[kind], text.askUs];
    case "withdrawn":
    case "notEligible":
      return [text[kind], text.askUs];
  }
}

/** The reason for an exception was written for the log and may name others, so it stays out of the letter. */
function sinceFirstResult(
  { offer, declinedOffer, exception, correction, isLate }: Participant,
  firstOffer: string | undefined,
  source: LetterSource,
  words: Words,
): Paragraph {
  const text = letterWords(words).offers;
  const describe = (programme: string): string => describeOffer(programme, source, words);
  const sentences: Paragraph = [];
  const hasChanged = !isLate && offer !== firstOffer;
  const wasReserve = firstOffer !== undefined && Number(firstOffer) > (source.known?.offeredGroups ?? Infinity);
  if (wasReserve) sentences.push(text.firstOnReserve(offeredGroupLabel(source.round, firstOffer, words)));
  else if (hasChanged) sentences.push(text.first(firstOffer === undefined ? undefined : describe(firstOffer)));
  if (correction)
    sentences.push(
      correction.wasWithdrawal ? text.withdrawalCorrected : text.replyCorrected(describe(correction.programme)),
    );
  if (declinedOffer) sentences.push(text.declinedEarlier(describe(declinedOffer)));
  if (exception) sentences.push(text[exception.kind](describe(exception.programme)), text.reasonOnRecord);
  const isByDecision = exception?.kind === "decision" && exception.programme === offer;
  if (hasChanged && offer !== undefined && !isByDecision) sentences.push(text.byTurn);
  return sentences;
}
