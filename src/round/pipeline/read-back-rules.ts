import { compareKeys, groupBy } from "../../common/collections.ts";
import { requireAmount } from "../../engine/quantity.ts";
import type { Inputs } from "../../intake/inputs.ts";
import type { Entry } from "../../intake/roster/entries.ts";
import { thresholdAsWritten, thresholdDirection } from "../../intake/rules/threshold.ts";
import type { BudgetAsRead, Cost, People, Quota, RulesAsRead } from "../../messages/read-back-facts.ts";
import { amountText } from "../../report/money.ts";
import { countIn } from "../../report/rules/in-force.ts";
import type { Person } from "../../messages/read-back-facts.ts";

// The rules beyond the paper, as people and numbers.

const MOST_NAMED = 3;

type PersonOf = (id: string) => Person;

function peopleOf(entries: Entry[], personOf: PersonOf): People {
  const ids = [...new Set(entries.map(({ id }) => id))];
  return { count: ids.length, some: ids.slice(0, MOST_NAMED).map(personOf) };
}

function budgetOf({ problem, roster }: Inputs, personOf: PersonOf, isFrozen: boolean): BudgetAsRead | undefined {
  if (problem.budget === undefined) return undefined;
  const roughly = ({ cost }: Entry): number =>
    typeof cost === "number" ? cost : requireAmount(cost, "A cost").valueOf();
  const costOf = ({ id, cost }: Entry): Cost => ({
    person: personOf(id),
    amount: amountText(requireAmount(cost, "A cost")),
  });
  return {
    amount: amountText(requireAmount(problem.budget, "The budget")),
    awards: isFrozen ? undefined : problem.capacities[0],
    dearest: costOf(roster.entries.reduce((a, b) => (roughly(b) > roughly(a) ? b : a))),
    cheapest: costOf(roster.entries.reduce((a, b) => (roughly(b) < roughly(a) ? b : a))),
  };
}

function tiersOf({ roster, tierNames }: Inputs, personOf: PersonOf): RulesAsRead["tiers"] {
  if (tierNames.size === 0) return [];
  const byTier = groupBy(roster.entries, ({ tier = 1 }) => tier);
  return Array.from(tierNames, ([tier, name]) => ({ name, ...peopleOf(byTier.get(tier) ?? [], personOf) }));
}

function thresholdOf({ roster, setup }: Inputs, personOf: PersonOf): RulesAsRead["threshold"] {
  const value = thresholdAsWritten(roster.table, setup);
  if (value === undefined) return undefined;
  const below = roster.entries.filter(({ isBelowThreshold }) => isBelowThreshold);
  return { value, best: thresholdDirection(setup), ...peopleOf(below, personOf) };
}

function quotasOf({ problem: { minimums, maximums, sizes } }: Inputs): Quota[] {
  const categories = new Set([minimums, maximums, sizes].flatMap((counts) => Object.keys(counts ?? {})));
  return [...categories].sort(compareKeys).map((category) => ({
    category,
    minimum: countIn(minimums, category),
    maximum: countIn(maximums, category),
    size: countIn(sizes, category),
  }));
}

export function rulesAsRead(inputs: Inputs, personOf: PersonOf, isFrozen: boolean): RulesAsRead {
  return {
    budget: budgetOf(inputs, personOf, isFrozen),
    tiers: tiersOf(inputs, personOf),
    threshold: thresholdOf(inputs, personOf),
    quotas: quotasOf(inputs),
  };
}
