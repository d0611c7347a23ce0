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

function* inPieces(lines: string[]): Generator<string> {
  for (let from = 0; from < lines.length; from += ROWS_PER_PIECE) {
    yield `${lines.slice(from, from + ROWS_PER_PIECE).join("\n")}\n`;
  }
}

export function toCsv(rows: Value[][]): Iterable<string> {
  return inPieces(rows.map(lineOf));
}

/** In pieces, so that a million lines need not be one text. */
export function* sheetToCsv({ columns, rows, memoryOrder }: Sheet, onProgress?: OnProgress): Generator<string> {
  const shown = (value: Value, index: number): Value => {
    const { format = "General" } = columns[index];
    return typeof value === "number" && formatKind(format) === "date"
      ? textOf({ number: value, format, kind: "date" })
      : value;
  };
  const hasDates = columns.some(({ format }) => format && formatKind(format) === "date");
  // A sheet may have lost rows since it was made.
  const order = memoryOrder?.length === rows.length ? memoryOrder : undefined;
  const lines = new Array<string>(rows.length);
  for (let done = 0; done < rows.length; done++) {
    if (done % ROWS_PER_PIECE === 0) onProgress?.(done / rows.length);
    const row = order?.[done] ?? done;
    lines[row] = lineOf(hasDates ? rows[row].map(shown) : rows[row]);
  }
  yield* toCsv([columns.map(({ header }) => header)]);
  yield* inPieces(lines);
}
