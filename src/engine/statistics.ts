import Fraction from "fraction.js";
import type { Statistic } from "./problem.ts";

/** Lets one definition serve the quick first sort and the exact settling of close calls. */
interface Arithmetic<Value> {
  add(a: Value, b: Value): Value;
  multiply(a: Value, b: Value): Value;
  divide(a: Value, b: Value | number): Value;
  compare(a: Value, b: Value): number;
}

export interface Term<Value> {
  value: Value;
  weight: Value;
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

export function statisticOf<Value>(
  statistic: Statistic,
  terms: Term<Value>[],
  { add, multiply, divide, compare }: Arithmetic<Value>,
): Value {
  if (statistic === "weighted") {
    const total = terms.map(({ value, weight }) => multiply(value, weight)).reduce((a, b) => add(a, b));
    return divide(
      total,
      terms.map(({ weight }) => weight).reduce((a, b) => add(a, b)),
    );
  }
  const values = terms.map(({ value }) => value);
  if (statistic === "average")
    return divide(
      values.reduce((a, b) => add(a, b)),
      values.length,
    );
  values.sort(compare);
  if (statistic === "min") return values[0];
  if (statistic === "max") return values[values.length - 1];
  return divide(add(values[(values.length - 1) >> 1], values[values.length >> 1]), 2);
}
