import type { CellRef } from "../../common/address.ts";
import type { Finding } from "../../intake/findings.ts";
import type { Unread } from "../../intake/meanings/unread.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";

// What follows a finding that a meaning could mend: its other texts, and how to say what they mean.

const MOST_LISTED = 30;

function listOf({ columns, texts, more }: Unread, words: Words, nameOf: (cell: CellRef) => string): string {
  if (texts.length === 1 && texts[0].count === 1) return "";
  const shown = texts
    .slice(0, MOST_LISTED)
    .map(({ text, count, cells }) => ({ text, count, cells: cells.map(nameOf) }));
  const unlisted = texts.slice(MOST_LISTED).reduce((sum, { count }) => sum + count, more);
  return commandWords(words).unreadTexts(columns, shown, unlisted);
}

export function unreadTextsIn({ unread }: Finding, words: Words, nameOf: (cell: CellRef) => string): string {
  return unread ? listOf(unread, words, nameOf) : "";
}

export function howToGiveMeanings({ unread, answers = [] }: Finding, words: Words): string {
  const text = commandWords(words);
  const example = answers.find((answer) => answer.kind === "means")?.meanings.at(0);
  const row = example ? text.meaningsRow(example.column ?? "", example.text, example.means) : "";
  return unread || example ? text.meaningsFlag + row : "";
}
