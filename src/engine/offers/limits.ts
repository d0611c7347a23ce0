import Fraction from "fraction.js";
import type { Problem, Quantity } from "../problem.ts";
import { requireAmount } from "../quantity.ts";

// Where groups are offered, bounds and a budget go on holding after offers.

/** What a seat of hers counts against. */
export interface Claim {
  category: string;
  cost?: Quantity;
}

export type Limits = Pick<Problem, "minimums" | "maximums" | "budget">;

interface Claimant {
  claim?: Claim;
}

export function costOf({ claim }: Claimant): Fraction {
  return requireAmount(claim?.cost, "A cost");
}

/** A budget, and what the offers that are held take from it. */
export class Purse {
  budget: Fraction;
  used = new Fraction(0);
  awards = 0;

  constructor(budget: Quantity, holders: Claimant[]) {
    this.budget = requireAmount(budget, "The budget");
    for (const holder of holders) this.pay(holder);
  }

  /** Below 0 after a cut or a committee's decision, since nobody is evicted. */
  left(): Fraction {
    return this.budget.sub(this.used);
  }

  resize(budget: Quantity): void {
    this.budget = requireAmount(budget, "The budget");
  }

  pay(claimant: Claimant): void {
    this.used = this.used.add(costOf(claimant));
    this.awards++;
  }

  refund(claimant: Claimant): void {
    this.used = this.used.sub(costOf(claimant));
    this.awards--;
  }
}
