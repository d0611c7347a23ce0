import { isBlank, textOf, type Cell } from "../../common/grid.ts";
import { Findings } from "../findings.ts";
import { NumberReader, type NumberKind } from "../values/numbers.ts";
import type { ColumnMeanings } from "./meanings.ts";
import type { Wanted } from "./unread.ts";

// Grades such as B+ have an order but no numbers, until the user arranges them.

const MOST_GRADES = 40;
const NOWHERE = { sheet: "", row: 0, column: 0 };

/** Undefined if some of the `written` cells are numbers, beside which an order of the rest would mean nothing. */
export function gradesIn(written: Cell[], kind: NumberKind, meanings: ColumnMeanings): Wanted["grades"] {
  const cells = [...new Set(written)].filter((cell) => !isBlank(cell));
  if (kind === "count" || kind === "number" || cells.length > MOST_GRADES) return undefined;
  const reader = new NumberReader(() => cells, "", new Findings());
  const numberIn = (cell: Cell): number | undefined => reader.number(cell, NOWHERE, kind);
  if (cells.some((cell) => numberIn(cell) !== undefined)) return undefined;

  const numbered = cells.flatMap((cell) => {
    const value = numberIn(meanings.read(cell));
    return value === undefined ? [] : { text: textOf(cell), value };
  });
  const best = kind === "rank" || kind === "standing" ? "lowest" : "highest";
  numbered.sort((a, b) => (best === "lowest" ? a.value - b.value : b.value - a.value));
  return { best, ordered: numbered.map(({ text }) => text) };
}
