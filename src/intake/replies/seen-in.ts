import { textOf, type Cell, type Grid } from "../../common/grid.ts";
import { sha256Hex } from "../../common/sha256.ts";
import type { Decision } from "../decisions.ts";
import { fold, includesName } from "../values/spellings.ts";
import { isReplyByHeader } from "./reply-tables.ts";

// "ID" may be the roster's in one table and a counter in the next, so an answer remembers which table it was about.

const KEY_LENGTH = 12;

/** The same while an export grows. Our own column of dates may be added to it, and does not count. */
export function keyOfColumnIn(name: string, headers: readonly Cell[]): string {
  const own = Array.from(headers, textOf).filter((header) => header !== "" && !isReplyByHeader(header));
  return sha256Hex(JSON.stringify([name, ...own].map(fold))).slice(0, KEY_LENGTH);
}

/** The second of two columns with one header is called as in "ID (2)". */
export function rowsHeadedBy(name: string, { cells }: Grid): Cell[][] {
  const spellings = [name, name.replace(/ \(\d+\)$/, "")];
  return cells.filter((row) => row.some((cell) => includesName(spellings, textOf(cell))));
}

/** For an answer that is given before it is asked for: it is about every table here that has such a column. */
export function replyIdAnswers(header: string, grid: Grid): Decision[] {
  return rowsHeadedBy(header, grid).map((row) => ({
    kind: "column",
    slot: "replyId",
    header,
    seenIn: keyOfColumnIn(header, row),
  }));
}
