import { page as en } from "./en/page.ts";
import type { Language, Words } from "./index.ts";
import { page as ja } from "./ja/page.ts";

// The words of the web page. They stand apart from `Words`, which the add-in must load before it shows.

const CATALOGUES: Record<Language, typeof en> = { en, ja };

export function pageWords({ language }: Words): typeof en {
  return CATALOGUES[language];
}
