import { looksNumeric } from "../values/numbers.ts";
import { sameName } from "../values/spellings.ts";
import type { Requirement } from "./criteria.ts";

// A requirement that lists values: "Faculty = Arts or Medicine", "Faculty != Law".

const LISTING = /^([^<>=!≠]+?)\s*(!=|<>|≠|=)\s*([^<>=]+)$/;

export interface RequiredList {
  kind: "one-of" | "none-of";
  /** Of the roster's column, as it is written. */
  name: string;
  values: string[];
}

/** Undefined unless all the alternatives are values of one column. */
export function listRequiredBy([first, ...rest]: Requirement[]): RequiredList | undefined {
  const [, name, sign, value] = LISTING.exec(first.text.trim()) ?? [];
  if (value === undefined) return undefined;
  const values = [value];
  for (const { text, column } of rest) {
    const [, ownName = name, ownSign = sign, ownValue = text.trim()] = LISTING.exec(text.trim()) ?? [];
    if (column !== undefined || !sameName(ownName, name) || ownSign !== sign) return undefined;
    values.push(ownValue);
  }
  // "GPA = 3" is more likely a minimum than the one value that will do.
  if (sign === "=" && values.length === 1 && looksNumeric(value)) return undefined;
  return { kind: sign === "=" ? "one-of" : "none-of", name, values };
}
