import { uniqueName, type SheetKind } from "../report/sheet.ts";

// Names for new sheets and tables that clash with none of the user's.

const MAX_SHEET_NAME = 31;

export function freeSheetName(wanted: string, taken: Iterable<string>): string {
  const fit = (suffix: string): string => wanted.slice(0, MAX_SHEET_NAME - suffix.length).replace(/'$/, "") + suffix;
  return uniqueName(fit(""), taken, (n) => fit(` (${n})`));
}

/** Returns the way to get one free name after another. */
export function sheetNamer(existing: Iterable<string>): (wanted: string) => string {
  const taken = [...existing];
  return (wanted) => {
    const name = freeSheetName(wanted, taken);
    taken.push(name);
    return name;
  };
}

export function freeTableName(kind: SheetKind, taken: Iterable<string>): string {
  const name = `Priority${kind[0].toUpperCase()}${kind.slice(1)}`;
  return uniqueName(name, taken, (n) => `${name}_${n}`);
}
