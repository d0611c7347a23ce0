// The two texts in a setup that stand for more than themselves.

/** As what a text means: whatever the cell above it holds. */
export const CELL_ABOVE = "(above)";

/** A rule's text for every cell that holds this remark in brackets. */
export function anyWith(remark: string): string {
  return `*${remark}*`;
}

/** Undefined for a rule's text that stands for a whole cell. */
export function remarkWanted(text: string): string | undefined {
  return /^\*([(（[【].+[)）\]】])\*$/.exec(text)?.[1];
}
