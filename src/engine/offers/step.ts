// One step of a season: causes, then the rule.

import { followUp } from "./follow-up.ts";
import type { Effect, Season } from "./season.ts";

/** Fills the vacancies that the step's causes have left, and applies the effects to the season. */
export function settleStep(season: Season, step: number): Effect[] {
  const market = season.market();
  const before = season.held();
  const after = followUp(market, before);
  const effects: Effect[] = [];
  for (const { id } of market.applicants) {
    const had = before.get(id);
    const has = after.programme(id);
    if (has === had) continue;
    if (had !== undefined) effects.push({ kind: "gaveUp", id, programme: had });
    if (has !== undefined) effects.push({ kind: "offered", id, programme: has });
  }
  for (const effect of effects) season.apply(effect, step);
  return effects;
}
