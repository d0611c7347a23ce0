// Where a sheet has threaded comments or notes. They are counted first, so that finding them needs no trip of its own.

import type { CellRef } from "../../common/address.ts";

export interface CountedRemarks {
  collection: Excel.CommentCollection | Excel.NoteCollection;
  count: OfficeExtension.ClientResult<number>;
}

/** Notes came after the API version that the manifest asks for. */
export function canSeeNotes(): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", "1.18");
}

export function countRemarks(worksheet: Excel.Worksheet): CountedRemarks[] {
  const collections = canSeeNotes() ? [worksheet.comments, worksheet.notes] : [worksheet.comments];
  return collections.map((collection) => ({ collection, count: collection.getCount() }));
}

/** Returns the way to get their cells, after the next round trip. */
export function askWhereRemarksAre(sheet: string, counted: CountedRemarks[]): () => CellRef[] {
  const cells = counted.flatMap(({ collection, count }) =>
    Array.from({ length: count.value }, (_, index) =>
      collection.getItemAt(index).getLocation().load("rowIndex,columnIndex"),
    ),
  );
  return () => cells.map(({ rowIndex: row, columnIndex: column }) => ({ sheet, row, column }));
}
