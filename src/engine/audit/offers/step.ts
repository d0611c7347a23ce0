// Checks one step after offers against the audit's own ledger.

import type { Effect, Season } from "../../offers/season.ts";
import type { Fault } from "../fault.ts";
import { auditFollowUp } from "./follow-up.ts";
import type { Ledger } from "./ledger.ts";
import { type AuditedLimits, beyondLimits } from "./limits.ts";
import { wrongQueues } from "../queues.ts";

/** What sheets and letters show of a season. It is only ever compared. */
export type ShownSeason = Pick<Season, "participants" | "queues">;

/** The ledger must have the step's causes, and is given its effects. `shown` has both already. */
export function auditEffects(
  ledger: Ledger,
  effects: Effect[],
  step: number,
  shown: ShownSeason,
  limits?: AuditedLimits,
): Fault[] {
  const market = ledger.market();
  const unasked = effects.filter(({ kind, id, programme }) => kind === "offered" && !ledger.queuesFor(id, programme));
  const heldBefore = new Map(effects.map(({ id }) => [id, ledger.offerOf(id)]));
  for (const effect of effects) ledger.record(effect, step);
  const after = (id: string): string | undefined => ledger.offerOf(id);
  const before = (id: string): string | undefined => (heldBefore.has(id) ? heldBefore.get(id) : after(id));

  const misshown = [...shown.participants.values()].filter(({ id, offer }) => offer !== after(id));
  const isEveryoneShown = shown.participants.size === market.applicants.length;
  const queues = shown.queues();
  return [
    ...unasked.map(({ id, programme }): Fault => ({ rule: "not-in-queue", id, programme })),
    ...(limits ? beyondLimits(market, before, after, limits) : auditFollowUp(market, before, after)),
    ...misshown.map(({ id }): Fault => ({ rule: "holding", id })),
    ...(isEveryoneShown ? [] : [{ rule: "holding" } as const]),
    ...wrongQueues(market, after, (programme) => queues.get(programme)),
  ];
}
