import type { Element } from "@xmldom/xmldom";
import type { CellRef } from "../../common/address.ts";
import { children, entriesOf, isOn } from "../package/xml.ts";
import type { ScannedSheet } from "./scan-sheet.ts";

// Which cells have a line through their text, or through a stretch of it.

/** With no value, the element alone turns it on. */
function isStrike(value: string | null | undefined): boolean {
  return !value || isOn(value);
}

/** The numbers of the cell styles whose font is struck through. */
export function struckStyles(styleSheet: Element | undefined): Set<number> {
  const fonts = entriesOf(styleSheet, "fonts").map((font) =>
    children(font, "strike").some((strike) => isStrike(strike.getAttribute("val"))),
  );
  const styles = entriesOf(styleSheet, "cellXfs");
  return new Set(styles.flatMap((style, number) => (fonts[Number(style.getAttribute("fontId"))] ? number : [])));
}

/** Row by row. Undefined if there is none. */
export function struckCells(
  sheet: string,
  { cells, styles, runFonts }: ScannedSheet,
  struck: Set<number>,
): CellRef[] | undefined {
  const hasStruckStyle = (row: number, column: number): boolean => struck.has(styles[row][column] ?? -1);
  const found: CellRef[] = runFonts
    .filter(({ fonts }) => fonts.some(({ strike }) => strike && isStrike(strike.val)))
    .flatMap(({ row, column }) => (hasStruckStyle(row, column) ? [] : { sheet, row, column }));
  for (const [row, own] of struck.size > 0 ? cells.entries() : []) {
    for (const [column, cell] of own.entries()) {
      if (cell !== "" && hasStruckStyle(row, column)) found.push({ sheet, row, column });
    }
  }
  return found.length > 0 ? found.sort((a, b) => a.row - b.row || a.column - b.column) : undefined;
}
