import type { Participant, Reply } from "../../engine/offers/season.ts";
import { type FindingGroup, Findings } from "../../intake/findings.ts";
import { readReplyTables } from "../../intake/replies/replies.ts";
import { searchable } from "../../intake/values/searchable.ts";
import { type Words, wordsFor } from "../../messages/index.ts";
import { filledAt, statusOf } from "../../report/offers.ts";
import { dueDateOf, offerName } from "../../report/season-facts.ts";
import { overdueAt } from "../season/news/deadlines.ts";
import type { OpenSeason } from "../season/open-season.ts";
import { isReply } from "../season/replies/applied-replies.ts";
import type { Request } from "../saved/book.ts";
import { mayReplyOn, replyContextOf, standingSheet } from "../season/replies/replies-sheet.ts";
import { type StepRequest, workOutStep } from "../season/step.ts";
import { openForStep } from "./follow-up.ts";
import type { RecomputeRequest } from "./recompute.ts";

// Where a season stands, and whether a step is due. It writes nothing.

/** A programme, or a group that is offered. */
export interface Offer {
  key: string;
  name: string;
  isFull: boolean;
}

/** An applicant as the last step left things. Offers go by their keys. */
export interface Person {
  id: string;
  name: string;
  /** The id and names, as `searchable` makes them. */
  searchText: string;
  status: string;
  offer?: string;
  hasAccepted: boolean;
  replyBy?: string;
  isOverdue: boolean;
  /** On the offer's own row of Replies, and not yet applied. */
  entered?: Reply;
  /** What the next step would apply from anywhere else, such as a form's export or the roster. */
  told?: Reply | "withdrawn";
  /** The applied reply or withdrawal that can still be corrected. */
  replied?: { reply: Reply | "withdrawn"; offer?: string };
}

export interface SeasonLook {
  findings: FindingGroup[];
  /** A step would change something, or has a problem. */
  isDue: boolean;
  people: Person[];
  offers: Offer[];
}

function offersOf({ season, round, register }: OpenSeason, words: Words): Offer[] {
  const filled = filledAt(season);
  return Array.from(season.places, ([key, places]) => ({
    key,
    name: offerName(round, register, key, words),
    isFull: filled(key) >= places,
  }));
}

/** What stands on the latest row of the offer that each applicant holds. */
function enteredReplies(open: OpenSeason, { book, plan }: Request): Map<string, Reply | undefined> {
  const { register, season } = open;
  const grid = standingSheet(book);
  const tables = grid ? readReplyTables(grid, replyContextOf(open, plan.setup), open.words, new Findings()) : [];
  const entered = new Map<string, Reply | undefined>();
  for (const row of tables.flatMap(({ offerRows }) => offerRows)) {
    const { id, offer, reply } = row;
    const key = register.ids.find(id);
    const held = key && season.participants.get(key)?.offer;
    if (held && offer && register.findOffer(offer) === held && mayReplyOn(open, key, row)) entered.set(key, reply);
  }
  return entered;
}

function repliedBy({ beforeReply, settled }: Participant): Person["replied"] {
  const isFinal = settled !== undefined && settled !== "decided";
  return beforeReply && { reply: isFinal ? settled : "stillWaiting", offer: beforeReply.offer };
}

/** By their keys. */
function peopleOf(open: OpenSeason, request: StepRequest, words: Words): Map<string, Person> {
  const { season, register } = open;
  const overdue = new Set(overdueAt(request.time, open));
  const entered = enteredReplies(open, request);
  const people = new Map<string, Person>();
  for (const [key, participant] of season.participants) {
    const [id, label, name] = [register.idOf(key), register.labelOf(key), register.contactOf(key)?.name ?? ""];
    const hasAccepted = participant.settled === "accepted";
    people.set(key, {
      id,
      name: label || name,
      searchText: searchable(`${id} ${label} ${name}`),
      status: statusOf(participant, season, words),
      offer: participant.offer,
      hasAccepted,
      replyBy: dueDateOf(participant, register),
      isOverdue: overdue.has(participant),
      entered: hasAccepted ? undefined : entered.get(key),
      replied: repliedBy(participant),
    });
  }
  return people;
}

export function lookAtSeason({ seed, ...given }: RecomputeRequest): SeasonLook {
  // Letting offers lapse is left out, or they would seem to have been answered.
  const request = { ...given, lateSeed: seed?.seed, lapse: false };
  const words = wordsFor(request.language);
  const findings = new Findings();
  const { open } = openForStep(request, findings);
  // Taken first, since working a step out moves the season on.
  const people = open ? peopleOf(open, request, words) : new Map<string, Person>();
  const offers = open ? offersOf(open, words) : [];

  const step = open && workOutStep(open, request, findings);
  for (const { event } of step?.news.entries ?? []) {
    if (!isReply(event) && event.kind !== "withdrawn") continue;
    const person = people.get(event.id);
    if (person && person.entered !== event.kind) person.told = event.kind;
  }
  findings.markAllAsOfInputs();
  return {
    findings: findings.list(),
    isDue: !step || step.proposal !== undefined,
    people: [...people.values()],
    offers,
  };
}
