import type { Signed } from "../../common/beacon.ts";
import type { Findings } from "../../intake/findings.ts";

// Seeds that look alike but draw differently would let an office try many draws under the one that it announced.

export interface DrawRequest {
  seed: string;
  /** Needed for every draw but the first. */
  reason: string;
  /** Where the seed comes from, if from the beacon. */
  beacon?: Signed;
}

/** Controls, format characters, variation selectors, fillers, private and unassigned codes, and symbols drawn as a blank. */
const INVISIBLE = /[\p{C}\p{Default_Ignorable_Code_Point}\u2800\uFFFC\u{13441}\u{13442}\u{1D159}]|\u{16FE4}/u;
/** Any space but the ordinary one, and that too after another: a web page shows two as one. */
const ODD_SPACE = /(?! )\p{Z}|(?<= ) /u;
const UNSEEN = new RegExp(`${INVISIBLE.source}|${ODD_SPACE.source}`, "gu");

function codeOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The codes of the characters that a reader of this canonical seed cannot see, such as "U+200B". */
export function unseenIn(seed: string): string[] {
  return [...new Set(seed.match(UNSEEN))].map(codeOf);
}

/** With each such character replaced by its code. */
export function spelledOut(seed: string): string {
  return seed.replace(UNSEEN, (character) => `[${codeOf(character)}]`);
}

/** For a seed that has been drawn already, and so must stand. */
export function warnOfUnseen(seed: string | undefined, findings: Findings): void {
  if (seed === undefined || unseenIn(seed).length === 0) return;
  findings.warning("drawnWithUnseen", { seed: spelledOut(seed), codes: unseenIn(seed).join(", ") });
}
