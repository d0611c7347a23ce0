import { en } from "./en/index.ts";
import { ja } from "./ja/index.ts";
import { LANGUAGES, type Language } from "./languages.ts";

export { LANGUAGES, type Language };

/** English sets the shape, so the compiler finds any word that another language lacks. */
export type Words = typeof en;

const CATALOGUES: Record<Language, Words> = { en, ja };

export function wordsFor(language: Language): Words {
  return CATALOGUES[language];
}

/** From a tag such as "ja-JP". English stands in for a language that we lack. */
export function languageOf(tag: string | undefined): Language {
  const primary = tag?.toLowerCase().split(/[-_]/)[0];
  return LANGUAGES.find((language) => language === primary) ?? "en";
}
