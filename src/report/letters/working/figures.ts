// Numbers as a letter prints them. A rounded one says so.

import type { Quantity } from "../../../engine/problem.ts";
import { requirePositive } from "../../../engine/quantity.ts";
import { letterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import { shortNumber } from "../../short-number.ts";

/** Beyond this many digits, a double holds mostly the errors of its arithmetic. */
const TRUSTED_DIGITS = 12;

export class Figures {
  private readonly digits: number;

  /** It uses as few digits as keep the `compared` values looking different. */
  constructor(
    compared: number[],
    private readonly words: Words,
    fewestDigits = 4,
  ) {
    const distinct = (digits: number): number => new Set(compared.map((value) => shortNumber(value, digits))).size;
    const all = distinct(TRUSTED_DIGITS);
    this.digits = [fewestDigits, 6, 9].find((digits) => distinct(digits) === all) ?? TRUSTED_DIGITS;
  }

  /** For a number that is only compared with hers. */
  plain(value: number): string {
    return shortNumber(value, this.digits);
  }

  marked(value: number): string {
    return this.isExact(value) ? this.plain(value) : letterWords(this.words).about(this.plain(value));
  }

  /** Such as "2 ÷ 3 ≈ 0.6667". */
  equation(working: string, value: number): string {
    return `${working} ${this.isExact(value) ? "=" : "≈"} ${this.plain(value)}`;
  }

  private isExact(value: number): boolean {
    return this.plain(value) === shortNumber(value, TRUSTED_DIGITS);
  }
}

/** A weight or speed, exactly. Reading turns 1.1 into "11/10", which nobody typed. */
export function exactly(quantity: Quantity): string {
  const fraction = requirePositive(quantity, "A weight or speed");
  const isShortDecimal = fraction.mul(1_000_000).d === 1n;
  return isShortDecimal ? fraction.toString() : fraction.toFraction();
}

/** A fraction needs brackets after a division sign. */
export function asDivisor(quantity: Quantity): string {
  const text = exactly(quantity);
  return text.includes("/") ? `(${text})` : text;
}
