// What the text at the head of a range says about its column, in the words that the pane knows.

import { textOf, type Cell } from "../common/grid.ts";
import { bestEndUnder } from "../intake/recognise/candidates.ts";
import { hasClue } from "../intake/recognise/clues.ts";
import { sameName } from "../intake/values/spellings.ts";
import { isKind } from "../intake/vocabulary.ts";

const ONE_WORD = /^\p{Lu}?\p{Ll}+$/u;
/** "No score" and "成績なし" stand in for an applicant's value. */
const SAYS_MISSING =
  /^no\b|\b(not|none|missing|pending|await\w*|unknown|without|tb[acd]|n\/a)\b|なし|無し|未|不明|待ち|保留/i;

/** "Faculty" and "Fakultät" do. "Faculty of Law" and "法学部" are categories. */
export function headsCategories(text: string): boolean {
  return isKind(text, "category") || (ONE_WORD.test(text) && hasClue(text, "faculty"));
}

/** Whether these two texts, side by side, can only be headers. A mere mention of a score may be a remark. */
export function areHeaders(category: string, order: string): boolean {
  if (SAYS_MISSING.test(order) || bestEndUnder(order) === undefined) return false;
  return headsCategories(category) || isKind(order, "rank") || isKind(order, "score") || ONE_WORD.test(order);
}

/** A category that others are in is no header. */
export function recursBelow(categories: Cell[], row: number): boolean {
  const text = textOf(categories[row]);
  const below = new Set(categories.slice(row + 1));
  return text !== "" && [...below].some((cell) => sameName(textOf(cell), text));
}
