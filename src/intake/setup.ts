import type { CapacityRule } from "../engine/capacities.ts";
import type { Protocol, Statistic } from "../engine/problem.ts";
import type { Area } from "./address.ts";

/** One row per applicant; one ranked column of ids per category; or one column of ranks per category. */
export const LAYOUTS = ["rows", "columns", "rank-columns"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** The ranges that a round reads. */
export const ROLES = [
  "roster",
  "capacities",
  "weights",
  "statisticWeights",
  "programmes",
  "choices",
  "rankings",
] as const;
export type Role = (typeof ROLES)[number];
export type Areas = Partial<Record<Role, Area>>;

export interface SortColumn {
  header: string;
  best: "lowest" | "highest";
}

/** Columns go by their headers, so that inserting or moving one changes nothing. */
export interface Setup {
  layout: Layout;
  id?: string;
  category?: string;
  /** The rank or score, then any tie-break columns. */
  order: SortColumn[];
  /** For "rank-columns": the headers that are categories. */
  rankColumns: string[];
  carry: string[];
  status?: string;
  speed?: string;
  tieBreaker?: SortColumn;
  protocol: Protocol;
  statistic?: Statistic;
  /** Without it, capacities come from cells. */
  capacityRule?: { rule: CapacityRule; groups?: number };
  explanations: boolean;
  placement?: { scores: { header: string; weight: string }[]; choiceColumns: string[] };
}

export const EMPTY_SETUP: Setup = {
  layout: "rows",
  order: [],
  rankColumns: [],
  carry: [],
  protocol: "proportional",
  explanations: false,
};
