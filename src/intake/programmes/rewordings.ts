import { boundsIn } from "./bound-reader.ts";
import type { Requirement, RosterNames } from "./criteria.ts";
import { listRequiredBy } from "./required-lists.ts";

// What a requirement that cannot be read might mean, for the user to pick from. These words only propose.

const VALUE = /(?<![a-z])(?:[abc][12]|n[1-5])(?!\d)|\d+(?:\.\d+)?/gi;
const RANGE = /\d\s*(?:[-–〜~]|to|から)\s*[abcn]?\d/i;
const NEGATION = /\b(?:not?|except|excluding)\b|以外|不可|除/i;
const ONLY = /\bonly\b|のみ/i;

export function isReadable(clause: Requirement[]): boolean {
  return (listRequiredBy(clause) ?? boundsIn(clause)) !== undefined;
}

export function clauseText(clause: Requirement[]): string {
  return clause.map(({ text }) => text).join(" or ");
}

export function oneOf(column: string, values: string[]): string {
  return `${column} = ${values.join(" or ")}`;
}

export function between(column: string, from: string, to: string): string {
  return `${column} >= ${from}; ${column} <= ${to}`;
}

/** The likeliest first. None unless the text names one roster column, and some value. */
function rewordingsOfClause(text: string, roster: RosterNames): string[] {
  const columns = roster.within(text);
  if (columns.length !== 1) return [];
  const [column] = columns;
  const values = text.replaceAll(column, "").match(VALUE);
  if (!values) return [];
  if (NEGATION.test(text)) return RANGE.test(text) ? [] : [`${column} != ${values.join(" or ")}`];
  const [first, last = first] = values;
  const atLeast = `${column} >= ${first}`;
  if (RANGE.test(text)) return [between(column, first, last), atLeast];
  if (values.length > 1) return [oneOf(column, values), atLeast];
  return ONLY.test(text) ? [between(column, first, first), atLeast] : [atLeast, between(column, first, first)];
}

/** Of a whole cell, if just one of its clauses cannot be read. */
export function rewordingsOf(clauses: Requirement[][], roster: RosterNames): string[] {
  const index = clauses.findIndex((clause) => !isReadable(clause));
  if (index < 0 || !clauses.slice(index + 1).every(isReadable)) return [];
  const texts = clauses.map(clauseText);
  return rewordingsOfClause(texts[index], roster).map((reworded) => texts.with(index, reworded).join("; "));
}
