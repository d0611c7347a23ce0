import type { ColumnKey } from "../column-keys.ts";
import { indexOfColumn, type Sheet } from "../sheet.ts";
import { type Letter, LETTER_PARTS } from "./letter.ts";
import { keyOfPart } from "./letters-sheet.ts";

export interface AddressedLetter extends Letter {
  id: string;
  name: string;
  email: string;
}

/** The Letters sheet, with only those whose outcome changed in that step or later. */
export function changedSince(sheet: Sheet, step: number): Sheet {
  const column = indexOfColumn(sheet, "changedIn");
  return { ...sheet, rows: sheet.rows.filter((row) => Number(row[column]) >= step) };
}

/** P2 stands before P10. */
const BY_ID = new Intl.Collator("en", { numeric: true });

export function lettersOn(sheet: Sheet): AddressedLetter[] {
  const letters = sheet.rows.map((row) => {
    const textIn = (key: ColumnKey): string => String(row[indexOfColumn(sheet, key)]);
    const parts = Object.fromEntries(LETTER_PARTS.map((part) => [part, textIn(keyOfPart(part))])) as Letter;
    return { ...parts, id: textIn("id"), name: textIn("recipient"), email: textIn("email") };
  });
  return letters.sort((a, b) => BY_ID.compare(a.id, b.id));
}
