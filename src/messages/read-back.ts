import { readBack as en } from "./en/read-back.ts";
import type { Language, Words } from "./index.ts";
import { readBack as ja } from "./ja/read-back.ts";

// The words of the screen Check the reading. They stand apart from `Words`, which the pane must load before it shows.

export type ReadBackWords = typeof en;

const CATALOGUES: Record<Language, ReadBackWords> = { en, ja };

export function readBackWords({ language }: Words): ReadBackWords {
  return CATALOGUES[language];
}
