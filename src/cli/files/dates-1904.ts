import { DAYS_1900_TO_1904, movedSerial } from "../../common/grid.ts";
import type { Sheet } from "../../report/sheet.ts";

// A workbook may count its dates from 1904. Its serial numbers are computed with and written back as they are, since
// fingerprints hold them. CSV counts from 1900.

/** For the columns that hold dates as numbers. */
export function countedFrom1900(sheet: Sheet): Sheet {
  const formats = sheet.columns.map(({ format = "General" }) => format);
  const rows = sheet.rows.map((row) =>
    row.map((value, column) =>
      typeof value === "number" ? movedSerial(value, formats[column], DAYS_1900_TO_1904) : value,
    ),
  );
  return { ...sheet, rows };
}
