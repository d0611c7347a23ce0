// How a letter starts: her outcome, and what she should do next.

import type { Participant } from "../../engine/offers/season.ts";
import { letterWords, ruleLetterWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { amountText } from "../money.ts";
import { applicationsById } from "../placement.ts";
import { givesAwards } from "../rules/in-force.ts";
import { costsIn } from "../rules/spending.ts";
import { dueDateOf, NOTHING_SINCE } from "../season-facts.ts";
import { type LetterSource, type Paragraph, wordsOfLetters, wordsOfOffers } from "./letter-source.ts";
import { offeredGroupLabel, presentOutcomes, type Outcome } from "./outcome.ts";

export function announcements(
  source: LetterSource,
  words: Words,
): (id: string) => { result: Paragraph; next: Paragraph } {
  const { round, season } = source;
  const presentOutcome = presentOutcomes(source);
  const applications = round.placement && applicationsById(round.placement.problem);
  const costOf = givesAwards(round) ? costsIn(round, season) : undefined;
  return (id) => {
    const outcome = presentOutcome(id);
    const participant = season?.participants.get(id);
    const choices = participant?.listed ?? applications?.get(id)?.choices ?? [];
    const choice = choices.findIndex((programme) => programme === outcome.offer);
    const result = [resultSentence(outcome, choice < 0 ? undefined : choice + 1, source, words)];
    if (costOf && (outcome.offer !== undefined || outcome.kind === "waiting"))
      result.push(ruleLetterWords(words).cost(amountText(costOf(id))));
    return {
      result: [...result, ...aboutCorrection(participant, source, words)],
      next: nextSteps(outcome, participant, source, words),
    };
  };
}

export function describeOffer(offer: string, source: LetterSource, words: Words, choice?: number): string {
  const { round, wording, known = NOTHING_SINCE } = source;
  const { offers } = wordsOfOffers(source, words);
  return round.placement
    ? offers.place(known.programmeName(offer), choice, wording?.gift)
    : offers.seat(offeredGroupLabel(round, offer, words), wording?.gift);
}

function resultSentence(
  { kind, offer = "" }: Outcome,
  choice: number | undefined,
  source: LetterSource,
  words: Words,
): string {
  const { round, wording: { gift } = {} } = source;
  const { outcome: text, offers } = wordsOfLetters(round, words);
  switch (kind) {
    case "placed":
      return text.placed(offer, choice, gift);
    case "inGroup":
      return text.inGroup(offeredGroupLabel(round, offer, words), round.problem.capacities.length, gift);
    case "notPlaced":
    case "noChoices":
    case "missed":
      return text[kind](gift);
    case "undrawn":
      return round.placement ? text.placeUndrawn : text.groupUndrawn;
    case "offered":
    case "accepted":
      return offers[kind](describeOffer(offer, source, words, choice));
    case "waiting":
    case "noOffer":
      return offers[kind](gift);
    case "declined":
    case "lapsed":
      return offers[kind];
    case "withdrawn":
    case "notEligible":
      return text[kind];
  }
}

function aboutCorrection(participant: Participant | undefined, source: LetterSource, words: Words): Paragraph {
  if (!participant?.correction) return [];
  const { wasWithdrawal, programme } = participant.correction;
  const text = letterWords(words).offers;
  return [wasWithdrawal ? text.withdrawalCorrected : text.replyCorrected(describeOffer(programme, source, words))];
}

function nextSteps(
  { kind }: Outcome,
  participant: Participant | undefined,
  source: LetterSource,
  words: Words,
): Paragraph {
  const text = letterWords(words).next;
  switch (kind) {
    case "placed":
    case "inGroup":
      return [text.tellUsIfLeaving];
    case "notPlaced":
    case "noChoices":
    case "missed":
      return [text.questions];
    case "undrawn":
      return [text.nothingYet];
    case "offered":
      return aboutReplying(participant!, source, words);
    case "accepted":
      return [text.waitsNoMore, text.tellUsIfLeaving];
    case "waiting":
      return [text.keepWaiting];
    case "noOffer":
      return [text.waitsNoMore, text.questions];
    case "declined":
    case "lapsed":
    case "withdrawn":
    case "notEligible":
      return [text.ifMistaken];
  }
}

/** Someone who holds an offer and waits for a better one must know what her reply will do. */
function aboutReplying(
  participant: Participant,
  { season, known = NOTHING_SINCE }: LetterSource,
  words: Words,
): Paragraph {
  const text = letterWords(words).next;
  const dueDate = dueDateOf(participant, known);
  const request = dueDate === undefined ? text.reply : text.replyBy(dueDate);
  if (participant.settled) return [request, text.waitsNoMore];
  return season!.waitsFor(participant).length > 0 ? [request, text.acceptingEndsWaiting] : [request];
}
