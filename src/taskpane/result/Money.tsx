import type { ReactElement } from "react";
import { ruleScreenWords, type RuleScreenWords } from "../../messages/rule-screens.ts";
import type { MoneyTally } from "../../report/rules/spending.ts";
import { amountOf, moneyFigures } from "../figures/money.ts";
import { useSessionState, useWords } from "../hooks.ts";
import { Figures } from "../parts/Figures.tsx";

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
  const words = useWords();
  const text = ruleScreenWords(words).money;
  const hasProgrammes = useSessionState().workbook?.saved?.setup.placement !== undefined;
  const { budget, awards, isExpected } = props.money;
  return (
    <>
      <Figures counts={moneyFigures(props.money, words)} />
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
