import type { CellRef } from "../../../common/address.ts";
import type { CountedValue, Unused } from "../../../messages/reading-facts.ts";
import type { Decision } from "../../decisions.ts";

/** One thing that holds something and is not used. */
export interface Item {
  /** What tells it from any other, from run to run. */
  key: string;
  unused: Unused;
  at: CellRef;
  /** The ways to put it to use. */
  uses: Decision[];
  /** Of a column that is mostly alike: all its values, since a new one may be the one that matters. */
  watched?: CountedValue[];
}

/** As many texts as tell a reader what a sheet or a row is. */
export const TEXTS_SHOWN = 4;

const LONGEST_SHOWN = 60;

export function shownPart(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN - 1)}…` : text;
}
