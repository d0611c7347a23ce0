import { page as en } from "./en/page.ts";
import type { Language, Words } from "./index.ts";
import { page as ja } from "./ja/page.ts";

// The words of the web page. They stand apart from `Words`, which the add-in must load before it shows.

export type PageWords = typeof en;

const CATALOGUES: Record<Language, PageWords> = { en, ja };

export function pageWords({ language }: Words): PageWords {
  return CATALOGUES[language];
}
