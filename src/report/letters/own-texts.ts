// The office's opening, closing and signature, with their fields filled in. All else in them stays as it was typed.

import { type LetterWording, OWN_TEXTS } from "../../common/letter-wording.ts";
import { letterWords } from "../../messages/documents.ts";
import { LANGUAGES, wordsFor } from "../../messages/index.ts";

export interface FieldValues {
  name: string;
  replyBy: string | undefined;
}

type Field = keyof FieldValues;

const FIELDS: Field[] = ["name", "replyBy"];
/** A Japanese keyboard gives wide braces. */
const IN_BRACES = /[{｛]([^{}｛｝\n]*)[}｝]/g;

function spelling(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}

/** By its name in any language, since the texts stay when the language changes. */
const FIELD_BY_SPELLING = new Map(
  LANGUAGES.flatMap((language) =>
    FIELDS.map((field) => [spelling(letterWords(wordsFor(language)).fields[field]), field] as const),
  ),
);

function bracedIn(text: string): { typed: string; field: Field | undefined }[] {
  return Array.from(text.matchAll(IN_BRACES), ([typed, name]) => ({
    typed,
    field: FIELD_BY_SPELLING.get(spelling(name)),
  }));
}

/** All that stands in braces in the three texts, whether or not it is a field. */
export function fieldsIn(wording: LetterWording): ReturnType<typeof bracedIn> {
  return OWN_TEXTS.flatMap((part) => bracedIn(wording[part] ?? ""));
}

/** A line that asks for a date is left out for someone who has none. */
export function filledIn(text: string | undefined, values: FieldValues): string {
  const hasValues = (line: string): boolean =>
    bracedIn(line).every(({ field }) => !field || values[field] !== undefined);
  const fill = (typed: string, name: string): string => {
    const field = FIELD_BY_SPELLING.get(spelling(name));
    return field ? values[field]! : typed;
  };
  const lines = (text ?? "").split(/\r\n?|\n/).filter(hasValues);
  return lines
    .map((line) => line.replace(IN_BRACES, fill))
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
