// Probes of what the user adds to a result table.

import { cellName } from "../../common/address.ts";
import { HEADER_ROW, type Sheet } from "../../report/sheet.ts";
import { canSeeNotes } from "../reading/remarks.ts";
import { expectSame, SCRATCH, scratchSheet, type Bench } from "./probe.ts";
import { sheetOf, writeAsARun } from "./result-sheets.ts";

const COPY = `${SCRATCH} copy`;
const BLANK_COLUMN = sheetOf([
  ["ID", "Grant"],
  ["a", ""],
  ["b", ""],
  ["c", ""],
]);

function withFormulas(entered: (string | undefined)[]): Sheet {
  const [id, grant] = BLANK_COLUMN.columns;
  const own = { entered, hasArrays: false, hasUnevenFormulas: new Set(entered).size > 1 };
  return { ...BLANK_COLUMN, columns: [id, { ...grant, own }] };
}

/** The one formula comes first, since a table remembers it and may put it back. */
export async function ownFormulas(bench: Bench): Promise<void> {
  const even = ["=LEN([@ID])", "=LEN([@ID])", "=LEN([@ID])"];
  for (const entered of [even, ["=100*12", undefined, "=80*6"]])
    expectSame({ lost: await writeAsARun(bench, withFormulas(entered)) }, { lost: [] });
}

/** A picture cannot be put in a cell from here. An error value is told from text in the same way. */
export async function ownExtras(bench: Bench): Promise<void> {
  const { workbook, context } = bench;
  await writeAsARun(bench, BLANK_COLUMN);
  const worksheet = context.workbook.worksheets.getItem(SCRATCH);
  worksheet.getRange("B5:B7").values = [["#VALUE!"], ["'#VALUE!"], ["link"]];
  worksheet.getRange("B7").hyperlink = { address: "https://example.com/", textToDisplay: "link" };
  await context.sync();
  const seenThenWritten = (): Promise<string[]> =>
    workbook.visit(async (visit) => {
      const writer = await visit.startWriting([SCRATCH]);
      const { uncarried = [] } = await writer.readColumns(SCRATCH, HEADER_ROW + 1, [1]);
      await writer.fill([{ name: SCRATCH, sheet: BLANK_COLUMN }], true, () => undefined);
      return uncarried.map(({ what, at }) => `${what} ${cellName(at)}`);
    });
  expectSame([await seenThenWritten(), await seenThenWritten()], [["picture B5", "link B7"], []]);
}

/** They must be found, on a copy of the sheet too. The checklist also needs a comment's text. */
export async function remarks(bench: Bench): Promise<void> {
  const { workbook, context } = bench;
  const worksheet = await scratchSheet(bench, [["a"], ["b"]]);
  worksheet.comments.add(worksheet.getRange("A1"), SCRATCH);
  if (canSeeNotes()) worksheet.notes.add(worksheet.getRange("A2"), SCRATCH);
  worksheet.copy(Excel.WorksheetPositionType.end).name = COPY;
  await context.sync();
  const found = await workbook.visit(async (visit) => {
    const [{ comments }] = await visit.read([{ sheet: SCRATCH, holdsTable: true }]);
    const { commented } = await visit.startWriting([COPY]);
    return { texts: comments?.map(({ text }) => text), onCopy: commented?.map(cellName) };
  });
  expectSame(found, { texts: [SCRATCH], onCopy: canSeeNotes() ? ["A1", "A2"] : ["A1"] });
}
