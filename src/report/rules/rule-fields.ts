// The columns and status lines that a sheet has only where its round uses a rule beyond the paper.

import type Fraction from "fraction.js";
import { Season } from "../../engine/offers/season.ts";
import type { Quantity } from "../../engine/problem.ts";
import { requireAmount } from "../../engine/quantity.ts";
import { rulePaperWords, type RulePaperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { type Head, headsIn } from "../column-keys.ts";
import { amountText } from "../money.ts";
import { missedGroup, type RoundResult } from "../round-result.ts";
import type { Field } from "../sheet.ts";
import { rulesInForce, tierName, tierOf } from "./in-force.ts";
import { type Spending } from "./spending.ts";

export type AppliedRule = keyof RulePaperWords["sheets"]["applied"];

/** It is as long as the largest amount, so that the column is made wide enough. */
export function moneyFormat(amounts: number[]): string {
  const largest = amounts.reduce((most, amount) => Math.max(most, amount), 1000);
  const whole = Math.round(largest).toLocaleString("en").replace(/\d/g, "#").replace(/#$/, "0");
  return amounts.every(Number.isInteger) ? whole : `${whole}.00`;
}

export function moneyField<Item>(
  head: Head,
  items: readonly Item[],
  amountOf: (item: Item) => Fraction | number | undefined,
): Field<Item> {
  const value = (item: Item): number | undefined => amountOf(item)?.valueOf();
  return { ...head, value, format: moneyFormat(items.map((item) => value(item) ?? 0)) };
}

/** The same column for rows that are more than ids. It is blank where `idOf` gives none. */
export function forRows<Row>(field: Field<string> | false, idOf: (row: Row) => string | undefined): Field<Row> | false {
  return (
    field && {
      ...field,
      value(row) {
        const id = idOf(row);
        return id === undefined ? undefined : field.value(id);
      },
    }
  );
}

export function tierField(round: RoundResult, words: Words): Field<string> | false {
  const value = (id: string): string => tierName(round, tierOf(round, id));
  return rulesInForce(round).tiers && { ...headsIn(words).tier, value, standsAfter: "category" };
}

export function costField(round: RoundResult, words: Words, season?: Season): Field<string> | false {
  if (!rulesInForce(round).budget) return false;
  // A cell holds a double, so a million costs need not become fractions first.
  const shown = (cost: Quantity | undefined): number =>
    typeof cost === "number" ? cost : requireAmount(cost, "A cost").valueOf();
  const costs = new Map<string, number>();
  for (const { id, cost } of round.problem.applicants) costs.set(id, shown(cost));
  for (const { id, isLate, claim } of season?.participants.values() ?? [])
    if (isLate) costs.set(id, shown(claim?.cost));
  return { ...headsIn(words).cost, value: (id) => costs.get(id), format: moneyFormat([...costs.values()]) };
}

/** Undefined where tier and position alone decided, or the lottery has yet to. */
export function appliedRule(round: RoundResult, id: string): AppliedRule | undefined {
  const band = round.result.band(id);
  if (band !== undefined && band !== "open") return band;
  const isUnfunded = round.problem.budget !== undefined && round.result.group(id) === missedGroup(round);
  return band === "open" && isUnfunded ? "budget" : undefined;
}

export function ruleField(
  round: RoundResult,
  words: Words,
  ruleOf = (id: string) => appliedRule(round, id),
): Field<string> | false {
  const { minimums, maximums, threshold, budget } = rulesInForce(round);
  const { applied } = rulePaperWords(words).sheets;
  const value = (id: string): string | undefined => {
    const rule = ruleOf(id);
    return rule && applied[rule];
  };
  return (minimums || maximums || threshold || budget) && { ...headsIn(words).ruleApplied, value };
}

export function moneyStatus(spending: Spending, words: Words, idOf = (id: string) => id): string {
  const { budget, awards, used, left, next, isExpected } = spending;
  const text = rulePaperWords(words).sheets;
  if (isExpected) return text.expected(amountText(budget), awards, amountText(used));
  const withoutNext = next === undefined ? text.nobodyNext : text.nextUndrawn;
  return [
    text.used(amountText(budget), awards, amountText(used)),
    left.lt(0) ? text.over(amountText(left.neg())) : text.left(amountText(left)),
    typeof next === "object" ? text.next(idOf(next.id), amountText(next.cost)) : withoutNext,
  ].join(words.explain.betweenSentences);
}
