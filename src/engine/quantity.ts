// Reads weights, speeds and scores as exact fractions.

import Fraction from "fraction.js";
import { ProblemError, type Quantity } from "./problem.ts";

/** Keeps every position well inside the range of a double, which sorts them first. */
export const MAX_QUANTITY_DIGITS = 40;
const TOO_LARGE = 10n ** BigInt(MAX_QUANTITY_DIGITS);
const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i;

function decimalFraction(text: string): Fraction | undefined {
  const [, sign, whole = "", decimals = "", exponent = "0"] = DECIMAL.exec(text.trim()) ?? [];
  if (whole + decimals === "") return undefined;
  const digits = new Fraction(BigInt((sign === "-" ? "-" : "") + whole + decimals));
  return digits.mul(new Fraction(10).pow(Number(exponent) - decimals.length));
}

/** Continued-fraction descent to the smallest denominator strictly between the bounds. */
function simplestBetween(low: Fraction, high: Fraction): Fraction {
  const whole = low.floor();
  if (whole.add(1).lt(high)) return whole.add(1);
  const inverseHigh = high.sub(whole).inverse();
  const rest = low.equals(whole) ? inverseHigh.floor().add(1) : simplestBetween(inverseHigh, low.sub(whole).inverse());
  return whole.add(rest.inverse());
}

/** The simplest fraction that agrees with a finite number to 15 significant digits: 0.333333333333333 is 1/3. */
export function simplestFraction(value: number): Fraction {
  const [mantissa, exponent] = Math.abs(value).toExponential(14).split("e");
  const step = new Fraction(10).pow(Number(exponent) - 14);
  const rounded = step.mul(BigInt(mantissa.replace(".", "")));
  const margin = step.div(2);
  const size = rounded.d === 1n ? rounded : simplestBetween(rounded.sub(margin), rounded.add(margin));
  return value < 0 ? size.neg() : size;
}

function textFraction(text: string): Fraction | undefined {
  const parts = text.split("/");
  if (parts.length > 2 || text.length > 4 * MAX_QUANTITY_DIGITS) return undefined;
  const top = decimalFraction(parts[0]);
  const bottom = decimalFraction(parts[1] ?? "1");
  if (!top || !bottom || bottom.equals(0)) return undefined;
  return top.div(bottom);
}

function fractionOf(quantity: Quantity | undefined): Fraction | undefined {
  if (typeof quantity === "string") return textFraction(quantity);
  if (quantity === undefined || !Number.isFinite(quantity)) return undefined;
  return simplestFraction(quantity);
}

/** A weight or speed as a fraction, or undefined unless it is positive and of a workable size. */
export function positiveFraction(quantity: Quantity | undefined): Fraction | undefined {
  const value = fractionOf(quantity);
  if (!value || value.lte(0)) return undefined;
  return value.n < TOO_LARGE && value.d < TOO_LARGE ? value : undefined;
}

export function requirePositive(quantity: Quantity | undefined, what: string): Fraction {
  const value = positiveFraction(quantity);
  if (!value) throw new ProblemError(`${what} must be a positive number of at most ${MAX_QUANTITY_DIGITS} digits.`);
  return value;
}

/** Below this, a number of hundredths is the simplest fraction that agrees with it. */
const LARGEST_IN_HUNDREDTHS = 1e10;

/** Undefined unless the amount is a number of whole hundredths, as nearly all money is. */
export function hundredthsIn(amount: Quantity | undefined): number | undefined {
  if (typeof amount !== "number" || !(amount >= 0 && amount < LARGEST_IN_HUNDREDTHS)) return undefined;
  const hundredths = Math.round(amount * 100);
  return hundredths / 100 === amount ? hundredths : undefined;
}

/** A cost or a budget as a fraction, or undefined unless it is 0 or more and of a workable size. */
export function amountFraction(amount: Quantity | undefined): Fraction | undefined {
  const hundredths = hundredthsIn(amount);
  if (hundredths !== undefined) return new Fraction(hundredths, 100);
  const value = fractionOf(amount);
  return value?.equals(0) ? value : positiveFraction(amount);
}

export function requireAmount(amount: Quantity | undefined, what: string): Fraction {
  const value = amountFraction(amount);
  if (!value) throw new ProblemError(`${what} must be a number, 0 or more, of at most ${MAX_QUANTITY_DIGITS} digits.`);
  return value;
}
