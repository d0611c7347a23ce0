import Fraction from "fraction.js";
import type { Words } from "../../messages/index.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import { amountText } from "../../report/money.ts";
import type { MoneyTally } from "../../report/rules/spending.ts";
import type { Chart, Count } from "./count.ts";

/** To the hundredth, which also drops the error of a subtraction. */
export function amountOf(amount: number): string {
  return amountText(new Fraction(Math.round(amount * 100), 100));
}

function inMoney(label: string, count: number): Count {
  return { label, count, text: amountOf(count) };
}

export function moneyFigures({ isExpected, used, left }: MoneyTally, words: Words): Count[] {
  const text = ruleScreenWords(words).money;
  const labelled = (label: string): string => (isExpected ? text.onAverage(label) : label);
  return [inMoney(labelled(text.used), used), inMoney(labelled(left < 0 ? text.over : text.left), Math.abs(left))];
}

export function moneyChart({ byCategory, isExpected }: MoneyTally, words: Words): Chart {
  const text = ruleScreenWords(words).money;
  return {
    title: isExpected ? text.onAverage(text.chart) : text.chart,
    counts: byCategory.map(({ category, used }) => inMoney(category, used)),
  };
}
