import type { terms } from "./en/terms.ts";
import type { OtherCell } from "./shapes.ts";

// What the findings about guesses and about unused things have to tell.

/** A sheet or titled block of a table, with the number of its rows. */
export interface SizedPart {
  name: string;
  size: number;
}

/** How one or several columns are read. */
export type Guessed =
  | { use: "id" | "category" | "programme" | "places" | "status" | "choiceOrder" | "ranking"; columns: string[] }
  | { use: "list" | "categoryRanks" | "choices"; columns: string[] }
  | { use: "order" | "grid"; columns: string[]; best: "highest" | "lowest" }
  | { use: "categoryFrom"; columns: string[]; source: "sheet" | "title"; parts: SizedPart[] }
  /** `columns` are the sheets that were joined to the first. */
  | { use: "parts"; columns: string[]; role: "roster" | "programmes"; parts: SizedPart[] }
  | { use: "criterion"; columns: string[]; as: CriterionName; of?: string[] };

export type CriterionName = keyof (typeof terms)["uses"];

/** Why a guess needs an answer of its own: the evidence for it conflicts, or is missing. */
export type Doubt =
  | { kind: "direction"; column: string; best: "highest" | "lowest" }
  | { kind: "order" | "category" | "places"; used: string; others: string[] }
  | { kind: "list" | "rankColumn" | "tickBoxes" | "minimum" | "allowed"; column: string }
  | { kind: "lowMinimum"; column: string; of: string }
  | { kind: "choice"; column: string; number: number };

export type TableLike =
  | "roster"
  | "capacities"
  | "budget"
  | "weights"
  | "statisticWeights"
  | "programmes"
  | "choices"
  | "rankings"
  | "withdrawals";

/** What something unused looks like, if that is something which decides results. */
export type Sign =
  | { kind: "withdrawal" | "ineligible" | "status"; column: string; text: string; count: number }
  | { kind: "choices" | "choicesAlone" | "criterion" | "categoryColumn"; column: string }
  | { kind: "closed"; column: string; text: string }
  | { kind: "table"; sheet: string; role: TableLike }
  | { kind: "programmesAlone" | "withdrawals"; sheet: string };

export interface CountedValue {
  text: string;
  count: number;
  /** The first cell that holds it. */
  cell: OtherCell;
}

/** An item of the checklist. */
export type Unused =
  /** With `areNew`, the column was seen before and these values were not in it. */
  | { what: "column"; name: string; values: CountedValue[]; hasMore: boolean; areNew: boolean }
  /** `texts` are its first few cells. */
  | { what: "sheet" | "rows"; name: string; texts: string[] }
  /** `name` is the remark or rank, which `count` cells hold. `example` is the first of them, or its row's id. */
  | { what: "remark" | "farRank"; name: string; column: string; example: string; count: number }
  | { what: "comment"; name: string; count: number };
