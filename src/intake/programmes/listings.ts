import type { CellRef } from "../../common/address.ts";
import type { Findings } from "../findings.ts";

/** An entry of someone's numbered list: a programme among an applicant's choices, or the other way round. */
export interface Listing {
  item: string;
  turn: number;
  at: CellRef;
}

/** Two different items with one number cannot be ordered. */
export function inOrder(owner: string, listings: Listing[], findings: Findings): string[] {
  const sorted = [...listings].sort((a, b) => a.turn - b.turn);
  for (let i = 1; i < sorted.length; i++) {
    const before = sorted[i - 1];
    const { turn, item, at } = sorted[i];
    if (before.turn === turn && before.item !== item) findings.problem("sameTurn", { at, owner, other: before.at });
  }
  return sorted.map(({ item }) => item);
}
