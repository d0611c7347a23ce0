import { wordsFor } from "../../src/messages/index.ts";
import { tabulate } from "../../src/report/sheet.ts";
import { publicationOf } from "../../src/round/pipeline/publication.ts";
import { readWholeBook } from "../../src/round/saved/book.ts";
import { publish } from "../../src/round/saved/publish.ts";

// Result sheets made by a test, and written as a job would write them.

export function sheetOf(kind, [headers, ...rows], options = {}) {
  const fields = headers.map((header, column) => ({
    key: header === "ID" ? "id" : undefined,
    header,
    value: (row) => row[column],
  }));
  return { kind, title: "A title", status: "A status.", ...tabulate(rows, fields), ...options };
}

/** The workbook must be set up. Returns the copies that were made. */
export function writeSheets({ workbook }, ...sheets) {
  return workbook.visit(async (visit) => {
    const book = await readWholeBook(visit);
    const publication = publicationOf(book, sheets, book.saved);
    return (await publish(visit, publication, { words: wordsFor("en") })).copies;
  });
}
