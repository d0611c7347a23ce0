import type { Ground } from "./shapes.ts";

// What the screen Check the reading says of a round.

export interface Person {
  id: string;
  /** Blank if the roster has none. */
  name: string;
}

export interface CategoryEnd {
  person: Person;
  /** The rank or score as written, where the roster has one. */
  value?: string;
  tiedWith: number;
}

export interface CategoryEnds {
  name: string;
  size: number;
  first: CategoryEnd;
  /** Missing if all are equal. */
  last?: CategoryEnd;
}

/** Those who are left out for one reason. With no rule, they have withdrawn. */
export interface Exclusion {
  rule?: Ground;
  count: number;
  some: Person[];
}

export interface Places {
  places: number;
  programmes: string[];
}

/** A criterion, and how it falls on those who chose a programme that has it. */
export interface Rule {
  asRead: string;
  programmes: string[];
  applicants: number;
  meeting: number;
}

/** A number of applicants, and the first few of them. */
export interface People {
  count: number;
  some: Person[];
}

/** Amounts are written out, as they are exact. */
export interface Cost {
  person: Person;
  amount: string;
}

export interface BudgetAsRead {
  amount: string;
  /** Missing after offers, when it no longer follows from the roster. */
  awards?: number;
  dearest: Cost;
  cheapest: Cost;
}

export interface Quota {
  category: string;
  minimum?: number;
  maximum?: number;
  size?: number;
}

/** The rules beyond the paper. Each is missing or empty in a round without it. */
export interface RulesAsRead {
  budget?: BudgetAsRead;
  /** The first tier first. */
  tiers: (People & { name: string })[];
  threshold?: People & { value: number | string; best: "lowest" | "highest" };
  quotas: Quota[];
}
