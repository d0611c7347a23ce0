import { verify as en } from "./en/verify.ts";
import type { Language, Words } from "./index.ts";
import { verify as ja } from "./ja/verify.ts";

// What verifying says of how sheets are shown. It stands apart from `Words`, which the pane must load before it shows.

export type VerifyWords = typeof en;

const CATALOGUES: Record<Language, VerifyWords> = { en, ja };

export function verifyWords({ language }: Words): VerifyWords {
  return CATALOGUES[language];
}
