import { columnOrder } from "../../report/look/column-order.ts";
import type { Sheet, SheetKind } from "../../report/sheet.ts";
import type { Book } from "../saved/book.ts";
import type { Publication } from "../saved/publish.ts";
import type { Saved } from "../saved/saved.ts";
import { sheetDigest, wasEdited } from "../saved/sheets/digests.ts";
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
  const oursBefore = { ...book.saved?.headers };
  for (const unordered of built) {
    const { book: asOurs, ours, columns } = standingOn(book, unordered, next.last?.language);
    const sheet = { ...unordered, columnOrder: columnOrder(unordered, ours) };
    sheets.push(sheet);
    if (wasEdited(asOurs, sheet)) edited.push(sheet.kind);
    if (columns) standing[sheet.kind] = columns;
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
    savedWhileWriting: { ...whileWriting(book.saved, next), digests: digestsDuring, headers: headersDuring },
    saved: { ...next, digests, headers },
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
