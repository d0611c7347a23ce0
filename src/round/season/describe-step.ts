import { groupBy } from "../../common/collections.ts";
import { sha256Hex } from "../../common/sha256.ts";
import { isEffect, type Season } from "../../engine/offers/season.ts";
import { requireAmount } from "../../engine/quantity.ts";
import type { Words } from "../../messages/index.ts";
import { criteriaAsRead } from "../../report/criteria.ts";
import { amountText } from "../../report/money.ts";
import { filledAt } from "../../report/offers.ts";
import { offerName } from "../../report/season-facts.ts";
import type { Proposal } from "../pipeline/proposal.ts";
import type { Move } from "../saved/schema/changes-schema.ts";
import type { Logged } from "./known/facts.ts";
import type { LogEntry } from "./known/log.ts";
import { detailOf } from "./known/stored-events.ts";
import { News } from "./news/news.ts";

// A step as the user is shown it before she agrees: by name, and without what it only freezes.

export interface Before {
  held: Map<string, string>;
  places: Map<string, number>;
}

const SILENT_KINDS: Logged["kind"][] = ["row", "values"];

/** Of several things that happen to one applicant in a step, these say best why she has what she has. */
const OUTCOME_KINDS: Logged["kind"][] = ["declined", "lapsed", "stillWaiting", "withdrawn", "decision", "takenBack"];

/** Undefined unless the event corrects how someone is called or reached, or by when she must reply. */
function correctionIn(event: Logged): string | undefined {
  if (event.kind === "renamed") return `${event.id} → ${event.to}`;
  if (event.kind === "newDeadline") return event.date;
  if (event.kind !== "contact") return undefined;
  const { name, email, label } = event.contact;
  return [name || label, email].filter(Boolean).join(", ");
}

function newlyOver(season: Season, before: Before): Proposal["over"] {
  const filled = filledAt(season);
  const heldBefore = groupBy(before.held.values(), (programme) => programme);
  const overBefore = (programme: string): number =>
    Math.max(0, (heldBefore.get(programme)?.length ?? 0) - (before.places.get(programme) ?? 0));
  return Array.from(season.places, ([programme, places]) => ({ programme, held: filled(programme), places })).filter(
    ({ programme, held, places }) => held - places > overBefore(programme) && !season.removed.has(programme),
  );
}

export function describeStep(
  { open, entries, forLog }: News,
  before: Before,
  words: Words,
): Omit<Proposal, "isMostlyNew"> {
  const { round, season, register } = open;
  const nameOf = (offer: string): string => offerName(round, register, offer, words);
  const moves = new Map<string, Move>();
  const corrections: Move[] = [];
  const places: Proposal["places"] = [];
  const programmes: Proposal["programmes"] = [];
  for (const [index, { event }] of entries.entries()) {
    const shown = forLog[index].event;
    if (event.kind === "places") {
      places.push({
        programme: nameOf(event.programme),
        before: before.places.get(event.programme),
        after: event.places,
      });
    } else if (event.kind === "budget") {
      programmes.push({
        programme: nameOf(event.programme),
        because: event.kind,
        detail: amountText(requireAmount(event.amount, "The budget")),
      });
    } else if (event.kind === "removed") {
      programmes.push({ programme: nameOf(event.programme), because: event.kind });
    } else if (shown.kind === "terms" && shown.criteria.length > 0) {
      programmes.push({ programme: shown.programme, because: shown.kind, detail: criteriaAsRead(shown, words) });
    } else if (shown.kind === "programmeRenamed") {
      programmes.push({ programme: shown.programme, because: shown.kind, detail: shown.to });
    } else if ("id" in event && !SILENT_KINDS.includes(event.kind)) {
      const { id } = event;
      const who = { id: register.idOf(id), name: register.labelOf(id) || (register.contactOf(id)?.name ?? "") };
      const because = isEffect(event) ? undefined : event.kind;
      const detail = correctionIn(shown);
      const [had, has] = [before.held.get(id), season.participants.get(id)?.offer];
      if (detail !== undefined) corrections.push({ ...who, because, detail });
      else if (!moves.has(id) || OUTCOME_KINDS.includes(event.kind))
        moves.set(id, { ...who, because, before: had && nameOf(had), after: has && nameOf(has) });
    }
  }
  const over = newlyOver(season, before).map((one) => ({ ...one, programme: nameOf(one.programme) }));
  const key = sha256Hex(JSON.stringify([open.log.steps.length, entries.map(({ event }) => [event, detailOf(event)])]));
  return {
    moves: [...corrections, ...moves.values()],
    places,
    programmes,
    over,
    makesOffers: makesOffers(entries),
    key,
  };
}

function makesOffers(entries: LogEntry[]): boolean {
  return entries.some(({ event }) => ["offered", "decision", "corrected"].includes(event.kind));
}
