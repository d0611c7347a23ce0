import { memoized } from "../../common/collections.ts";
import { isError } from "../../common/grid.ts";
import { CATEGORIES, type Terms } from "../../engine/placement/criteria.ts";
import { rowsOf, type Entry } from "../roster/entries.ts";
import type { Roster } from "../roster/roster.ts";
import { fold, NameList } from "../values/spellings.ts";

// What applicants have in the roster columns against which programmes' lists are matched.

const SEPARATOR = /\s*[;；\n、]\s*/;
const COMMA = /\s*[,，]\s*/;

export function asTerms(names: string[]): Terms {
  // Sorted, so that the order of rows does not decide between two spellings.
  return new Map([...names].sort().map((name) => [fold(name), name]));
}

/** A comma may be part of a name, so it divides a text only into parts that each stand alone somewhere. */
export function splitter(texts: string[]): (text: string) => string[] {
  const alone = new NameList([...new Set(texts)].flatMap((text) => text.split(SEPARATOR)));
  const partsOf = (name: string): string[] => {
    const parts = name.split(COMMA);
    return parts.every((part) => alone.has(part)) ? parts : [name];
  };
  return memoized((text: string) => text.split(SEPARATOR).filter(Boolean).flatMap(partsOf));
}

/** In the order of the applicants. Someone with several rows has whatever any of them holds. */
export function readTerms({ table, applicants }: Roster, header: string): Terms[] {
  const everyone: Entry[][] = [...applicants.values()];
  if (header === CATEGORIES) return everyone.map((own) => asTerms(own.map(({ category }) => category)));
  const column = table.find(header);
  if (column === undefined) return [];
  const textAt = (row: number): string => {
    const text = table.text(row, column);
    if (isError(table.cell(row, column)))
      table.findings.problem("errorCell", { at: table.ref(row, column), error: text });
    return text;
  };
  const texts = everyone.map((own) => rowsOf(own).map(textAt));
  const split = splitter(texts.flat());
  return texts.map((own) => asTerms(own.flatMap(split)));
}

/** Whatever anybody has. */
export function termsHeld(roster: Roster, header: string): NameList {
  return new NameList(readTerms(roster, header).flatMap((terms) => [...terms.values()]));
}
