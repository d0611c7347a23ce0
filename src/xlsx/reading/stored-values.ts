import { dateSerial, DAY, DAYS_1900_TO_1904, numberCell, type Cell } from "../../common/grid.ts";
import { assertSound, UnreadableFile } from "../package/unreadable-file.ts";
import { cellText, type RichText } from "./rich-text.ts";

// What the type, style and stored value of a cell mean. Whatever is not of its type is damage.

/** What the rest of the workbook says about its cells. */
export interface CellContext {
  strings: RichText[];
  /** By style. */
  formats: string[];
  isFrom1904: boolean;
}

export const CELL_TYPES = ["n", "inlineStr", "s", "str", "b", "e", "d"];
export const NO_VALUE = "#VALUE!";
const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const INDEX = /^\s*\d+\s*$/;
const BOOLEAN = /^\s*(?:(1|true)|0|false)\s*$/i;
const TIME_ALONE = /^\d\d:\d\d/;
const TIME_WITHOUT_ZONE = /T[\d:.]+$/;

/** A time with no zone is shown as it stands, wherever the file is read. */
function serialOf(iso: string, { isFrom1904 }: CellContext): number {
  const isTime = TIME_ALONE.test(iso);
  const dated = isTime ? `1970-01-01T${iso}` : iso.replace(" ", "T");
  const time = Date.parse(TIME_WITHOUT_ZONE.test(dated) ? `${dated}Z` : dated);
  assertSound(/^\d/.test(iso) && !Number.isNaN(time));
  return isTime ? time / DAY : dateSerial(time) - (isFrom1904 ? DAYS_1900_TO_1904 : 0);
}

export function sharedString(stored: string, { strings }: CellContext): RichText {
  const found = INDEX.test(stored) ? strings.at(Number(stored)) : undefined;
  assertSound(found !== undefined);
  return found;
}

/** For a cell that has a stored value, and whose text is not rich. */
export function storedValue(type: string, stored: string, style: number, context: CellContext): Cell {
  const format = context.formats[style] ?? "General";
  switch (type) {
    case "n":
      assertSound(NUMBER.test(stored));
      return numberCell(Number(stored), format);
    case "d":
      return numberCell(serialOf(stored.trim(), context), format);
    case "b": {
      const match = BOOLEAN.exec(stored);
      assertSound(match !== null);
      return match[1] !== undefined;
    }
    case "e":
      return stored.startsWith("#") ? stored : NO_VALUE;
    case "str":
      return cellText(stored);
    default:
      throw new UnreadableFile("damaged");
  }
}
