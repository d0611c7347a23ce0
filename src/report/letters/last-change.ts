import { Season } from "../../engine/offers/season.ts";
import type { SeasonCourse } from "../paper-source.ts";
import type { RoundResult } from "../round-result.ts";
import { type Outcome, presentOutcomes } from "./outcome.ts";

/** Returns the way to tell in which step her outcome or her offer last changed. Sending offers counts for everyone. */
export function lastChanges(round: RoundResult, { first, steps }: SeasonCourse): (id: string) => number {
  const season = new Season(first);
  const outcomeOf = presentOutcomes({ round, season });
  const latest = new Map<string, Outcome & { step: number }>();
  for (const { number, events } of steps) {
    for (const event of events) season.apply(event, number);
    for (const id of season.participants.keys()) {
      const [before, now] = [latest.get(id), outcomeOf(id)];
      if (before?.kind !== now.kind || before.offer !== now.offer) latest.set(id, { ...now, step: number });
    }
  }
  return (id) => latest.get(id)?.step ?? steps[0].number;
}
