import type { Membership } from "../../engine/problem.ts";
import type { SortColumn } from "../setup.ts";

/** A membership, and where in the roster's table it was read. */
export interface Entry extends Membership {
  row: number;
  /** With a row per choice: her rows after the first. */
  moreRows?: number[];
  idColumn: number;
  categoryColumn: number;
  rankColumn: number;
  /** Her rank or score as written, then her tie-break values. NaN where a cell was reported. */
  values: number[];
}

export interface Entries {
  entries: Entry[];
  withdrawn: string[];
}

/** The value with lower always better. */
export function signed(value: number, { best }: Pick<SortColumn, "best">): number {
  return best === "lowest" ? value : 0 - value;
}

export function rowsOf(own: Entry[]): number[] {
  return own.flatMap(({ row, moreRows = [] }) => [row, ...moreRows]);
}
