import { letterForm as en } from "./en/letter-form.ts";
import type { Language, Words } from "./index.ts";
import { letterForm as ja } from "./ja/letter-form.ts";

// The words of the forms for letters. They stand apart from `Words`, which the pane must load before it shows.

export type LetterFormWords = typeof en;

const CATALOGUES: Record<Language, LetterFormWords> = { en, ja };

export function letterFormWords({ language }: Words): LetterFormWords {
  return CATALOGUES[language];
}
