// Amounts of money, read exactly. A separator before three digits groups thousands, or the user is asked.

import Fraction from "fraction.js";
import type { CellRef } from "../../common/address.ts";
import { memoized, once } from "../../common/collections.ts";
import { type Cell, isBlank, isError, textOf } from "../../common/grid.ts";
import type { Quantity } from "../../engine/problem.ts";
import { amountFraction, hundredthsIn } from "../../engine/quantity.ts";
import type { ColumnName } from "../../messages/shapes.ts";
import { Findings } from "../findings.ts";
import { EITHER_WAY, tidy, unambiguous } from "../values/numbers.ts";

/** Each currency's marks. A bare "$" or "kr" stands for several, and so agrees with each of them. */
const CURRENCIES: Record<string, string[]> = {
  USD: ["$", "us$", "usd"],
  CAD: ["$", "ca$", "c$", "cad"],
  AUD: ["$", "a$", "au$", "aud"],
  NZD: ["$", "nz$", "nzd"],
  BRL: ["r$", "brl"],
  EUR: ["€", "eur", "euro", "euros"],
  GBP: ["£", "gbp"],
  JPY: ["¥", "円", "jpy", "yen"],
  CNY: ["¥", "元", "cny"],
  KRW: ["₩", "원", "krw"],
  INR: ["₹", "inr"],
  CHF: ["chf"],
  PLN: ["zł", "pln"],
  SEK: ["kr", "sek"],
  NOK: ["kr", "nok"],
  DKK: ["kr", "dkk"],
};
/** Where these are spent, "120.000" is usual for a hundred and twenty thousand. */
const GROUPED_BY_POINTS = ["EUR", "BRL", "DKK"];

const MARK = [...new Set(Object.values(CURRENCIES).flat())].map((mark) => mark.replace("$", "\\$")).join("|");
const MARKED = new RegExp(`^(?:(${MARK}) ?)?(\\d.*?)(?: ?(${MARK}))?$`, "i");
const IN_MYRIADS = /^(?:([\d,.]+)億)?(?:([\d,.]+)万)?(?:([\d,.]+)千)?([\d,]+)?$/;
const MYRIADS = [1e8, 1e4, 1e3, 1];
const SHORTENED = /^([\d.,]+) ?(k|million)$/i;
const COMMA_DECIMALS = /\d,\d\d?(\D|$)|\d\.\d{3}[.,]\d/;

/** A format may show the sign or code of a currency that is not listed. Any other unit is no currency. */
const currenciesOf = memoized((mark: string): string[] => {
  const known = Object.keys(CURRENCIES).filter((code) => CURRENCIES[code].includes(mark.toLowerCase()));
  return known.length === 0 && /^(\p{Sc}|[A-Z]{3})$/u.test(mark) ? [mark] : known;
});

/** "1,200万" or "1億2000万". In Japan a comma never marks decimals. */
function inMyriads(text: string): Fraction | undefined {
  const parts = IN_MYRIADS.exec(text)?.slice(1);
  if (!parts) return undefined;
  let sum = new Fraction(0);
  for (const [index, part = "0"] of parts.entries()) {
    const value = /^(\d+|\d{1,3}(,\d{3})+)(\.\d+)?$/.test(part) && amountFraction(part.replaceAll(",", ""));
    if (!value) return undefined;
    sum = sum.add(value.mul(MYRIADS[index]));
  }
  return sum;
}

/** A number where that is exact, as the engine is quickest with those. */
function asQuantity(amount: Fraction): Quantity {
  const number = amount.valueOf();
  const hundredths = hundredthsIn(number);
  return hundredths !== undefined && amount.mul(100).equals(hundredths) ? number : amount.toFraction();
}

/** Reads the costs of one column and then their budget, which must all be in one currency. */
export class MoneyReader {
  private currency?: { codes: string[]; text: string };
  private readonly commaMarksDecimals: () => boolean;

  constructor(
    neighbours: () => Cell[],
    private readonly findings: Findings,
    decimalComma = false,
  ) {
    this.commaMarksDecimals = once(
      () => decimalComma || neighbours().some((cell) => typeof cell === "string" && COMMA_DECIMALS.test(cell)),
    );
  }

  amount(cell: Cell, at: CellRef, column: ColumnName): Quantity | undefined {
    const text = textOf(cell);
    if (isBlank(cell)) this.findings.problem("missingValue", { at, column });
    else if (isError(cell)) this.findings.problem("errorCell", { at, error: text });
    else if (typeof cell === "object" && cell.kind === "date")
      this.findings.problem("dateNotNumber", { at, text, column });
    else {
      const amount = this.exactly(cell, at);
      if (amount === "ambiguous") this.findings.problem("ambiguousNumber", { at, text });
      else if (amount && amountFraction(amount.toFraction())) return asQuantity(amount);
      else this.findings.problem("notAmount", { at, text, column });
    }
    return undefined;
  }

  /** A number is in the currency that its format shows. */
  noteFormat(cell: Cell, at: CellRef, unitAt: (at: CellRef) => string | undefined): void {
    const unit = typeof cell === "number" ? unitAt(at) : undefined;
    if (unit !== undefined && currenciesOf(unit).length > 0) this.noteCurrency(unit, `${unit} ${textOf(cell)}`, at);
  }

  private exactly(cell: Cell, at: CellRef): Fraction | "ambiguous" | undefined {
    if (typeof cell === "number") return amountFraction(cell);
    if (typeof cell === "object") return amountFraction(cell.number);
    const text = textOf(cell).normalize("NFKC").trim();
    const [, before, figures, after] = MARKED.exec(text) ?? [];
    if (figures === undefined || text.includes("%")) return undefined;
    const marks = [before, after].filter((mark) => mark !== undefined);
    for (const mark of marks) this.noteCurrency(mark, textOf(cell), at);

    if (/[億万千]/.test(figures)) return inMyriads(figures);
    const [, short, unit] = SHORTENED.exec(figures) ?? [];
    if (short === undefined)
      return this.plainly(
        tidy(figures),
        marks.flatMap((mark) => currenciesOf(mark)),
      );
    if (EITHER_WAY.test(short)) return "ambiguous";
    return amountFraction(unambiguous(short))?.mul(unit.toLowerCase() === "k" ? 1e3 : 1e6);
  }

  private plainly(figures: string, currencies: string[]): Fraction | "ambiguous" | undefined {
    if (!EITHER_WAY.test(figures)) return amountFraction(unambiguous(figures));
    const isGrouped = figures.includes(",")
      ? !this.commaMarksDecimals()
      : this.commaMarksDecimals() || currencies.some((code) => GROUPED_BY_POINTS.includes(code));
    return isGrouped ? amountFraction(figures.replace(/[.,]/, "")) : "ambiguous";
  }

  private noteCurrency(mark: string, text: string, at: CellRef): void {
    const own = currenciesOf(mark);
    this.currency ??= { codes: own, text };
    const shared = this.currency.codes.filter((code) => own.includes(code));
    if (shared.length === 0) this.findings.problem("mixedCurrencies", { at, text, other: this.currency.text });
    else if (shared.length < this.currency.codes.length) this.currency = { codes: shared, text };
  }
}

/** Whether a cell is meant as an amount, and so is no label. */
export function looksLikeMoney(cell: Cell): boolean {
  const unheard = new Findings();
  const amount = new MoneyReader(() => [], unheard).amount(cell, { sheet: "", row: 0, column: 0 }, "");
  return amount !== undefined || unheard.list().some(({ code }) => code === "ambiguousNumber");
}
