import { files as en, type RefusedFile } from "./en/files.ts";
import type { Language, Words } from "./index.ts";
import { files as ja } from "./ja/files.ts";

// Why a file cannot be opened. These stand apart from `Words`, which the pane must load before it shows.

export type { RefusedFile };
export type FileWords = typeof en;
export type UnreadableReason = keyof FileWords;

const CATALOGUES: Record<Language, FileWords> = { en, ja };

export function fileWords({ language }: Words): FileWords {
  return CATALOGUES[language];
}
