// The categories of a formula beside its ranks or scores, which may begin with a header row.

import { isBlank, isError, textOf, type Cell } from "../common/grid.ts";
import { Findings } from "../intake/findings.ts";
import { bestEndUnder } from "../intake/recognise/candidates.ts";
import type { SortColumn } from "../intake/setup.ts";
import { looksNumeric, NumberReader } from "../intake/values/numbers.ts";
import { abridged, zeroAsBlank, type Call } from "./arguments.ts";
import { areHeaders, recursBelow } from "./header-words.ts";

type Best = SortColumn["best"];

/** Leaves room in a message for the way out. */
const LONGEST_QUOTE = 40;

/** Ranks, scores or one column of tie-breakers. */
export interface OrderColumn {
  argument: string;
  cells: Cell[];
}

export interface OrderedRows {
  /** A category and its values. The header's row is left blank, so that every row keeps its number. */
  rows: Cell[][];
  /** For each column of values. */
  best: Best[];
  headerRow?: number;
}

/** `unheaded` is the end that is best where there is no header. */
export function readOrderedRows(call: Call, categories: Cell[], columns: OrderColumn[], unheaded: Best): OrderedRows {
  const headerRow = findHeaderRow(call, categories, columns[0]);
  const best = columns.map((column) => (headerRow === undefined ? unheaded : bestEndOf(call, column, headerRow)));

  const valueAt = (row: number, column: number): Cell => {
    const { argument, cells } = columns[column];
    if (cells[row] !== 0 || best[column] === "lowest" || isBlank(categories[row])) return zeroAsBlank(cells[row]);
    // Saved formulas, which have no header, count it as a score.
    if (headerRow !== undefined) call.fail(argument, call.text.zeroOrBlank, row);
    return 0;
  };
  const rows = categories.map((category, row) =>
    row === headerRow ? [] : [category, ...columns.map((_, column) => valueAt(row, column))],
  );
  return { rows, best, headerRow };
}

/** A result with a header in the row where its arguments have theirs. */
export function withHeader(result: unknown[][], headerRow: number | undefined, header: string[]): unknown[][] {
  return result.map((cells, row) => (row === headerRow ? header : cells));
}

function findHeaderRow(call: Call, categories: Cell[], { argument, cells }: OrderColumn): number | undefined {
  const row = categories.findIndex((category, index) => !isBlank(category) || !isBlank(zeroAsBlank(cells[index])));
  if (row < 0 || !isWording(call, cells[row]) || recursBelow(categories, row)) return undefined;
  const text = textOf(cells[row]);
  if (!areHeaders(textOf(categories[row]), text))
    call.fail(argument, call.text.headerOrValue(abridged(text, LONGEST_QUOTE)), row);
  return row;
}

/** Text that is no number, not even as "3rd" or "85 points" are. */
function isWording(call: Call, cell: Cell): boolean {
  if (typeof cell !== "string" || isBlank(cell) || isError(cell) || looksNumeric(cell)) return false;
  const trial = new NumberReader(() => [], "", new Findings());
  return trial.number(cell, call.at(""), "standing") === undefined;
}

function bestEndOf(call: Call, { argument, cells }: OrderColumn, headerRow: number): Best {
  const header = textOf(zeroAsBlank(cells[headerRow]));
  return bestEndUnder(header) ?? call.fail(argument, call.text.whichEnd(abridged(header, LONGEST_QUOTE)), headerRow);
}
