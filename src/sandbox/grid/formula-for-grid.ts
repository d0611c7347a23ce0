import { parseBox } from "../host/box.ts";
import type { Sheet } from "../host/sheet.ts";

/** The grid visits every cell of a range, where Excel skips those never used. Its sheets end sooner anyway. */
function withinGrid(formula: string): string {
  const wholeSheet = /\$1:\$1048576/g;
  return formula
    .replace(wholeSheet, () => "$A$1:$XFD$1048576")
    .replaceAll("$1048576", () => "$5000")
    .replaceAll("$XFD$", () => "$AZ$");
}

/** The grid does not know Excel's E5#, for all that spills from E5. That cell's own formula gives the same values. */
export function formulaForGrid(sheet: Sheet, row: number, column: number): string | undefined {
  const formula = sheet.formula(row, column)?.replace(/\b([A-Z]+\d+)#/g, (reference, address: string) => {
    const { top, left } = parseBox(address);
    return formulaForGrid(sheet, top, left)?.slice(1) ?? reference;
  });
  return formula && withinGrid(formula);
}
