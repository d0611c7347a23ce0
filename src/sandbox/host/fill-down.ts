// A table's "calculated column": Excel copies a formula that is written into a column to all of its rows.

import { overlap, type Box } from "./box.ts";
import type { Quirks } from "./quirks.ts";
import type { Sheet } from "./sheet.ts";

/** Text comes first, so that nothing inside it is taken for a row without a $. */
const TEXT_OR_ROW = /"[^"]*"|(?<=\b[A-Z]{1,3})(\d+)\b(?![(!])/g;

function copiedDown(formula: string, rows: number): string {
  return formula.replace(TEXT_OR_ROW, (token, row?: string) => (row ? String(Number(row) + rows) : token));
}

function holdsValues(sheet: Sheet, column: Box): boolean {
  const isValue = (row: number, at: number): boolean => sheet.value(row, at) !== "" && !sheet.formula(row, at);
  return sheet.map(column, isValue).flat().includes(true);
}

/** The bodies of the table columns that a write to this box may fill. To be asked before the write. */
export function fillableColumns(sheet: Sheet, written: Box, { tableFillsDown }: Quirks): Box[] {
  if (tableFillsDown === "never") return [];
  const columns: Box[] = [];
  for (const { box } of sheet.tables) {
    const body = { ...box, top: box.top + 1 };
    const shared = overlap(body, written);
    if (!shared) continue;
    for (let left = shared.left; left <= shared.right; left++) columns.push({ ...body, left, right: left });
  }
  return columns.filter((column) => tableFillsDown === "always" || !holdsValues(sheet, column));
}

/** The lowest formula among the written cells wins. */
export function fillDown(sheet: Sheet, column: Box, written: Box, rows: unknown[][]): void {
  const isFormula = (cells: unknown[]): boolean => String(cells[column.left - written.left]).startsWith("=");
  const lowest = written.top + rows.findLastIndex(isFormula);
  const formula = lowest >= written.top ? sheet.formula(lowest, column.left) : undefined;
  if (!formula) return;
  for (let row = column.top; row <= column.bottom; row++)
    sheet.put(row, column.left, { value: "#NAME?", formula: copiedDown(formula, row - lowest) });
}
