// Tells the columns that the user has added to a result table from ours.

import { isBlank, type Grid } from "../../../common/grid.ts";
import { LANGUAGES, wordsFor } from "../../../messages/index.ts";
import { READ_BY_POSITION } from "../../../report/look/column-order.ts";
import { headerRowOf, type Sheet, type SheetKind } from "../../../report/sheet.ts";
import type { StandingColumn } from "../../workbook/own-columns/own-columns-schema.ts";
import type { Book } from "../book.ts";
import { isAsWritten } from "./digests.ts";
import { nextHeaders } from "./next-headers.ts";
import { headersOf } from "./result-tables.ts";

/** Format 1 did not store them. A sheet that nobody has touched has only ours; otherwise their words must tell. */
function headersWeWrote(book: Book, kind: SheetKind): string[] {
  const stored = book.saved?.headers?.[kind];
  if (stored) return stored;
  if (!book.saved || isAsWritten(book, kind)) return headersOf(book, kind);
  const known = LANGUAGES.flatMap((language) => Object.values(wordsFor(language).headers));
  return [...known, ...book.saved.setup.carry];
}

/** By index. They end at a blank header, where the table ends. One that we are about to write is ours from now on. */
export function ownColumns(book: Book, kind: SheetKind, wanted: string[] = []): number[] {
  if (READ_BY_POSITION.includes(kind)) return [];
  const headers = headersOf(book, kind);
  const inTable = headers.includes("") ? headers.slice(0, headers.indexOf("")) : headers;
  const lower = (header: string): string => header.toLowerCase();
  const ours = new Set([...headersWeWrote(book, kind), ...wanted].map(lower));
  const own = inTable.flatMap((header, column) => (ours.has(lower(header)) ? [] : column));
  // With none of ours, it is no longer our table.
  return own.length < inTable.length ? own : [];
}

/** What stands above the header in those columns moves to the end of its row, so that it still counts as an edit. */
function withoutColumns(grid: Grid, columns: number[], headerRow: number): Grid {
  const isOwn = (_: unknown, index: number): boolean => columns.includes(grid.left + index);
  const cells = grid.cells.map((row, index) => {
    const others = row.filter((cell, column) => !isOwn(cell, column));
    const above = grid.top + index < headerRow ? row.filter(isOwn).filter((cell) => !isBlank(cell)) : [];
    return [...others, ...above];
  });
  return { ...grid, cells };
}

export interface Standing {
  /** The book as if she had added no column to that sheet. */
  book: Book;
  /** All that stand, from left to right. */
  columns: StandingColumn[];
}

export function standingOn(whole: Book, sheet: Sheet): Standing {
  const { kind } = sheet;
  const wanted = sheet.columns.map(({ header }) => header);
  const own = ownColumns(whole, kind, wanted);
  const grid = whole.results[kind];
  const ours = grid && own.length > 0 ? withoutColumns(grid, own, headerRowOf(kind)) : undefined;
  const book = ours ? { ...whole, results: { ...whole.results, [kind]: ours } } : whole;
  const remaining = nextHeaders(book, sheet);
  const columns = headersOf(whole, kind).map((header, column): StandingColumn =>
    own.includes(column) ? { header, becomes: header, isOwn: true } : { header, becomes: remaining.shift() },
  );
  return { book, columns };
}
