import { offers as en } from "./en/offers.ts";
import type { Language, Words } from "./index.ts";
import { offers as ja } from "./ja/offers.ts";

// The words of the screens for offers. They stand apart from `Words`, which the pane must load before it shows.

export type OffersWords = typeof en;

const CATALOGUES: Record<Language, OffersWords> = { en, ja };

export function offersWords({ language }: Words): OffersWords {
  return CATALOGUES[language];
}
