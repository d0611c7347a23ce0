import { BoundError, type Counts, isCount, type Problem, ProblemError } from "../../problem.ts";
import { categorySize, type Lane, type Rankings } from "../fast/rankings.ts";

// Each category's minimum, maximum and size, checked.

/** By category. */
export interface Bounds {
  minimums: number[];
  maximums: number[];
  sizes: (number | undefined)[];
}

function countsOf(given: Counts = {}, what: string, { categories }: Rankings): (number | undefined)[] {
  const counts = new Map(Object.entries(given));
  const known = new Set(counts.size > 0 ? categories : []);
  for (const [category, count] of counts) {
    if (!known.has(category))
      throw new ProblemError(`There is a ${what} for "${category}", but nobody in that category.`);
    if (!isCount(count)) throw new ProblemError(`The ${what} of "${category}" must be a whole number, 0 or more.`);
  }
  return categories.map((category) => counts.get(category));
}

export function boundsOf(problem: Problem, rankings: Rankings): Bounds {
  const minimums = countsOf(problem.minimums, "minimum", rankings).map((minimum) => minimum ?? 0);
  const maximums = countsOf(problem.maximums, "maximum", rankings).map((maximum) => maximum ?? Infinity);
  const sizes = countsOf(problem.sizes, "size", rankings);
  for (const [index, category] of rankings.categories.entries()) {
    if (minimums[index] > maximums[index]) {
      throw new BoundError("above-maximum", `The minimum of "${category}" is above its maximum.`, category);
    }
    if ((sizes[index] ?? Infinity) < categorySize(rankings, index)) {
      throw new BoundError("size-too-small", `The size of "${category}" is below the number who applied.`, category);
    }
  }
  return { minimums, maximums, sizes };
}

/** The n of a protocol. */
export function countedSize({ sizes }: Bounds, { category, from, to }: Lane): number {
  return sizes[category] ?? to - from;
}
