import Fraction from "fraction.js";
import type { Statistic } from "../problem.ts";

/** Lets one definition serve the quick first sort and the exact settling of close calls. */
export interface Arithmetic<Value> {
  add(a: Value, b: Value): Value;
  multiply(a: Value, b: Value): Value;
  divide(a: Value, b: Value | number): Value;
  compare(a: Value, b: Value): number;
}

export const DOUBLES: Arithmetic<number> = {
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  compare: (a, b) => a - b,
};

export const FRACTIONS: Arithmetic<Fraction> = {
  add: (a, b) => a.add(b),
  multiply: (a, b) => a.mul(b),
  divide: (a, b) => a.div(b),
  compare: (a, b) => a.compare(b),
};

export function weightedAverage<Value>(
  values: Value[],
  weights: Value[],
  { add, multiply, divide }: Arithmetic<Value>,
): Value {
  return divide(values.map((value, i) => multiply(value, weights[i])).reduce(add), weights.reduce(add));
}

/** May reorder `values`. */
export function statisticOf<Value>(
  statistic: Exclude<Statistic, "weighted">,
  values: Value[],
  { add, divide, compare }: Arithmetic<Value>,
): Value {
  if (statistic === "average") return divide(values.reduce(add), values.length);
  values.sort(compare);
  if (statistic === "min") return values[0];
  if (statistic === "max") return values[values.length - 1];
  return divide(add(values[(values.length - 1) >> 1], values[values.length >> 1]), 2);
}
