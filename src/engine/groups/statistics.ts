// The statistics of section 3.2, which make one position of an applicant's positions in all her categories.

import type { Statistic } from "../problem.ts";
import type { Arithmetic } from "./fast/arithmetic.ts";

/** It may reorder `values`. Only the weighted average reads `weights`. */
type Definition = <Value>(arithmetic: Arithmetic<Value>, values: Value[], weights: Value[]) => Value;

export const STATISTIC_DEFINITIONS: Record<Statistic, Definition> = {
  average: simpleAverage,
  weighted: weightedAverage,
  max: maximum,
  min: minimum,
  median,
};

/** AVE. */
function simpleAverage<Value>({ add, divide }: Arithmetic<Value>, values: Value[]): Value {
  return divide(values.reduce(add), values.length);
}

/** WA, with the paper's weights w. These are not the favouring weights p. */
export function weightedAverage<Value>(arithmetic: Arithmetic<Value>, values: Value[], weights: Value[]): Value {
  const { add, multiply, divide } = arithmetic;
  const products = values.map((value, index) => multiply(value, weights[index]));
  return divide(products.reduce(add), weights.reduce(add));
}

/** MAX: her worst position. */
function maximum<Value>({ compare }: Arithmetic<Value>, values: Value[]): Value {
  return values.reduce((largest, value) => (compare(value, largest) > 0 ? value : largest));
}

/** MIN: her best position. */
function minimum<Value>({ compare }: Arithmetic<Value>, values: Value[]): Value {
  return values.reduce((smallest, value) => (compare(value, smallest) < 0 ? value : smallest));
}

/** MED. Of an even count, it is the mean of the middle two. */
function median<Value>({ add, divide, compare }: Arithmetic<Value>, values: Value[]): Value {
  values.sort(compare);
  const lower = values[Math.floor((values.length - 1) / 2)];
  const upper = values[Math.floor(values.length / 2)];
  return divide(add(lower, upper), 2);
}
