import { selfCheck as en } from "./en/self-check.ts";
import type { Language, Words } from "./index.ts";
import { selfCheck as ja } from "./ja/self-check.ts";

// The words of "Check this Excel". They stand apart from `Words`, which the pane must load before it shows.

export type SelfCheckWords = typeof en;
export type ProbeName = keyof SelfCheckWords["probes"];

const CATALOGUES: Record<Language, SelfCheckWords> = { en, ja };

export function selfCheckWords({ language }: Words): SelfCheckWords {
  return CATALOGUES[language];
}
