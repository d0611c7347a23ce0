import { isCount, type Problem, ProblemError } from "../problem.ts";

export const CAPACITY_RULES = ["equal", "balanced", "unit"] as const;
export type CapacityRule = (typeof CAPACITY_RULES)[number];

/** Capacities by a rule. The number of groups defaults to the size of the smallest category, as at Keio. */
export function capacitiesFor(categorySizes: readonly number[], rule: CapacityRule, groups?: number): number[] {
  if (!CAPACITY_RULES.includes(rule)) throw new ProblemError(`The rule must be one of ${CAPACITY_RULES.join(", ")}.`);
  if (categorySizes.length === 0 || !categorySizes.every((size) => isCount(size) && size > 0)) {
    throw new ProblemError("Category sizes must be whole numbers, 1 or more.");
  }
  const applicants = categorySizes.reduce((sum, size) => sum + size);
  if (rule === "unit") return unitCapacities(applicants);

  const count = groups ?? categorySizes.reduce((smallest, size) => Math.min(smallest, size));
  if (!isCount(count) || count === 0) throw new ProblemError("The number of groups must be a whole number, 1 or more.");
  return rule === "equal" ? equalCapacities(applicants, count) : balancedCapacities(categorySizes, count);
}

/** Keio's rule (section 3.3), with the remainder spread out. */
function equalCapacities(applicants: number, groups: number): number[] {
  return Array.from({ length: groups }, (_, index) => equalShare(applicants, index + 1, groups));
}

/** Not in the paper: the equal rule for each category, summed. It cuts every category at the percentiles k / K. */
function balancedCapacities(categorySizes: readonly number[], groups: number): number[] {
  return Array.from({ length: groups }, (_, index) =>
    categorySizes.reduce((sum, size) => sum + equalShare(size, index + 1, groups), 0),
  );
}

/** Group k of K seats floor(N k / K) − floor(N (k − 1) / K) of N applicants. */
function equalShare(applicants: number, group: number, groups: number): number {
  return Math.floor((applicants * group) / groups) - Math.floor((applicants * (group - 1)) / groups);
}

/** One seat in each group, which gives a strict order. */
function unitCapacities(applicants: number): number[] {
  return new Array<number>(applicants).fill(1);
}

/** The same problem with a seat for each, and nothing that bounds or pays for seats: the queue once groups are offered. */
export function inStrictOrder(problem: Problem): Problem {
  const capacities = unitCapacities(problem.applicants.length);
  return { ...problem, capacities, minimums: undefined, maximums: undefined, budget: undefined };
}
