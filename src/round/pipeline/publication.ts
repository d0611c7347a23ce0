import { columnOrder } from "../../report/look/column-order.ts";
import type { Sheet, SheetKind } from "../../report/sheet.ts";
import type { Book } from "../saved/book.ts";
import type { Publication } from "../saved/publish.ts";
import type { Saved } from "../saved/saved.ts";
import { sheetDigest, wasEdited } from "../saved/sheets/digests.ts";
import { subjectsOf } from "../saved/sheets/next-headers.ts";
import { headersOf, resultTable } from "../saved/sheets/result-tables.ts";
import { standingOn } from "../saved/sheets/whose-columns.ts";
import { whileWriting } from "../saved/transitions.ts";
import type { StandingColumns } from "../workbook/own-columns/own-columns-schema.ts";

// What a job hands back to be written.

type BySheet = Saved["digests"];

/** While it is being written, a sheet may hold what it held before or what it is about to. */
function duringAndAfter(before: BySheet, sheets: Sheet[], of: (sheet: Sheet) => string[]): [BySheet, BySheet] {
  const during = { ...before };
  const after = { ...before };
  for (const sheet of sheets) {
    after[sheet.kind] = of(sheet);
    during[sheet.kind] = [...new Set([...(before[sheet.kind] ?? []), ...after[sheet.kind]!])];
  }
  return [during, after];
}

export function publicationOf(book: Book, built: Sheet[], next: Saved): Publication {
  const sheets: Sheet[] = [];
  const edited: SheetKind[] = [];
  const standing: StandingColumns = {};
  const changedHeaders: StandingColumns = {};
  const subjects = { ...book.saved?.subjects };
  const oursBefore = { ...book.saved?.headers };
  for (const unordered of built) {
    const { book: asOurs, columns } = standingOn(book, unordered);
    const ours = columns.flatMap(({ becomes, isOwn }) => (isOwn ? [] : (becomes ?? [])));
    const sheet = { ...unordered, columnOrder: columnOrder(unordered, ours) };
    sheets.push(sheet);
    if (wasEdited(asOurs, sheet)) edited.push(sheet.kind);
    if (columns.some(({ isOwn }) => isOwn)) standing[sheet.kind] = columns;
    changedHeaders[sheet.kind] = columns.filter(({ header, becomes }) => becomes !== header);
    subjects[sheet.kind] = subjectsOf(sheet);
    oursBefore[sheet.kind] ??= headersOf(asOurs, sheet.kind);
  }
  const [digestsDuring, digests] = duringAndAfter(next.digests, sheets, (sheet) => [sheetDigest(sheet)]);
  const [headersDuring, headers] = duringAndAfter(oursBefore, sheets, ({ columns }) =>
    columns.map(({ header }) => header),
  );
  return {
    sheets,
    edited,
    standing,
    changedHeaders,
    savedWhileWriting: { ...whileWriting(book.saved, next), digests: digestsDuring, headers: headersDuring },
    saved: { ...next, digests, headers, subjects },
  };
}

/** Each sheet that it overwrites is first kept as a plain one, with the date of `time` in its name. */
export function keepingCopies(
  publication: Publication,
  book: Book,
  time: string,
  except: SheetKind[] = [],
): Publication {
  const isWorthKeeping = (kind: SheetKind): boolean => !except.includes(kind) && !!resultTable(book, kind)?.rows.length;
  const edited = publication.sheets
    .map(({ kind }) => kind)
    .filter((kind) => isWorthKeeping(kind) || publication.edited.includes(kind));
  const [date] = time.split("T");
  return { ...publication, edited, copyLabel: date };
}
