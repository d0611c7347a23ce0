import { distance } from "fastest-levenshtein";
import type { CellRef } from "../../common/address.ts";
import { compareKeys, groupBy } from "../../common/collections.ts";
import type { Findings } from "../findings.ts";
import { fold } from "./spellings.ts";

/** Near misses are sought pair by pair, so not among very many names. */
const MOST_COMPARED = 500;

function looksAlike(a: string, b: string): boolean {
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  // "Class 1" and "Class 2", or "Ward A" and "Ward B", differ on purpose.
  const numbered = a.replace(/\d/g, "") === b.replace(/\d/g, "");
  if (numbered || (a.length === b.length && a.slice(0, -1) === b.slice(0, -1))) return false;
  const stem = shorter.replace(/\.$/, "");
  if (stem.length >= (/^[ -~]*$/.test(stem) ? 3 : 2) && longer.startsWith(stem)) return true;
  return shorter.length >= 4 && distance(a, b) <= (shorter.length >= 7 ? 2 : 1);
}

/** Settles on one spelling per name: the commonest, whatever the order of rows. */
export function mergeSpellings<Item>(
  items: Item[],
  nameOf: (item: Item) => string,
  cellOf: (item: Item) => CellRef,
  findings: Findings,
): Map<string, string> {
  const chosen = new Map<string, string>();
  const names: { key: string; name: string; cell: CellRef }[] = [];
  for (const [key, spellings] of groupBy(groupBy(items, nameOf), ([spelling]) => fold(spelling))) {
    spellings.sort(([a, usesOfA], [b, usesOfB]) => usesOfB.length - usesOfA.length || compareKeys(a, b));
    const [name, [firstUse]] = spellings[0];
    for (const [spelling, [use]] of spellings) {
      chosen.set(spelling, name);
      if (spelling !== name) findings.note("merged", { at: cellOf(use), spelling, name });
    }
    names.push({ key, name, cell: cellOf(firstUse) });
  }
  for (const [index, one] of names.length <= MOST_COMPARED ? names.entries() : []) {
    for (const other of names.slice(0, index)) {
      if (looksAlike(one.key, other.key))
        findings.warning("nearMiss", { at: one.cell, name: one.name, other: other.name });
    }
  }
  return chosen;
}
