import { en } from "./en/index.ts";
import { ja } from "./ja/index.ts";

export const LANGUAGES = ["en", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];

/** English sets the shape, so the compiler finds any word that another language lacks. */
export type Words = typeof en;

export function wordsFor(language: Language): Words {
  return language === "ja" ? ja : en;
}

/** From a tag such as "ja-JP". */
export function languageOf(tag: string | undefined): Language {
  return tag?.toLowerCase().startsWith("ja") ? "ja" : "en";
}
