import type { Language } from "../../../messages/index.ts";
import type { Sheet } from "../../../report/sheet.ts";
import type { Book } from "../book.ts";
import { headersOf, standingHeaderOf } from "./result-tables.ts";

/** The headers that stand on a result sheet from left to right, in the language in which it is about to be written. */
export function standingHeaders(book: Book, { kind, columns }: Sheet, language: Language | undefined): string[] {
  const standing = headersOf(book, kind);
  const languageThen = book.saved?.last?.language;
  if (!language || !languageThen || language === languageThen) return standing;

  const wanted = columns.map(({ header }) => header);
  const known = standing.map(
    (header) => columns.find((column) => column.header === header || standingHeaderOf(book, column) === header)?.header,
  );
  // The rest, such as "GPA in roster", are in the same order in every language.
  const others = wanted.filter((header) => !known.includes(header));
  return known.map((header) => header ?? others.shift() ?? "");
}
