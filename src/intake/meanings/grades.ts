import { compareKeys } from "../../common/collections.ts";
import { isBlank, textOf, type Cell } from "../../common/grid.ts";
import { Findings } from "../findings.ts";
import { NumberReader, type NumberKind } from "../values/numbers.ts";
import type { ColumnMeanings } from "./meanings.ts";
import type { Wanted } from "./unread.ts";

// Grades such as B+ have an order but no numbers, until the user arranges them.

const MOST_GRADES = 40;
const NOWHERE = { sheet: "", row: 0, column: 0 };

export interface Grade {
  text: string;
  value: number;
}

/**
 * Those that she has given a number, highest first. Undefined if some of the `written` cells are numbers themselves,
 * beside which an order of the rest would mean nothing.
 */
export function gradesIn(written: Cell[], kind: NumberKind, meanings: ColumnMeanings): Grade[] | undefined {
  const cells = [...new Set(written)].filter((cell) => !isBlank(cell));
  if (kind === "count" || kind === "number" || cells.length > MOST_GRADES) return undefined;
  const reader = new NumberReader(() => cells, "", new Findings());
  const numberIn = (cell: Cell): number | undefined => reader.number(cell, NOWHERE, kind);
  if (cells.some((cell) => numberIn(cell) !== undefined)) return undefined;

  const grades = cells.flatMap((cell) => {
    const value = numberIn(meanings.read(cell));
    return value === undefined ? [] : { text: textOf(cell), value };
  });
  return grades.sort((a, b) => b.value - a.value || compareKeys(a.text, b.text));
}

export function toArrange(grades: Grade[], kind: NumberKind): Wanted["grades"] {
  const texts = grades.map(({ text }) => text);
  const isLowBest = kind === "rank" || kind === "standing";
  return isLowBest ? { best: "lowest", ordered: texts.reverse() } : { best: "highest", ordered: texts };
}
