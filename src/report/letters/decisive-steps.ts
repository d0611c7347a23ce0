// Which steps of the method could have given her another result. A letter tells only those.

import { ownRanking } from "../../engine/placement/criteria.ts";
import { missedGroup, type RoundResult } from "../round-result.ts";
import type { LetterSource } from "./letter-source.ts";
import { firstOutcomes, someoneMissed } from "./outcome.ts";

export interface Steps {
  /** Her rank, her position and her group. */
  group: boolean;
  /** The order inside her group. */
  order: boolean;
}

/** Whether all who reach the threshold have the same group, and so had no need of their ranks. */
export function areAllSeatedAlike(round: RoundResult): boolean {
  const { ids, result } = round;
  const groups = new Set(ids.filter((id) => result.band(id) !== "threshold").map((id) => result.group(id)));
  return groups.size === 1 && !groups.has(undefined) && !groups.has(missedGroup(round));
}

/** Returns the way to tell whether a programme that she tried for turned anyone away by the overall order. */
function hadToCompete({ placement }: RoundResult): (id: string) => boolean {
  if (!placement?.settled) return () => placement !== undefined;
  const { programmes, programmeOf } = placement.settled;
  const contested = [...programmes.values()].filter(
    ({ terms, cutOff, waiting }) => !ownRanking(terms) && cutOff !== undefined && waiting.length > 0,
  );
  const full = new Set(contested.map(({ terms }) => terms.id));
  const turnedAway = new Set(contested.flatMap(({ waiting }) => waiting.map(({ id }) => id)));
  return (id) => turnedAway.has(id) || full.has(programmeOf(id) ?? "");
}

/** For those who were ranked. Without a season, for the first result alone. */
export function decisiveSteps({ round, season }: LetterSource): (id: string) => Steps {
  const { placement } = round;
  const groupsDiffer = !areAllSeatedAlike(round);
  const competed = hadToCompete(round);
  const firstOutcome = firstOutcomes(round);
  return (id) => {
    const { kind, offer } = firstOutcome(id)!;
    const participant = season?.participants.get(id);
    const hasQueued = !!participant && (participant.offer !== offer || season!.waitsFor(participant).length > 0);
    if (kind === "missed") return { group: true, order: false };
    if (!placement) return { group: groupsDiffer || hasQueued, order: false };
    const order = competed(id) || hasQueued;
    const madeTheCut = offer !== undefined && someoneMissed(round);
    return { group: groupsDiffer && (order || madeTheCut), order };
  };
}
