// What the sections of the committee report are made from and of.

import type Fraction from "fraction.js";
import type { SeasonEvent } from "../../engine/offers/season.ts";
import { paperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import type { PaperSource } from "../paper-source.ts";

export interface ReportSource extends PaperSource {
  /** All that has happened since offers were sent. */
  events: SeasonEvent[];
  /** When the result or the offers last changed. */
  time: string;
}

export interface Line {
  item: string;
  number?: number;
  outOf?: number;
  /** Money has a column of its own, since counts have no hundredths. */
  amount?: Fraction;
  detail?: string;
}

export interface Section {
  heading: Line;
  lines: Line[];
}

const LONGEST_NAME = 60;
const LONGEST_REASON = 110;

/** The user's own text, cut to what one page has room for. */
export function shortened(text: string, longest = LONGEST_NAME): string {
  const characters = [...text.replace(/\s+/g, " ")];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : characters.join("");
}

export function shortenedReason(reason: string): string {
  return shortened(reason, LONGEST_REASON);
}

export function sentences(parts: (string | false | undefined)[], words: Words): string {
  const papers = paperWords(words);
  return papers.report.sentences(parts.filter((part) => typeof part === "string"));
}

/** The first few cases, and the sheet that has the rest. */
export function someCases(cases: string[], most: number, tab: string, words: Words): string {
  const text = paperWords(words).report;
  return sentences(
    [text.cases(cases.slice(0, most)), cases.length > most && text.more(cases.length - most, tab)],
    words,
  );
}

/** At most `most` items stay apart. If there are more, the last line is for all the rest. */
export function withRestApart<Item>(items: Item[], most: number): { shown: Item[]; rest: Item[] } {
  const count = items.length > most ? most - 1 : most;
  return { shown: items.slice(0, count), rest: items.slice(count) };
}
