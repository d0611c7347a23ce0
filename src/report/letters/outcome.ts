import type { Participant, Season } from "../../engine/offers/season.ts";
import type { LetterWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { applicationsById } from "../placement.ts";
import { idsIn } from "../record.ts";
import { missedGroup, type RoundResult } from "../round-result.ts";
import type { LetterSource } from "./letter-source.ts";

export interface Outcome {
  kind: keyof LetterWords["outcomes"];
  /** Her programme, or with no programmes her group's number. */
  offer?: string;
}

/** A group that was added after offers has the number that stood for missing the cut, so `groupLabel` will not do. */
export function offeredGroupLabel({ groupNames }: RoundResult, offer: string, { sheets }: Words): string {
  return sheets.groupLabel(Number(offer), groupNames[Number(offer) - 1] ?? "");
}

/** If anyone missed the cut, so does every late applicant. */
export function someoneMissed({ placement, ids }: RoundResult): boolean {
  return placement?.settled !== undefined && placement.settled.turnOf.size < ids.length;
}

/** Returns the way to tell what the round gave her, whatever has happened since. Undefined if she was not in it. */
export function firstOutcomes(round: RoundResult): (id: string) => Outcome | undefined {
  const { result, placement } = round;
  const ranked = new Set(round.ids);
  const applications = placement && applicationsById(placement.problem);
  return (id) => {
    if (!ranked.has(id)) return undefined;
    const group = result.group(id);
    if (group === missedGroup(round)) return { kind: "missed" };
    if (group === undefined) return { kind: "undrawn" };
    if (!applications) return { kind: "inGroup", offer: String(group) };
    if (!placement.settled) return { kind: "undrawn" };
    const offer = placement.settled.programmeOf(id);
    if (offer !== undefined) return { kind: "placed", offer };
    return { kind: applications.get(id)!.choices.length > 0 ? "notPlaced" : "noChoices" };
  };
}

/** Whether anyone holds something other than what the first result gave. */
export function hasMovedOn({ round, season }: LetterSource): boolean {
  const firstOutcome = firstOutcomes(round);
  return [...(season?.participants.values() ?? [])].some(({ id, offer }) => offer !== firstOutcome(id)?.offer);
}

function outcomeInSeason(participant: Participant, season: Season): Outcome {
  const { offer, settled } = participant;
  if (settled && settled !== "decided") return { kind: settled, offer };
  if (offer !== undefined) return { kind: "offered", offer };
  return { kind: season.waitsFor(participant).length > 0 ? "waiting" : "noOffer" };
}

/** Returns the way to tell how she stands now. */
export function presentOutcomes(source: LetterSource): (id: string) => Outcome {
  const notEligible = new Set(idsIn(source.facts?.notEligible));
  const outcomeOf = outcomesOfThoseInRound(source);
  return (id) => outcomeOf(id) ?? { kind: notEligible.has(id) ? "notEligible" : "withdrawn" };
}

function outcomesOfThoseInRound({ round, season }: LetterSource): (id: string) => Outcome | undefined {
  const firstOutcome = firstOutcomes(round);
  if (!season) return firstOutcome;
  return (id) => {
    const participant = season.participants.get(id);
    if (!participant) return undefined;
    const now = outcomeInSeason(participant, season);
    if (now.kind !== "noOffer") return now;
    if (participant.isLate) return someoneMissed(round) ? { kind: "missed" } : now;
    // If she never had anything to wait for, the first result still says best why she has no offer.
    const first = firstOutcome(id);
    const isUntouched =
      !participant.exception && !participant.askedIn && !participant.listed && participant.declinedOffer === undefined;
    return isUntouched && (first?.kind === "missed" || first?.kind === "noChoices") ? first : now;
  };
}
