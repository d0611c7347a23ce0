import { uniqueName, type SheetKind } from "../../report/sheet.ts";
import { BACKUP_SHEET } from "./backup/backup-cells.ts";

// Names for new sheets and tables that clash with none of the user's.

const MAX_SHEET_NAME = 31;
/** Excel keeps this name for its list of tracked changes, in the language that it speaks. */
const RESERVED_SHEET_NAMES = ["History", "履歴"];

export function freeSheetName(wanted: string, taken: Iterable<string>): string {
  const printable = wanted.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ");
  // The cut may leave half of a character, or an apostrophe, with which no name may end.
  const fit = (suffix: string): string =>
    printable.slice(0, MAX_SHEET_NAME - suffix.length).replace(/['\p{Cs}]+$/u, "") + suffix;
  return uniqueName(fit(""), [...taken, ...RESERVED_SHEET_NAMES, BACKUP_SHEET], (n) => fit(` (${n})`));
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
