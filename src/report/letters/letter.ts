import { hasLeft } from "../../engine/offers/season.ts";
import { letterWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { dueDateOf, NOTHING_SINCE } from "../season-facts.ts";
import { announcements } from "./announcement.ts";
import type { LetterSource, Paragraph } from "./letter-source.ts";
import { filledIn } from "./own-texts.ts";
import { reasons } from "./reasons/reason.ts";
import { sinceFirstResult } from "./since-first-result.ts";
import { workingSection } from "./working/working.ts";

/** In the order in which she reads them. The working stands after the signature, as an enclosure does. */
export const LETTER_PARTS = ["opening", "result", "next", "reason", "closing", "signature", "working"] as const;
export type LetterPart = (typeof LETTER_PARTS)[number];

/** Any part but the result may be blank. The working starts with its heading. */
export type Letter = Record<LetterPart, string>;

export const BETWEEN_PARAGRAPHS = "\n\n";

export function textOfLetter(letter: Letter): string {
  return LETTER_PARTS.flatMap((part) => letter[part] || []).join(BETWEEN_PARAGRAPHS);
}

/** Returns the way to tell how her outcome came about. Someone who is out of the round is told only that. */
function explainer(source: LetterSource, words: Words): (id: string) => { reason: Paragraph; working: Paragraph[] } {
  const { round, season, wording } = source;
  const ranked = new Set(round.ids);
  const sinceOf = sinceFirstResult(source, words);
  const reasonOf = reasons(source, words);
  const workingOf = wording?.withoutWorking ? undefined : workingSection(source, words);
  return (id) => {
    const participant = season?.participants.get(id);
    const isInRound = participant ? !hasLeft(participant) : ranked.has(id);
    if (!isInRound) return { reason: [], working: [] };
    const { decisive, others } = sinceOf(id);
    return {
      reason: decisive.length > 0 ? decisive : reasonOf(id),
      working: workingOf ? [others, ...workingOf(id)] : [],
    };
  };
}

/** Returns the way to write any applicant's letter. It names nobody else. */
export function lettersFrom(source: LetterSource, words: Words): (id: string) => Letter {
  const { round, season, nameOf, wording = {}, known = NOTHING_SINCE } = source;
  const text = letterWords(words);
  const announce = announcements(source, words);
  const explain = explainer(source, words);
  const written = (...paragraphs: Paragraph[]): string =>
    paragraphs
      .filter((sentences) => sentences.length > 0)
      .map((sentences) => sentences.join(words.explain.betweenSentences))
      .join(BETWEEN_PARAGRAPHS);
  return (id) => {
    const participant = season?.participants.get(id);
    const fields = { name: nameOf?.(id) || known.idOf(id), replyBy: participant && dueDateOf(participant, known) };
    const { result, next } = announce(id);
    const { reason, working } = explain(id);
    const hasWorking = working.some((sentences) => sentences.length > 0);
    return {
      opening: filledIn(wording.opening, fields),
      result: round.isTrial ? written([text.outcome.trial], result) : written(result),
      next: written(next),
      reason: written(reason),
      closing: filledIn(wording.closing, fields),
      signature: filledIn(wording.signature, fields),
      working: hasWorking ? written([text.workingHeading], ...working) : "",
    };
  };
}

/** The same as one text. */
export function letterWriter(source: LetterSource, words: Words): (id: string) => string {
  const letterTo = lettersFrom(source, words);
  return (id) => textOfLetter(letterTo(id));
}
