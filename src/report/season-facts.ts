import type { Participant } from "../engine/offers/season.ts";
import type { Credentials, Criterion } from "../engine/placement/criteria.ts";
import type { Words } from "../messages/index.ts";
import type { RoundResult } from "./round-result.ts";

/** What sheets and letters tell of a season besides its offers. A `Season` goes by the ids and names that were frozen. */
export interface SeasonFacts {
  /** These give the corrected id or name, if there is one. */
  idOf: (id: string) => string;
  programmeName: (programme: string) => string;
  replyByOf(id: string): string | undefined;
  criteriaOf(programme: string): Criterion[] | undefined;
  credentialsOf(id: string, criteria: Criterion[]): Credentials | undefined;
  lateMarksOf(id: string): { isBelowThreshold?: boolean } | undefined;
  /** With no programmes: how many groups are offers, if not all. */
  offeredGroups?: number;
}

/** Before offers, nothing has been corrected or added. */
export const NOTHING_SINCE: SeasonFacts = {
  idOf: (id) => id,
  programmeName: (programme) => programme,
  replyByOf: () => undefined,
  criteriaOf: () => undefined,
  credentialsOf: () => undefined,
  lateMarksOf: () => undefined,
};

/** Undefined unless she holds an offer that has a date, and has not accepted it. */
export function dueDateOf({ id, offer, settled }: Participant, known: SeasonFacts): string | undefined {
  return offer === undefined || settled === "accepted" ? undefined : known.replyByOf(id);
}

/** A programme's name, or a group's. A group that has none goes by its number. */
export function offerName(
  { placement, groupNames }: RoundResult,
  known: SeasonFacts,
  offer: string,
  { sheets }: Words,
): string {
  return placement ? known.programmeName(offer) : groupNames[Number(offer) - 1] || sheets.groupLabel(Number(offer), "");
}
