import { hasBounds } from "../../../engine/problem.ts";
import { requireAmount } from "../../../engine/quantity.ts";
import { ruleLetterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import type { Among } from "../../../messages/shapes.ts";
import { amountText } from "../../money.ts";
import type { RoundResult } from "../../round-result.ts";
import { boundsIn, rulesInForce, tierName } from "../../rules/in-force.ts";
import { type Paragraph, wordsOfLetters } from "../letter-source.ts";

// What a letter says of tiers, bounds, a threshold and a budget. It tells nobody else's cost, nor what is left, which could betray one.

export function aboutThreshold({ threshold }: RoundResult, words: Words): Paragraph {
  const text = ruleLetterWords(words);
  return [text.belowThreshold, ...(threshold ? [text.threshold(threshold)] : [])];
}

/** What decides who gets a seat. */
export function seatingRules(round: RoundResult, words: Words): Paragraph {
  const text = ruleLetterWords(words);
  const { minimums, tiers, maximums, threshold } = rulesInForce(round);
  const exceptions = [
    ...(minimums ? [text.minimumsFirst] : []),
    ...(tiers ? [text.tiersFirst(minimums)] : []),
    ...(maximums || threshold ? [text.passedOver(maximums, threshold)] : []),
  ];
  return exceptions.length > 0 ? [...exceptions, text.otherwise] : [wordsOfLetters(round, words).group.rule];
}

/** Where she stands to her category's minimum, and to its maximum unless she is well within it. */
export function aboutOwnBounds({ problem, result }: RoundResult, id: string, words: Words): Paragraph {
  if (!hasBounds(problem)) return [];
  const text = ruleLetterWords(words);
  const [{ category, ahead = 0, firstPlace, lastPlace }] = result.standings(id);
  const { minimum, maximum } = boundsIn(problem, category);
  const drawn = result.drawnPlace(id);
  const among = (count: number): Among => {
    if (ahead + (drawn ?? lastPlace) <= count) return "yes";
    return ahead + (drawn ?? firstPlace) > count ? "no" : "shared";
  };
  const bounds = [
    ...(minimum > 0 ? [text.minimum(category, minimum, among(minimum))] : []),
    ...(among(maximum) === "yes" ? [] : [text.maximum(category, maximum, among(maximum))]),
  ];
  return ahead > 0 && bounds.length > 0 && maximum > 0 ? [...bounds, text.countedAhead(ahead)] : bounds;
}

/** The tier and band of a group's last seat, without which its position would mislead. */
export function heatOfCut(round: RoundResult, group: number, words: Words): string {
  const { tier, band } = round.result.cutHeat(group)!;
  return ruleLetterWords(words).heat(rulesInForce(round).tiers ? tierName(round, tier) : undefined, band === "minimum");
}

export function aboutBudget({ problem }: RoundResult, words: Words): Paragraph {
  if (problem.budget === undefined) return [];
  const text = ruleLetterWords(words);
  const budget = amountText(requireAmount(problem.budget, "The budget"));
  const [awards] = problem.capacities;
  return [awards > 0 ? text.budget(budget, awards) : text.budgetTooSmall(budget), text.noSkipping];
}

/** Why a number on a waiting list is no promise. Bounds reorder only those who hold nothing, but that moves the others too. */
export function aboutQueue(round: RoundResult, words: Words): Paragraph {
  const text = ruleLetterWords(words);
  const { minimums, maximums, budget } = rulesInForce(round);
  return [
    ...(minimums ? [text.queueMinimums] : []),
    ...(maximums ? [text.queueMaximums] : []),
    ...(minimums || maximums ? [text.queueMayChange] : []),
    ...(budget ? [text.queueBudget] : []),
  ];
}
