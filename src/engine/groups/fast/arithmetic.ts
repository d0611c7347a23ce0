import type Fraction from "fraction.js";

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
