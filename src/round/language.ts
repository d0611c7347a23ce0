import { languageOf, LANGUAGES, type Language } from "../messages/index.ts";

const KEY = "priority-groups.language";
let chosen: Language | undefined;

/** The user's choice, or else Excel's display language. */
export function currentLanguage(): Language {
  try {
    chosen ??= LANGUAGES.find((language) => language === localStorage.getItem(KEY));
  } catch {
    // Storage may be blocked; Excel's language then stands.
  }
  return chosen ?? languageOf(Office.context?.displayLanguage);
}

export function chooseLanguage(language: Language): void {
  chosen = language;
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // The choice then lasts until the workbook closes.
  }
}
