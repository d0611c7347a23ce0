/** Excel keeps 15 significant digits, so anything finer is noise from arithmetic. */
export function toFifteenDigits(value: number): number {
  return Number.isInteger(value) && Math.abs(value) < 1e15 ? value : Number(value.toPrecision(15));
}
