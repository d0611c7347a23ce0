import Papa from "papaparse";
import { formatKind, textOf } from "../../common/grid.ts";
import type { Sheet, Value } from "../../report/sheet.ts";
import type { OnProgress } from "../../round/workbook/workbook.ts";

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
const OPTIONS = { escapeFormulae: /^[=+\-@\t\r]/ };
/** Whatever might be quoted or escaped. Papa is slow, so it gets only the rows that hold some. */
const NOT_PLAIN = /^[ =+\-@\t]|[",\r\n\uFEFF]| $/;
const ROWS_PER_PIECE = 2000;

function lineOf(row: Value[]): string {
  const isPlain = row.every((value) => typeof value === "number" || value === "" || !NOT_PLAIN.test(value));
  return isPlain ? row.join(",") : Papa.unparse([row], OPTIONS);
}

/** In pieces, so that a million lines are never all kept. */
export function toCsv(rows: Value[][], onProgress?: OnProgress): string {
  const pieces: string[] = [];
  for (let from = 0; from < rows.length; from += ROWS_PER_PIECE) {
    onProgress?.(from / rows.length);
    const lines = rows.slice(from, from + ROWS_PER_PIECE).map(lineOf);
    pieces.push(`${lines.join("\n")}\n`);
  }
  return pieces.join("");
}

export function sheetToCsv({ columns, rows }: Sheet, onProgress?: OnProgress): string {
  const shown = (value: Value, index: number): Value => {
    const { format = "General" } = columns[index];
    return typeof value === "number" && formatKind(format) === "date"
      ? textOf({ number: value, format, kind: "date" })
      : value;
  };
  const hasDates = columns.some(({ format }) => format && formatKind(format) === "date");
  const body = hasDates ? rows.map((row) => row.map(shown)) : rows;
  return toCsv([columns.map(({ header }) => header), ...body], onProgress);
}
