import { DAYS_1900_TO_1904, formatKind, markedAs1904 } from "../../common/grid.ts";
import type { Sheet } from "../../report/sheet.ts";
import type { Opened } from "../commands/open-round.ts";

// A workbook may count its dates from 1904. Its serial numbers are computed with and written back as they are, since
// fingerprints hold them and the pane reads them so. They are converted only on their way out to CSV.

/** For the columns that hold dates as numbers. */
function countedFrom1900(sheet: Sheet): Sheet {
  const isDate = sheet.columns.map(({ format = "General" }) => formatKind(format) === "date");
  const rows = sheet.rows.map((row) =>
    row.map((value, column) => (isDate[column] && typeof value === "number" ? value + DAYS_1900_TO_1904 : value)),
  );
  return { ...sheet, rows };
}

/** After offers the inputs are compared with their frozen copy, which has no marks. */
export function inputsForCsv(opened: Opened): Opened {
  const { source, book, added } = opened;
  if (!source.workbook?.countsDatesFrom1904() || book.saved?.season) return opened;
  const grids = book.grids.map((grid) => (added.includes(grid) ? grid : markedAs1904(grid)));
  return { ...opened, book: { ...book, grids } };
}

export function sheetForCsv(sheet: Sheet, { source }: Opened): Sheet {
  return source.workbook?.countsDatesFrom1904() ? countedFrom1900(sheet) : sheet;
}
