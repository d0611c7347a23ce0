import { parseReference } from "../../common/address.ts";
import type { RangeName } from "../../intake/setup.ts";
import { SHEET_KINDS, type SheetKind } from "../../report/sheet.ts";

// Hidden defined names mark ranges and result sheets, since they follow every insertion, move and rename.

const NAME_PREFIX = "PriorityGroups_";
export const REPLIES_MARKER = `${NAME_PREFIX}replies`;
export const DECIMAL_COMMA_MARKER = `${NAME_PREFIX}decimalComma`;

/** Defined names by name. A marker has its reference in English A1 notation, unless its cells were deleted. */
export type DefinedNames = ReadonlyMap<string, string>;

export function isMarker(name: string): boolean {
  return name.startsWith(NAME_PREFIX);
}

export function rangeMarker(range: RangeName): string {
  return `${NAME_PREFIX}${range}`;
}

export function sheetMarker(kind: SheetKind): string {
  return `${NAME_PREFIX}sheet_${kind}`;
}

/** The sheets that we made, by what they are called now. */
export function resultSheetNames(names: DefinedNames): Map<SheetKind, string> {
  const sheets = new Map<SheetKind, string>();
  for (const kind of SHEET_KINDS) {
    const area = parseReference(names.get(sheetMarker(kind)) ?? "");
    if (area) sheets.set(kind, area.sheet);
  }
  return sheets;
}
