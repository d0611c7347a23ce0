import { useEffect, useState } from "react";
import { filledCount, textOf, type Cell } from "../../common/grid.ts";
import { displayWidth } from "../../report/sheet.ts";
import type { OpenWorkbook } from "../file/open-workbook.ts";

const MEASURED = { top: 0, left: 0, rows: 100, columns: 200 };
const PIXELS = { perCharacter: 7.5, perDigit: 8.5, padding: 16, least: 56, most: 260 };
const DECIMALS = 4;

export const USUAL_WIDTH = 90;

/** A number is cut short here, and shown whole when its cell is selected. */
export function shownText(cell: Cell | undefined): string {
  if (typeof cell !== "number") return textOf(cell);
  return textOf(Math.abs(cell) < 0.001 ? Number(cell.toPrecision(2)) : Number(cell.toFixed(DECIMALS)));
}

/** A title stands alone in its row, and runs on over its neighbours. */
function widthsOf(cells: Cell[][]): number[] {
  const widths: number[] = [];
  for (const row of cells.filter((one) => filledCount(one) > 1)) {
    for (const [column, cell] of row.entries()) {
      // Digits are wider than the average letter, and a number that is cut short misleads.
      const each = typeof cell === "number" ? PIXELS.perDigit : PIXELS.perCharacter;
      const needed = PIXELS.padding + each * displayWidth(shownText(cell));
      widths[column] = Math.min(PIXELS.most, Math.max(widths[column] ?? PIXELS.least, Math.round(needed)));
    }
  }
  return widths;
}

/** In pixels, fitted to a sheet's first rows. Undefined until they have arrived. */
export function useColumnWidths(workbook: OpenWorkbook, revision: number, sheet: string): number[] | undefined {
  const [measured, setMeasured] = useState<{ sheet: string; widths: number[] }>();
  useEffect(() => {
    workbook.cellsIn({ sheet, ...MEASURED }).then(
      (cells) => setMeasured({ sheet, widths: widthsOf(cells) }),
      // The workbook has been closed.
      () => undefined,
    );
  }, [workbook, revision, sheet]);
  return measured?.sheet === sheet ? measured.widths : undefined;
}
