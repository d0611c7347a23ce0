import { withArea, withoutTable } from "../../intake/plans.ts";
import { thresholdIn } from "../../intake/rules/threshold.ts";
import type { Plan, Role, Setup } from "../../intake/setup.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import type { RoundFlags } from "./flags.ts";

// The flags of a tier, a threshold and a budget. bound-flags.ts has the bounds.

function thresholdOf({ threshold }: RoundFlags, setup: Setup, words: Words): Setup["threshold"] {
  if (threshold === undefined) return setup.threshold;
  if (threshold === false) return undefined;
  const value = thresholdIn(threshold, setup);
  if (value !== undefined) return value;
  throw new CommandError(commandWords(words).thresholdNeeded(threshold), EXIT.usage);
}

/** The plan must have its meanings already, since they put the grades in order. */
export function withThresholdFlag(plan: Plan, flags: RoundFlags, words: Words): Plan {
  return { ...plan, setup: { ...plan.setup, threshold: thresholdOf(flags, plan.setup, words) } };
}

/** Its table stays where it is, and is not asked about. */
export function withoutRange(plan: Plan, role: Role): Plan {
  const area = plan.areas[role];
  const rest = withArea(plan, role, undefined);
  return area ? withoutTable(rest, area) : rest;
}

/** Seats and a budget take each other's place. */
function withSeatsOrBudget(plan: Plan, flags: RoundFlags, words: Words): Plan {
  const givesSeats = flags.capacities !== undefined || flags.groups !== undefined;
  const givesBudget = Boolean(flags.budget || flags.cost);
  if (givesSeats && flags.cost && !flags.budget)
    throw new CommandError(commandWords(words).costNeedsBudget, EXIT.usage);
  if (givesSeats && givesBudget) throw new CommandError(words.findings.budgetWithGroups(), EXIT.usage);
  if (givesSeats || flags.budget === false) {
    return withoutRange({ ...plan, setup: { ...plan.setup, cost: undefined } }, "budget");
  }
  if (!givesBudget) return plan;
  const setup = { ...plan.setup, capacityRule: undefined, seatEveryone: undefined, seatsMadeFor: undefined };
  return withoutRange({ ...plan, setup }, "capacities");
}

export function withRuleFlags(plan: Plan, flags: RoundFlags, words: Words): Plan {
  const tier = flags.tier === false ? undefined : plan.setup.tier;
  const setup = { ...plan.setup, tier };
  return withSeatsOrBudget({ ...plan, setup }, flags, words);
}
