// What the user has put on a result sheet, and a run cannot keep beside its applicant.

import { cellName, type CellRef } from "../../../common/address.ts";
import { groupBy } from "../../../common/collections.ts";
import { isBlank, type Grid } from "../../../common/grid.ts";
import { headerRowOf, indexOfColumn, type Sheet } from "../../../report/sheet.ts";

export interface UncarriedCell {
  /** A "picture" may also be linked data or an error value, and a "comment" a note. An "address" is a formula that names other rows. */
  what: "picture" | "link" | "comment" | "formula" | "address";
  /** Where it stood, or for a formula where it now stands or was to stand. */
  at: CellRef;
  /** What was to be entered there. */
  formula?: string;
}

/** The cells of one sheet that had the same fate, with the first one's formula. */
export interface Uncarried extends Omit<UncarriedCell, "at"> {
  sheet: string;
  cells: string[];
}

export function summarised(all: UncarriedCell[]): Uncarried[] {
  return Array.from(groupBy(all, ({ what, at }) => `${what} ${at.sheet}`).values(), (alike) => {
    const [{ what, at, formula }] = alike;
    return { what, sheet: at.sheet, cells: alike.map((cell) => cellName(cell.at)), formula };
  });
}

/** Whether a row of the sheet will be about the same applicant, or the same first cell, as it is now. */
export function keepsItsSubject(row: number, shown: Grid | undefined, sheet: Sheet): boolean {
  const index = row - headerRowOf(sheet.kind) - 1;
  if (index < 0) return true;
  if (!shown) return false;
  const before = shown.cells[row - shown.top] ?? [];
  if (index >= sheet.rows.length) return before.every(isBlank);
  // Looked for in the whole row, since columns may move too. A rank of 7 is not applicant "7".
  const subject = sheet.rows[index][Math.max(0, indexOfColumn(sheet, "id"))];
  return before.includes(subject);
}
