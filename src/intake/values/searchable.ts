import { withoutAccents } from "./ordinals.ts";
import { fold } from "./spellings.ts";

/** Names in these scripts are written with a space or without. */
const OPTIONAL_SPACE = /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]) /gu;

/** A text in which any part of a word can be found, whatever its case, accents and width. */
export function searchable(text: string): string {
  return withoutAccents(text).trim().split(/\s+/).map(fold).join(" ").replace(OPTIONAL_SPACE, "");
}
