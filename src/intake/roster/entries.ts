import type { Membership } from "../../engine/problem.ts";
import type { Ground } from "../../messages/shapes.ts";
import { MoneyReader } from "../rules/money.ts";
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

/** Someone who is not eligible, and why. The id is blank where its cell is. */
export interface LeftOut extends Ground {
  id: string;
  row: number;
}

export interface Entries {
  entries: Entry[];
  withdrawn: string[];
  leftOut: LeftOut[];
  /** The titles and sheets that were found, of those that the setup speaks of. */
  titlesMet?: string[];
  /** What read the costs, and knows their currency. */
  money?: MoneyReader;
}

/** The value with lower always better. */
export function signed(value: number, { best }: Pick<SortColumn, "best">): number {
  return best === "lowest" ? value : 0 - value;
}

export function rowsOf(own: Entry[]): number[] {
  return own.flatMap(({ row, moreRows = [] }) => [row, ...moreRows]);
}
