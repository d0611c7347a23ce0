import { figure, type ColumnName } from "../shapes.ts";
import { counted, quoted } from "./grammar.ts";
import { terms } from "./terms.ts";

// The findings about tiers, bounds, a threshold and a budget.

const RULES = {
  tier: "Tiers",
  threshold: "A threshold",
  minimum: "Minimums",
  maximum: "Maximums",
  size: "Sizes",
  budget: "A budget",
};

export interface OfRule {
  rule: keyof typeof RULES;
}

export interface Threshold {
  threshold: number | string;
  best: "lowest" | "highest";
}

const passing = ({ threshold, best }: Threshold): string => `${threshold} or ${best === "lowest" ? "lower" : "higher"}`;

const named = (column: ColumnName): string => (typeof column === "string" ? column : terms.terms[column.term]);

export const ruleFindings = {
  blankTier: ({ column }: { column: string }) => `"${column}" is blank here, and everyone needs a tier. Fill it in.`,
  notAmount: ({ text, column }: { text: string; column: ColumnName }) =>
    `"${text}" is not an amount of 0 or more, and "${named(column)}" needs one. Type a number.`,
  mixedCurrencies: ({ text, other }: { text: string; other: string }) =>
    `"${text}" is in another currency than "${other}". Give the costs and the budget in one currency.`,
  budgetNotOneCell: () => "A budget is one amount, with at most a label above or beside it. Choose that cell.",
  budgetWithGroups: () => "A budget makes one group, in place of capacities. Remove the capacities, or the budget.",
  boundsWithoutCategory: () => "This table needs a column that names the categories. Add one.",
  boundsOfNobody: ({ name, nearest }: { name: string; nearest: string }) =>
    `Nobody is in the category "${name}". Correct it (the nearest is "${nearest}"), or remove it from the table.`,
  nobodyApplied: ({ name }: { name: string }) => `Nobody is in the category "${name}", so its row asks nothing.`,
  ruleNeedsRows: ({ rule }: OfRule) =>
    `${RULES[rule]} can be read only from a roster with a row per applicant, and this one has ranked lists. Rearrange it, or turn that off.`,
  thresholdWithoutRanks: () => "A threshold needs a rank or score. Choose that column, or remove the threshold.",
  ruleWithSpeeds: ({ rule }: OfRule) =>
    `${RULES[rule]} cannot be used with own speeds. Turn that off, or choose another protocol.`,
  boundsWithOverlap: () =>
    "Minimums and maximums need categories that do not overlap. Remove them, or give each applicant one category and choose no statistic.",
  minimumAboveMaximum: ({ category, minimum, maximum }: { category: string; minimum: number; maximum: number }) =>
    `The minimum of "${category}" is ${figure(minimum)}, above its maximum of ${figure(maximum)}. Change one of them.`,
  sizeTooSmall: ({ category, size, applied }: { category: string; size: number; applied: number }) =>
    `The size of "${category}" is ${figure(size)}, but ${figure(applied)} applied. Raise it, or leave it blank.`,
  minimumsBeyondSeats: ({ needed, seats }: { needed: number; seats: number }) =>
    `The minimums need ${counted(needed, "seat")}, and the groups have only ${figure(seats)}. Lower them, or add seats.`,
  minimumsBeyondBudget: ({ needed }: { needed: number }) =>
    `The minimums need ${counted(needed, "seat")}, and the budget cannot be sure to pay for that. Lower them, or raise the budget.`,
  minimumOutOfReach: ({ category, minimum, seatable }: { category: string; minimum: number; seatable: number }) =>
    `The minimum of "${category}" is ${figure(minimum)}, but only ${figure(seatable)} of its first ${figure(minimum)} may be seated. The other seats are open to every category.`,
  thresholdUnread: ({ text }: { text: string }) =>
    `The threshold "${text}" is neither a number nor one of the grades that are in order. Give it again.`,
  thresholdBarsNobody: (facts: Threshold) =>
    `Everyone has ${passing(facts)}, so the threshold bars nobody. Check its number, and which end is best.`,
  thresholdBarsEverybody: (facts: Threshold) =>
    `Nobody has ${passing(facts)}, so the threshold bars everybody. Check its number, and which end is best.`,
  budgetPaysForNobody: () =>
    "The budget cannot be sure to pay for the first in line, and nobody is skipped for someone cheaper, so it makes no seat. Check that it is in the same units as the costs.",
  tierOverrides: (facts: { ahead: string; behind: string; category: string; others: number }) =>
    `Tiers override ranks in "${facts.category}": "${facts.ahead}" goes before "${facts.behind}", who is ranked higher.${facts.others > 0 ? ` So they do in ${counted(facts.others, "other category", "other categories")}.` : ""}`,
  smallLeftBehind({ names, count, areLone }: { names: string[]; count: number; areLone: boolean }) {
    const which = `${quoted(names).join(", ")}${count > names.length ? ` and ${figure(count - names.length)} more` : ""}`;
    const cause = areLone
      ? `puts a category's only applicant last, however good: ${which}`
      : `favours large categories, and these small ones get no seat or come last: ${which}`;
    return `The proportional protocol ${cause}. Another protocol would do better by them, as a minimum for each could.`;
  },
};
