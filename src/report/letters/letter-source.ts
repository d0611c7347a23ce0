import { awardLetterWords, type LetterWords, letterWords, oneGroupLetterWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import type { PaperSource } from "../paper-source.ts";
import type { RoundResult } from "../round-result.ts";
import { givesAwards } from "../rules/in-force.ts";

/** What a letter's text is made from. Anyone who is in neither round nor season is not eligible, or has withdrawn. */
export interface LetterSource extends Pick<PaperSource, "round" | "season" | "known" | "lateSeed" | "wording"> {
  nameOf?: PaperSource["nameOf"];
  facts?: Partial<Pick<PaperSource["facts"], "notEligible" | "closed" | "history">>;
}

/** Its sentences. One with none is left out of the letter. */
export type Paragraph = string[];

/** One part of every letter. Whatever it must index is indexed once, when it is made. */
export type Section = (id: string) => Paragraph[];

/** Where one group is all that the round gives, letters speak of being chosen, and not of groups. */
export function wordsOfLetters(round: RoundResult, words: Words): LetterWords {
  if (givesAwards(round)) return awardLetterWords(words);
  return givesOneGroup(round) ? oneGroupLetterWords(words) : letterWords(words);
}

export function givesOneGroup({ problem, placement }: RoundResult): boolean {
  return problem.capacities.length === 1 && !placement;
}

/** The same for how things stand now, when a second group may have been added. */
export function wordsOfOffers({ round, season }: LetterSource, words: Words): LetterWords {
  return season && season.places.size > 1 ? letterWords(words) : wordsOfLetters(round, words);
}
