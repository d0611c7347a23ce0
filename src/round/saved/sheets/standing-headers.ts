import { wordsFor, type Language } from "../../../messages/index.ts";
import type { Sheet } from "../../../report/sheet.ts";
import type { Book } from "../book.ts";
import { headersOf } from "./result-tables.ts";

/** Each of our headers in one language, with the same header in another. */
function translations(from: Language, to: Language): [from: unknown, to: unknown][] {
  const now: Record<string, unknown> = wordsFor(to).headers;
  return Object.entries(wordsFor(from).headers).map(([key, header]) => [header, now[key]]);
}

/** The headers that stand on a result sheet from left to right, in the language in which it is about to be written. */
export function standingHeaders(book: Book, { kind, columns }: Sheet, language: Language | undefined): string[] {
  const standing = headersOf(book, kind);
  const languageThen = book.saved?.last?.language;
  if (!language || !languageThen || language === languageThen) return standing;

  const wanted = columns.map(({ header }) => header);
  const pairs = translations(languageThen, language);
  const known = standing.map((header) =>
    wanted.find((candidate) => candidate === header || pairs.some(([from, to]) => from === header && to === candidate)),
  );
  // The rest, such as "GPA in roster", are in the same order in every language.
  const others = wanted.filter((header) => !known.includes(header));
  return known.map((header) => header ?? others.shift() ?? "");
}
