// The unit, such as a currency, that a cell's format shows beside its number.

import type { CellRef } from "./address.ts";
import { memoized } from "./collections.ts";

/** The numbers of one column, from this cell down to `lastRow`, show one unit. */
export interface UnitRun extends CellRef {
  lastRow: number;
  unit: string;
}

/** [$€-407], "kr", \£ and a bare sign are shown. Other brackets and padding are matched only to be passed over. */
const SHOWN_TEXT = /\[\$([^\]-]*)[^\]]*\]|"([^"]*)"|\\(.)|(\p{Sc})|\[[^\]]*\]|[_*]./gu;

/** Of a positive number. Blank if there is none. */
export const unitOfFormat = memoized((format: string): string => {
  const pieces = Array.from(format.split(";")[0].matchAll(SHOWN_TEXT), (match) => match.slice(1).join(""));
  return pieces
    .join("")
    .normalize("NFKC")
    .replace(/[\s().,+\\-]/g, "");
});

/** Adds to `runs` the units of some rows, whose first cell is `corner`. `formatAt` takes indices into `cells`. */
export function withUnits(
  runs: UnitRun[] | undefined,
  cells: unknown[][],
  corner: CellRef,
  formatAt: (row: number, column: number) => string,
): UnitRun[] | undefined {
  const all = [...(runs ?? [])];
  const open: (UnitRun | undefined)[] = [];
  for (const [index, values] of cells.entries()) {
    const row = corner.row + index;
    for (let column = 0; column < values.length; column++) {
      if (typeof values[column] !== "number") continue;
      const unit = unitOfFormat(formatAt(index, column));
      const run = open[column];
      if (run?.unit === unit) run.lastRow = row;
      else if (unit === "") open[column] = undefined;
      else {
        const begun = { sheet: corner.sheet, row, column: corner.column + column, lastRow: row, unit };
        open[column] = begun;
        all.push(begun);
      }
    }
  }
  return all.length > 0 ? all : undefined;
}

/** Returns the way to tell the unit of a cell that holds a number. */
export function unitFinder(runs: UnitRun[]): (at: CellRef) => string | undefined {
  const unitsIn = memoized((sheet: string) =>
    memoized((column: number) => {
      const byRow: string[] = [];
      for (const run of runs.filter((one) => one.sheet === sheet && one.column === column)) {
        for (let row = run.row; row <= run.lastRow; row++) byRow[row] = run.unit;
      }
      return byRow;
    }),
  );
  return ({ sheet, row, column }) => unitsIn(sheet)(column)[row];
}
