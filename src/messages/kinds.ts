// Findings that are listed together under one code, though each kind has its own facts and its own sentence.

import type { OtherFinding, Teller } from "./shapes.ts";

/** Why a reader may see something other than what was checked. `alike` are more cells of which the same is true. */
export type NotAsShown =
  | { kind: "hiddenSheet"; sheet: string }
  | { kind: "rows"; rows: number[] }
  | { kind: "columns"; columns: string[] }
  | { kind: "numberFormat" | "colour" | "tinyText" | "conditional"; value: string; format: string; alike: string[] }
  | { kind: "merged"; range: string }
  | { kind: "covered"; name: string }
  | { kind: "rewritten"; line: string }
  | { kind: "renamed"; whose: "applicants" | "groups" | "unknown" };

/** What verifying did not check. `real` is the sheet that it checked instead. */
export type Unchecked =
  | { kind: "drawing"; name: string }
  | { kind: "addedColumn"; header: string }
  | { kind: "outside"; alike: string[] }
  | { kind: "takesName"; sheet: string; real: string }
  | { kind: "looksLikeResult"; sheet: string; real: string | undefined }
  | { kind: "otherSheet"; sheet: string }
  | { kind: "stylesNotRead" | "sizesNotRead" | "overlaysNotRead" | "mergesNotRead" | "drawingsNotRead" };

/** What the functions cannot express. */
export type Obstacle =
  | { kind: "parts" | "noHeader" | "struck" | "speeds" | "budget" | "threshold" | "seatEveryone" | "ruleWithOverlap" }
  | { kind: "tieBreaker" | "tierWords" | "boundsColumn" | "zeroBound"; column: string }
  | { kind: "meaning"; text: string }
  | { kind: "format"; shown: string }
  | { kind: "cell"; reason: OtherFinding };

type Sentence<Facts> = (facts: Facts, teller: Teller) => string;

export type Sentences<Facts extends { kind: string }> = {
  [Kind in Facts["kind"]]: Sentence<Facts & { kind: Kind }>;
};

export function byKind<Facts extends { kind: string }>(sentences: Sentences<Facts>): Sentence<Facts> {
  return (facts, teller) => sentences[facts.kind as Facts["kind"]](facts, teller);
}
