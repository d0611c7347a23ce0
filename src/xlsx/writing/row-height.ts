// LibreOffice does not always fit rows to their text on opening, so a file states their heights.
// The estimate errs on the tall side, since fonts differ and a short row hides words.

import type { FittedColumn } from "../../report/look/column-widths.ts";
import { displayWidth, type Value } from "../../report/sheet.ts";
import { textWidth } from "../../report/look/text-width.ts";

/** In points. Japanese fonts have taller lines. */
const LINE = { latin: 15.5, wide: 18 };
const TWO_LINES_OF_HASH = 23;
const TALLEST_ROW = 409;
/** A line may break after a space, or after any wide character. */
const WORD = /[\u2E80-\uFF60]|[^ \u2E80-\uFF60]+ ?| /g;

function linesOf(paragraph: string, width: number): number {
  if (textWidth(paragraph) <= width) return 1;
  let lines = 1;
  let used = 0;
  for (const word of paragraph.match(WORD) ?? []) {
    if (used > 0 && used + textWidth(word.trimEnd()) > width) {
      lines++;
      used = 0;
    }
    used += textWidth(word);
    // A word that is wider than its column breaks anywhere.
    for (; used > width + 1; used -= width) lines++;
  }
  return lines;
}

/** 0 for one line, which needs no height of its own. */
function cellHeight(value: Value, { width, wrap, isHashes }: FittedColumn): number {
  if (!wrap || typeof value === "number" || value === "") return 0;
  if (isHashes) return TWO_LINES_OF_HASH;
  const lines = value.split("\n").reduce((sum, paragraph) => sum + linesOf(paragraph, width - 0.5), 0);
  if (lines === 1) return 0;
  return lines * (displayWidth(value) > value.length ? LINE.wide : LINE.latin);
}

export function rowHeight(row: Value[], columns: FittedColumn[]): number | undefined {
  const tallest = row.reduce<number>((most, value, index) => Math.max(most, cellHeight(value, columns[index])), 0);
  return tallest > 0 ? Math.min(tallest, TALLEST_ROW) : undefined;
}
