// One step of a season: causes, then the rule.

import { followUp } from "./follow-up.ts";
import { refill } from "./refill.ts";
import type { Effect, Participant, Season } from "./season.ts";

function moving({ id, offer }: Participant, programme: string): Effect[] {
  const offered: Effect = { kind: "offered", id, programme };
  return offer === undefined ? [offered] : [{ kind: "gaveUp", id, programme: offer }, offered];
}

/** Fills the vacancies that the step's causes have left, and applies the effects to the season. */
export function settleStep(season: Season, step: number): Effect[] {
  const effects: Effect[] = [];
  const give = (participant: Participant, programme: string): void => {
    for (const effect of moving(participant, programme)) {
      season.apply(effect, step);
      effects.push(effect);
    }
  };
  if (season.limits) {
    refill(season, give);
    return effects;
  }
  const after = followUp(season.market(), season.held());
  for (const participant of season.participants.values()) {
    const programme = after.programme(participant.id);
    if (programme !== undefined && programme !== participant.offer) give(participant, programme);
  }
  return effects;
}
