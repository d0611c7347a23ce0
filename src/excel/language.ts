import { LanguageChoice } from "../round/language.ts";

export const excelLanguage = new LanguageChoice(() => Office.context?.displayLanguage);
