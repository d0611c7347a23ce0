import { distance } from "fastest-levenshtein";
import type { CellRef } from "../../common/address.ts";
import { compareKeys, groupBy } from "../../common/collections.ts";
import type { Answer, Findings } from "../findings.ts";
import { fold } from "./spellings.ts";

/** Near misses are sought pair by pair, so not among very many names. */
const MOST_COMPARED = 500;
const SHORTEST_WITH_SLIP = 4;
const SHORTEST_WITH_TWO_SLIPS = 7;

interface Name {
  key: string;
  name: string;
  at: CellRef;
}

/** What the user can say of two names that look alike. */
type AnswersTo = (name: string, other: string) => Answer[];

/** "Class 1" and "Class 2", or "Ward A" and "Ward B". */
function differOnPurpose(a: string, b: string): boolean {
  const onlyInDigits = a.replace(/\d/g, "") === b.replace(/\d/g, "");
  const onlyInLastCharacter = a.length === b.length && a.slice(0, -1) === b.slice(0, -1);
  return onlyInDigits || onlyInLastCharacter;
}

/** "Econ." for "Economics". Outside ASCII, two characters can be a word. */
function abbreviates(shorter: string, longer: string): boolean {
  const stem = shorter.replace(/\.$/, "");
  const shortestStem = /^[ -~]*$/.test(stem) ? 3 : 2;
  return stem.length >= shortestStem && longer.startsWith(stem);
}

function isMistyped(shorter: string, longer: string): boolean {
  if (shorter.length < SHORTEST_WITH_SLIP) return false;
  const mostSlips = shorter.length >= SHORTEST_WITH_TWO_SLIPS ? 2 : 1;
  return distance(shorter, longer) <= mostSlips;
}

function looksAlike(a: string, b: string): boolean {
  if (differOnPurpose(a, b)) return false;
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  return abbreviates(shorter, longer) || isMistyped(shorter, longer);
}

function warnOfNearMisses(names: Name[], findings: Findings, answersTo?: AnswersTo): void {
  if (names.length > MOST_COMPARED) return;
  for (const [index, { key, name, at }] of names.entries()) {
    for (const other of names.slice(0, index)) {
      if (looksAlike(key, other.key))
        findings.warning("nearMiss", { at, answers: answersTo?.(name, other.name), name, other: other.name });
    }
  }
}

/** Settles on one spelling per name: the commonest, whatever the order of rows. Returns it for each spelling met. */
export function mergeSpellings<Item>(
  items: Item[],
  nameOf: (item: Item) => string,
  cellOf: (item: Item) => CellRef,
  findings: Findings,
  answersTo?: AnswersTo,
): Map<string, string> {
  const spellings = Array.from(groupBy(items, nameOf), ([spelling, uses]) => ({
    spelling,
    uses: uses.length,
    at: cellOf(uses[0]),
  }));
  const chosen = new Map<string, string>();
  const names: Name[] = [];
  for (const [key, variants] of groupBy(spellings, ({ spelling }) => fold(spelling))) {
    variants.sort((a, b) => b.uses - a.uses || compareKeys(a.spelling, b.spelling));
    const name = variants[0].spelling;
    for (const { spelling, at } of variants) {
      chosen.set(spelling, name);
      if (spelling !== name) findings.note("merged", { at, spelling, name });
    }
    names.push({ key, name, at: variants[0].at });
  }
  warnOfNearMisses(names, findings, answersTo);
  return chosen;
}
