import { LanguageChoice } from "../round/session/language.ts";

export const excelLanguage = new LanguageChoice(() => Office.context?.displayLanguage);
