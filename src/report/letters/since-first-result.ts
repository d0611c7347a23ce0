import type { Participant } from "../../engine/offers/season.ts";
import { letterWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { describeOffer } from "./announcement.ts";
import type { LetterSource, Paragraph } from "./letter-source.ts";
import { firstOutcomes, offeredGroupLabel } from "./outcome.ts";

/** What has happened to her after offers. */
export interface Since {
  /** The one or two sentences that say why she stands as she does. Empty if the first result says that. */
  decisive: Paragraph;
  others: Paragraph;
}

const MOST_DECISIVE = 2;

export function sinceFirstResult(source: LetterSource, words: Words): (id: string) => Since {
  const firstOutcome = firstOutcomes(source.round);
  return (id) => {
    const participant = source.season?.participants.get(id);
    return participant ? since(participant, firstOutcome(id)?.offer, source, words) : { decisive: [], others: [] };
  };
}

/** The reason for an exception was written for the log and may name others, so it stays out of the letter. */
function since(
  { offer, declinedOffer, exception, isLate }: Participant,
  firstOffer: string | undefined,
  source: LetterSource,
  words: Words,
): Since {
  const text = letterWords(words).offers;
  const describe = (programme: string): string => describeOffer(programme, source, words);
  const sentences: Paragraph = [];
  const hasChanged = !isLate && offer !== firstOffer;
  const wasReserve = firstOffer !== undefined && Number(firstOffer) > (source.known?.offeredGroups ?? Infinity);
  if (wasReserve) sentences.push(text.firstOnReserve(offeredGroupLabel(source.round, firstOffer, words)));
  else if (hasChanged) sentences.push(text.first(firstOffer === undefined ? undefined : describe(firstOffer)));
  if (declinedOffer) sentences.push(text.declinedEarlier(describe(declinedOffer)));
  const isByDecision = exception?.kind === "decision" && exception.programme === offer;
  if (hasChanged && offer !== undefined && !isByDecision) sentences.push(text.byTurn);
  if (exception) sentences.push(text[exception.kind](describe(exception.programme)), text.reasonOnRecord);
  return { decisive: sentences.slice(-MOST_DECISIVE), others: sentences.slice(0, -MOST_DECISIVE) };
}
