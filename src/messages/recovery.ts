import { recovery as en, type CopyOutline } from "./en/recovery.ts";
import type { Language, Words } from "./index.ts";
import { recovery as ja } from "./ja/recovery.ts";

// The words for a setup that was lost. They stand apart from `Words`, which the pane must load before it shows.

export type { CopyOutline };
export type RecoveryWords = typeof en;

const CATALOGUES: Record<Language, RecoveryWords> = { en, ja };

export function recoveryWords({ language }: Words): RecoveryWords {
  return CATALOGUES[language];
}
