import { languageOf, LANGUAGES, type Language } from "../../messages/index.ts";

const KEY = "priority-groups.language";

/** The language of the screens and sheets: the user's choice, or else that of the program around them. */
export class LanguageChoice {
  private chosen?: Language;

  /** `hostLanguage` gives a tag such as "ja-JP". */
  constructor(private readonly hostLanguage: () => string | undefined) {}

  current(): Language {
    try {
      this.chosen ??= LANGUAGES.find((language) => language === localStorage.getItem(KEY));
    } catch {
      // Storage may be blocked; the host's language then stands.
    }
    return this.chosen ?? languageOf(this.hostLanguage());
  }

  choose(language: Language): void {
    this.chosen = language;
    try {
      localStorage.setItem(KEY, language);
    } catch {
      // The choice then lasts until the workbook closes.
    }
  }
}

/** For work whose language is not the user's to choose. */
export class FixedLanguage extends LanguageChoice {
  constructor(private readonly language: Language) {
    super(() => language);
  }

  override current(): Language {
    return this.language;
  }
}
