import Fraction from "fraction.js";
import type { ReactElement } from "react";
import { ruleScreenWords, type RuleScreenWords } from "../../messages/rule-screens.ts";
import { amountText } from "../../report/money.ts";
import type { MoneyTally } from "../../report/rules/spending.ts";
import { useSessionState, useWords } from "../hooks.ts";
import { Bars, type Count, Figures } from "../parts/Figures.tsx";

/** To the hundredth, which also drops the error of a subtraction. */
function amountOf(amount: number): string {
  return amountText(new Fraction(Math.round(amount * 100), 100));
}

function inMoney(label: string, count: number): Count {
  return { label, count, text: amountOf(count) };
}

interface Props {
  money: MoneyTally;
  /** Of whoever is next in line. */
  nextName?: string;
}

function nextInLine({ money: { next, left }, nextName }: Props, text: RuleScreenWords["money"]): string {
  if (next === undefined) return text.nobodyNext;
  if (next === "undrawn") return text.nextUndrawn;
  const needs = text.next(text.person(next.id, nextName), amountOf(next.cost));
  return `${needs} ${next.cost > left ? text.lacking(amountOf(next.cost - left)) : text.fits}`;
}

/** The money used and left, and who is next. */
export function Money(props: Props): ReactElement {
  const text = ruleScreenWords(useWords()).money;
  const hasProgrammes = useSessionState().workbook?.saved?.setup.placement !== undefined;
  const { budget, awards, isExpected, used, left } = props.money;
  const labelled = (label: string): string => (isExpected ? text.onAverage(label) : label);
  return (
    <>
      <Figures
        counts={[
          inMoney(labelled(text.used), used),
          inMoney(labelled(left < 0 ? text.over : text.left), Math.abs(left)),
        ]}
      />
      <div role="status" className="stack tight">
        <p>
          {text.budget(amountOf(budget), awards)} {isExpected && text.expected}
        </p>
        {/* With programmes, what is refilled is their places. */}
        {!hasProgrammes && <p>{nextInLine(props, text)}</p>}
      </div>
    </>
  );
}

export function MoneyByCategory({ money: { byCategory, isExpected } }: Pick<Props, "money">): ReactElement | null {
  const text = ruleScreenWords(useWords()).money;
  if (byCategory.length === 0) return null;
  return (
    <Bars
      title={isExpected ? text.onAverage(text.chart) : text.chart}
      counts={byCategory.map(({ category, used }) => inMoney(category, used))}
    />
  );
}
