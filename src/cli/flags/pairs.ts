import type { Grid } from "../../common/grid.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { isKnown } from "./known-names.ts";

// A flag's value such as "S013=Thule College". Either half may have "=" in it, so the sheets tell where it divides.

export type Pair = [left: string, right: string];

/** These divide at their first "=" where the sheets do not tell, and the others at their last. */
const HEADER_FIRST = ["--same-column", "--same-programme-column", "--withdrawn", "--taking-part", "--leave-out"];

/** These end in a word of ours, which has no "=". */
const WORD_LAST = ["--block"];

export function dividedAt(value: string, at: number): Pair {
  return [value.slice(0, at).trim(), value.slice(at + 1).trim()];
}

/** "Law=2" is a name and an amount; "2" is an amount alone. No amount has "=" in it. */
export function namedAmount(item: string): [name: string | undefined, amount: string] {
  return item.includes("=") ? dividedAt(item, item.lastIndexOf("=")) : [undefined, item];
}

export class PairReader {
  constructor(
    private readonly grids: Grid[],
    private readonly words: Words,
  ) {}

  /** Of the ways to divide it, the one with most halves that stand on the sheets. */
  read(flag: string, value: string): Pair {
    const signs = Array.from(value.matchAll(/(?<!^)=/g), ({ index }) => index);
    if (signs.length === 0) throw new CommandError(commandWords(this.words).pairNeeded(flag, value), EXIT.usage);
    const ways = (HEADER_FIRST.includes(flag) ? signs : signs.toReversed()).map((at) => dividedAt(value, at));
    if (ways.length === 1 || WORD_LAST.includes(flag)) return ways[0];
    const knownHalves = ways.map((halves) => halves.filter((half) => isKnown(half, this.grids)).length);
    return ways[knownHalves.indexOf(Math.max(...knownHalves))];
  }

  /** For a name whose amount may be left out, as in "GPA=2" and "Mark (max=20)". */
  withOptionalAmount(item: string): [name: string, amount: string | undefined] {
    const [name, amount] = namedAmount(item);
    if (name === undefined) return [item, undefined];
    return !isKnown(name, this.grids) && isKnown(item, this.grids) ? [item, undefined] : [name, amount];
  }
}
