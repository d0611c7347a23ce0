// What `prioritize` answers.

import type Fraction from "fraction.js";
import type { Chance } from "./chances.ts";
import type { Band } from "./rules/heats.ts";

export interface Standing {
  category: string;
  /** Only where applicants have tiers. Her places and `size` then count that tier alone. */
  tier?: number;
  /** How many of her category are in earlier tiers. */
  ahead?: number;
  size: number;
  /** Only where the problem gives the category a size, which then stands for `size` in her position. */
  givenSize?: number;
  /** The places she covers, counted from 1. They differ when she shares her rank. */
  firstPlace: number;
  lastPlace: number;
}

/** A tie whose outcome changes somebody's group. */
export type Tie =
  | { purpose: "rank"; category: string; tier?: number; firstPlace: number; lastPlace: number; ids: string[] }
  | {
      purpose: "group";
      position: number;
      seats: { group: number; seats: number }[];
      /** The id is missing while a tie inside the category is undrawn. The place is missing under overlap. */
      members: { id?: string; category: string; place?: number }[];
    };

export interface Outcome {
  probability: Fraction;
  group(id: string): number;
}

/** Groups count from 1; with K capacities, group K + 1 missed the cut. An unknown id throws. */
export interface Prioritization {
  readonly ids: readonly string[];
  /** The problem's own, or the one that its budget pays for. */
  readonly capacities: readonly number[];
  /** Undefined while she waits for the lottery. */
  group(id: string): number | undefined;
  /** Before the draw. */
  probability(id: string, group: number): Fraction;
  /** Her chances that are not zero, best group first. Equals share one list. */
  chances(id: string): readonly Chance[];
  /** The best and worst group that the protocol leaves open to her. */
  groupRange(id: string): [best: number, worst: number];
  /** Where she shares her rank, the mean over the places she covers. */
  position(id: string): Fraction;
  /** The same as a number. */
  approximatePosition(id: string): number;
  standings(id: string): Standing[];
  /** The place she drew among those of equal rank, where that mattered and has been drawn. */
  drawnPlace(id: string): number | undefined;
  /** The position on the last seat taken in a group. */
  cut(group: number): number | undefined;
  /** The tier and the band of that seat, which come before its position. */
  cutHeat(group: number): { tier: number; band: Band } | undefined;
  /** Whether she is within a minimum, beyond a maximum or below the threshold. Undefined if an undrawn tie of ranks would tell. */
  band(id: string): Band | undefined;
  ties(): Tie[];
  /** Every possible assignment, or undefined if there are more than `limit` (100 by default). */
  outcomes(limit?: number): Outcome[] | undefined;
}
