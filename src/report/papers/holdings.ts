// Who holds what now, before or after offers. With no programmes, what is held is a seat in a group.

import { compareKeys, groupBy } from "../../common/collections.ts";
import { paperWords, rulePaperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { offeredGroupLabel, presentOutcomes, type Outcome } from "../letters/outcome.ts";
import type { PaperSource } from "../paper-source.ts";
import type { RoundResult } from "../round-result.ts";
import { givesAwards } from "../rules/in-force.ts";
import { NOTHING_SINCE } from "../season-facts.ts";

export interface Holding extends Outcome {
  id: string;
}

/** A programme or a group. */
export interface Destination {
  label: string;
  places: number;
  holders: Holding[];
}

export interface Holdings {
  /** Everyone who was ranked or applied late, by id. */
  applicants: Holding[];
  /** Programmes by name, or groups by number. */
  destinations: Destination[];
  awaitsDraw: boolean;
}

export function hasLeftRound({ kind }: Outcome): boolean {
  return kind === "declined" || kind === "lapsed" || kind === "withdrawn";
}

export function offerLabel({ round, known = NOTHING_SINCE }: PaperSource, offer: string, words: Words): string {
  return round.placement ? known.programmeName(offer) : offeredGroupLabel(round, offer, words);
}

function placesNow({ round: { placement, problem }, season }: PaperSource): [offer: string, places: number][] {
  if (season) return [...season.places];
  if (placement) return placement.problem.programmes.map(({ id, places }) => [id, places]);
  return problem.capacities.map((seats, index) => [String(index + 1), seats]);
}

export function holdingsOf(source: PaperSource, words: Words): Holdings {
  const { round, season, known = NOTHING_SINCE } = source;
  const outcomeOf = presentOutcomes(source);
  const ids = [...(season?.participants.keys() ?? round.ids)].sort((a, b) => compareKeys(known.idOf(a), known.idOf(b)));
  const applicants = ids.map((id) => ({ id, ...outcomeOf(id) }));
  const byOffer = groupBy(applicants, ({ offer }) => offer);
  const destinations = placesNow(source).map(([offer, places]) => ({
    label: offerLabel(source, offer, words),
    places,
    holders: byOffer.get(offer) ?? [],
  }));
  if (round.placement) destinations.sort((a, b) => compareKeys(a.label, b.label));
  return { applicants, destinations, awaitsDraw: applicants.some(({ kind }) => kind === "undrawn") };
}

/** What it is called to hold an offer in this round, and to hold none. */
export function holdingLabels(round: RoundResult, words: Words): { holds: string; holdsNone: string } {
  if (round.placement) return { holds: words.sheets.placed, holdsNone: words.sheets.notPlaced };
  const { funded, notFunded } = rulePaperWords(words).report;
  const { seated, notSeated } = paperWords(words).report;
  return givesAwards(round) ? { holds: funded, holdsNone: notFunded } : { holds: seated, holdsNone: notSeated };
}
