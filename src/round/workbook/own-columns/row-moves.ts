// Where the rows of a result table go in a run, and what that makes of an address in one of the user's formulas.

import type { RowSpan } from "./move-formula.ts";

const GONE = -1;

export class RowMoves {
  private readonly newRows = new Map<number, number>();
  private readonly lastAfter: number;

  /** `paired` has, for each new row, the old row about the same applicant. */
  constructor(
    private readonly top: number,
    private readonly lastBefore: number,
    paired: (number | undefined)[],
  ) {
    for (const [index, old] of paired.entries()) if (old !== undefined) this.newRows.set(old, top + index);
    this.lastAfter = top + paired.length - 1;
  }

  /** A range down the whole table goes on covering it. */
  wholeTable({ first, last }: RowSpan): [number, number] | undefined {
    return first <= this.top && first < last && last === this.lastBefore ? [first, this.lastAfter] : undefined;
  }

  /** A reference to one row goes with that row's applicant. */
  follow(span: RowSpan): [number, number] | undefined {
    const { first, last } = span;
    if (first !== last || !this.isInTable(first)) return this.wholeTable(span);
    const row = this.newRows.get(first) ?? GONE;
    return [row, row];
  }

  /** Whether it names some of the other rows, which have moved. It could mean those applicants, or "the rows above". */
  isInDoubt({ first, last }: RowSpan, ownRow: number): boolean {
    const isOwnRow = first === ownRow && last === ownRow;
    const coversTable = first <= this.top && last >= this.lastBefore;
    if (isOwnRow || coversTable || !(this.isInTable(first) || this.isInTable(last))) return false;
    return [first, last, ownRow].some((row) => this.isInTable(row) && this.newRows.get(row) !== row);
  }

  private isInTable(row: number): boolean {
    return row >= this.top && row <= this.lastBefore;
  }
}
