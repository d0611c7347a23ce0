import { isCount, ProblemError } from "../problem.ts";

export const CAPACITY_RULES = ["equal", "balanced", "unit"] as const;
export type CapacityRule = (typeof CAPACITY_RULES)[number];

/** Capacities by a rule. The number of groups defaults to the size of the smallest category, as at Keio. */
export function capacitiesFor(categorySizes: readonly number[], rule: CapacityRule, groups?: number): number[] {
  if (!CAPACITY_RULES.includes(rule)) throw new ProblemError(`The rule must be one of ${CAPACITY_RULES.join(", ")}.`);
  if (categorySizes.length === 0 || !categorySizes.every((size) => isCount(size) && size > 0)) {
    throw new ProblemError("Category sizes must be whole numbers, 1 or more.");
  }
  const total = categorySizes.reduce((sum, size) => sum + size);
  if (rule === "unit") return new Array<number>(total).fill(1);
  const count = groups ?? categorySizes.reduce((smallest, size) => Math.min(smallest, size));
  if (!isCount(count) || count === 0) throw new ProblemError("The number of groups must be a whole number, 1 or more.");
  const pools = rule === "equal" ? [total] : categorySizes;
  const seatsUpTo = (group: number): number => pools.reduce((sum, size) => sum + Math.floor((size * group) / count), 0);
  return Array.from({ length: count }, (_, index) => seatsUpTo(index + 1) - seatsUpTo(index));
}
