// Which column of a sheet that is about to be written takes the place of each one that stands.

import { LANGUAGES, wordsFor } from "../../../messages/index.ts";
import { headsIn } from "../../../report/column-keys.ts";
import type { Column, Sheet } from "../../../report/sheet.ts";
import type { Book } from "../book.ts";
import { headersOf, standingHeaderOf } from "./result-tables.ts";

type Likeness = (header: string, column: Column) => boolean;

/** The surest comes first. */
function likenesses(book: Book, subjects: Record<string, string> = {}): Likeness[] {
  const hasSameHeader: Likeness = (header, column) => header.toLowerCase() === column.header.toLowerCase();
  return [
    (header, { key }) => key !== undefined && standingHeaderOf(book, key) === header,
    (header, column) => column.key === undefined && hasSameHeader(header, column),
    (header, { subject }) => subject !== undefined && subjects[subject] === header,
    hasSameHeader,
    // A round that has lost its setup does not know its language.
    (header, { key }) => key !== undefined && LANGUAGES.some((one) => headsIn(wordsFor(one))[key].header === header),
  ];
}

/** For each standing header from left to right, the one that it becomes. Undefined if its column is gone. */
export function nextHeaders(book: Book, { kind, columns }: Sheet): (string | undefined)[] {
  const standing = headersOf(book, kind);
  const subjects = book.saved?.subjects?.[kind];
  const next = standing.map((): Column | undefined => undefined);
  const unclaimed = new Set(columns);
  for (const isLike of likenesses(book, subjects)) {
    for (const [place, header] of standing.entries()) {
      next[place] ??= [...unclaimed].find((column) => isLike(header, column));
      unclaimed.delete(next[place]!);
    }
  }
  // Earlier releases stored no subjects. Labels of ours then go by their order, if as many have come as gone.
  const labelled = [...unclaimed].filter(({ subject }) => subject !== undefined && !subject.startsWith("carried"));
  const goesByOrder = !subjects && labelled.length === next.filter((column) => !column).length;
  return next.map((column) => (column ?? (goesByOrder ? labelled.shift() : undefined))?.header);
}

/** The header of each subject, to be remembered for the next run. */
export function subjectsOf({ columns }: Sheet): Record<string, string> {
  const entries = columns.flatMap(({ subject, header }): [string, string][] => (subject ? [[subject, header]] : []));
  return Object.fromEntries(entries);
}
