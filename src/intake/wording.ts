// A finding is put into words here, by whoever shows it, in the language of that moment.

import { cellLabel, cellName, type CellRef } from "../common/address.ts";
import type { Words } from "../messages/index.ts";
import type { Asked, Teller } from "../messages/shapes.ts";
import type { Decision } from "./decisions.ts";
import type { Finding, Messages } from "./findings.ts";

export interface Telling {
  /** The messages of a catalogue that stands apart from `Words`. */
  more?: Partial<Messages>;
  /** How to refer to another cell, if not by its address. */
  nameOf?: (cell: CellRef) => string;
}

type Message = (facts: object, teller: Teller) => string | Asked;

function addressFrom(from: CellRef | undefined): (other: CellRef) => string {
  return (other) => (other.sheet === from?.sheet ? cellName(other) : cellLabel(other));
}

function worded({ code, facts, cell }: Finding, words: Words, telling: Telling): Asked {
  const common: Partial<Messages> = words.findings;
  const message = (common[code] ?? telling.more?.[code]) as Message | undefined;
  if (!message) throw new Error(`The message for ${code} is in a catalogue that was not given.`);
  const text = message(facts, {
    nameOf: telling.nameOf ?? addressFrom(cell),
    sentenceOf: (other) => sentenceOf(other as Finding, words, telling),
  });
  return typeof text === "string" ? { question: text, inFull: text } : text;
}

/** The cause and the remedy. */
export function sentenceOf(finding: Finding, words: Words, telling: Telling = {}): string {
  return worded(finding, words, telling).inFull;
}

/** The same, but a question comes without how the workbook is read until it is answered. */
export function doubtOf(finding: Finding, words: Words, telling: Telling = {}): string {
  return worded(finding, words, telling).question;
}

export function answersTo({ answers = [] }: Finding, words: Words): Decision[] {
  return answers.map((answer) => (answer.kind === "soleCategory" ? { name: words.terms.everyone, ...answer } : answer));
}
