import type Fraction from "fraction.js";

/** Money for a sentence: grouped in thousands, to the hundredth where it has any. */
export function amountText(amount: Fraction): string {
  const decimals = amount.d === 1n ? 0 : 2;
  return amount.valueOf().toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}
