import type { PaperSource } from "../paper-source.ts";

/** What a letter's text is made from. Anyone who is in neither round nor season is not eligible, or has withdrawn. */
export interface LetterSource extends Pick<PaperSource, "round" | "season" | "known" | "lateSeed"> {
  facts?: Pick<PaperSource["facts"], "notEligible" | "closed">;
}

/** Its sentences. One with none is left out of the letter. */
export type Paragraph = string[];

/** One part of every letter. Whatever it must index is indexed once, when it is made. */
export type Section = (id: string) => Paragraph[];
