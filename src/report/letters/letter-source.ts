import { awardLetterWords, type LetterWords, letterWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import type { PaperSource } from "../paper-source.ts";
import type { RoundResult } from "../round-result.ts";
import { givesAwards } from "../rules/in-force.ts";

/** What a letter's text is made from. Anyone who is in neither round nor season is not eligible, or has withdrawn. */
export interface LetterSource extends Pick<PaperSource, "round" | "season" | "known" | "lateSeed"> {
  facts?: Partial<Pick<PaperSource["facts"], "notEligible" | "closed" | "history">>;
}

/** Its sentences. One with none is left out of the letter. */
export type Paragraph = string[];

/** One part of every letter. Whatever it must index is indexed once, when it is made. */
export type Section = (id: string) => Paragraph[];

/** Letters speak of awards where a budget is given out, and otherwise of groups. */
export function wordsOfLetters(round: RoundResult, words: Words): LetterWords {
  return givesAwards(round) ? awardLetterWords(words) : letterWords(words);
}
