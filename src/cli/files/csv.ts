import Papa from "papaparse";
import { formatKind, textOf } from "../../common/grid.ts";
import { inMemoryOrder } from "../../report/memory-order.ts";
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
export function* sheetToCsv({ columns, rows }: Sheet, onProgress?: OnProgress): Generator<string> {
  const shown = (value: Value, index: number): Value => {
    const { format = "General" } = columns[index];
    return typeof value === "number" && formatKind(format) === "date"
      ? textOf({ number: value, format, kind: "date" })
      : value;
  };
  const hasDates = columns.some(({ format }) => format && formatKind(format) === "date");
  const lines = new Array<string>(rows.length);
  let done = 0;
  for (const row of inMemoryOrder(rows)) {
    if (done % ROWS_PER_PIECE === 0) onProgress?.(done / rows.length);
    done++;
    lines[row] = lineOf(hasDates ? rows[row].map(shown) : rows[row]);
  }
  yield* toCsv([columns.map(({ header }) => header)]);
  yield* inPieces(lines);
}
