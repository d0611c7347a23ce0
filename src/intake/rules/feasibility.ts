import type { CellRef } from "../../common/address.ts";
import { seatsWithin } from "../../engine/groups/prioritize.ts";
import { BoundError, type Problem } from "../../engine/problem.ts";
import { Findings } from "../findings.ts";
import type { Entry } from "../roster/entries.ts";
import type { Roster } from "../roster/roster.ts";
import type { BoundCells } from "./bounds-table.ts";
import type { Budget } from "./budget-cell.ts";

// Bounds that the roster, the seats or the budget cannot meet. The engine would refuse them too, but knows no cells.

/** A category's order: by tier, then rank. */
export function inCategoryOrder(members: Entry[]): Entry[] {
  return [...members].sort((a, b) => (a.tier ?? 1) - (b.tier ?? 1) || a.rank - b.rank);
}

/** Someone below the threshold keeps a place within the minimum, but takes no seat. */
export function seatsForMinimum(members: Entry[], minimum: number): number {
  return inCategoryOrder(members)
    .slice(0, minimum)
    .filter(({ isBelowThreshold }) => !isBelowThreshold).length;
}

export function checkBounds({ categories }: Roster, { minimum, maximum, size }: BoundCells, findings: Findings): void {
  for (const [category, { count, at }] of minimum) {
    const most = maximum.get(category)?.count ?? Infinity;
    if (count > most) findings.problem("minimumAboveMaximum", { at, category, minimum: count, maximum: most });
  }
  for (const [category, { count, at }] of size) {
    const applied = categories.get(category)!.length;
    if (count < applied) findings.problem("sizeTooSmall", { at, category, size: count, applied });
  }
}

function minimumsOf({ categories }: Roster, bounds: BoundCells | undefined): { at?: CellRef; needed: number } {
  const asking = [...(bounds?.minimum ?? [])].filter(([, { count }]) => count > 0);
  const needed = asking.reduce((sum, [name, { count }]) => sum + seatsForMinimum(categories.get(name)!, count), 0);
  return { at: asking.at(0)?.[1].at, needed };
}

export function checkSeatsForMinimums(
  roster: Roster,
  bounds: BoundCells,
  capacities: number[],
  findings: Findings,
): void {
  const { at, needed } = minimumsOf(roster, bounds);
  const seats = capacities.reduce((sum, capacity) => sum + capacity, 0);
  if (needed > seats) findings.problem("minimumsBeyondSeats", { at, needed, seats });
}

/** Undefined, with a problem, if the budget cannot pay for the minimums. */
export function seatsOfBudget(
  problem: Omit<Problem, "capacities">,
  budget: Budget,
  { roster, bounds }: { roster: Roster; bounds?: BoundCells },
  findings: Findings,
): number | undefined {
  try {
    return seatsWithin(problem, budget.amount);
  } catch (error) {
    if (!(error instanceof BoundError) || error.fault !== "beyond-seats") throw error;
    const { at, needed } = minimumsOf(roster, bounds);
    findings.problem("minimumsBeyondBudget", { at, needed });
    return undefined;
  }
}
