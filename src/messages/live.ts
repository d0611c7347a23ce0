import { live as en } from "./en/live.ts";
import type { Language, Words } from "./index.ts";
import { live as ja } from "./ja/live.ts";

// The words of "Insert as formulas". They stand apart from `Words`, which the pane must load before it shows.

export type LiveWords = typeof en;

const CATALOGUES: Record<Language, LiveWords> = { en, ja };

export function liveWords({ language }: Words): LiveWords {
  return CATALOGUES[language];
}
