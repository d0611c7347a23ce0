import { meaningsForm as en } from "./en/meanings-form.ts";
import type { Language, Words } from "./index.ts";
import { meaningsForm as ja } from "./ja/meanings-form.ts";

// The words of the form for meanings. They stand apart from `Words`, which the pane must load before it shows.

export type MeaningsFormWords = typeof en;

const CATALOGUES: Record<Language, MeaningsFormWords> = { en, ja };

export function meaningsFormWords({ language }: Words): MeaningsFormWords {
  return CATALOGUES[language];
}
