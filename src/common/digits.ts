/** Those that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Excel keeps 15 significant digits, so anything finer is noise from arithmetic. */
export function toFifteenDigits(value: number): number {
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return value;
  // Printing a number is slow. With its 15 digits before the point, a product that is not a half rounds as the text would.
  const scale = POWERS_OF_TEN[14 - Math.floor(Math.log10(Math.abs(value)))] ?? NaN;
  const digits = Math.abs(value) * scale;
  const isClear = digits >= 1e14 && digits < 1e15 && digits - Math.floor(digits) !== 0.5;
  return isClear ? Math.round(value * scale) / scale : Number(value.toPrecision(15));
}
