import { parseReference } from "../../common/address.ts";
import type { Grid } from "../../common/grid.ts";
import { uniqueName } from "../../report/sheet.ts";
import { DECIMAL_COMMA_MARKER, type DefinedNames } from "./markers.ts";

// A text file's semicolons show that "3,125" is a decimal. The sheet made from it keeps the text, and a marker says so.

export function freeDecimalCommaMarker(names: DefinedNames): string {
  return uniqueName(DECIMAL_COMMA_MARKER, names.keys(), (n) => `${DECIMAL_COMMA_MARKER}_${n}`);
}

export function withDecimalCommas(grids: Grid[], names: DefinedNames): Grid[] {
  const markers = [...names].filter(([name]) => name.startsWith(DECIMAL_COMMA_MARKER));
  const marked = new Set(markers.map(([, reference]) => parseReference(reference)?.sheet));
  return grids.map((grid) => (marked.has(grid.sheet) ? { ...grid, decimalComma: true } : grid));
}
