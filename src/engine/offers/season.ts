// Who holds what and who waits for what, from the first offers on. It changes only by events.

import { type Criterion, ownRanking } from "../placement/criteria.ts";
import type { Market } from "../placement/market.ts";
import type { Quantity } from "../problem.ts";
import { type Claim, type Limits, Purse } from "./limits.ts";

export type Reply = "accepted" | "declined" | "lapsed" | "stillWaiting";

/** What people decided, and why. */
export interface Ruling<Kind> {
  kind: Kind;
  programme: string;
  reason: string;
}

type Exception = Ruling<"decision" | "takenBack">;

/** Both undo her latest reply or her withdrawal. The programme is blank if she held no offer. "corrected" gives the offer back, beyond the number if need be; with "rejoined" she waits for it. */
type Correction = Ruling<"corrected" | "rejoined">;

type ProgrammeCause =
  | { kind: "places"; programme: string; places: number }
  /** Of a programme that joins after the first offers. */
  | { kind: "terms"; programme: string; criteria: Criterion[] }
  | { kind: "removed"; programme: string }
  | { kind: "budget"; programme: string; amount: Quantity };

/** What happens to a round from outside. */
export type Cause =
  | ProgrammeCause
  | { kind: Reply; id: string; programme: string }
  | { kind: "withdrawn"; id: string }
  | { kind: "late"; id: string; claim?: Claim }
  /** Her new list as she gave it. A "choices" follows if that changes what she waits for. */
  | { kind: "listed"; id: string; choices: string[] }
  /** All that she now waits for, best first. For any that is new to her she queues behind earlier requests. */
  | { kind: "choices"; id: string; choices: string[] }
  /** Release 2 left her in the queue of an offer that was taken back. */
  | (Exception & { id: string; staysInQueue?: boolean })
  | (Correction & { id: string });

/** What the rule makes of the causes. */
export interface Effect {
  kind: "offered" | "gaveUp";
  id: string;
  programme: string;
}

export type SeasonEvent = Cause | Effect;

export function isEffect(event: { kind: string }): event is Effect {
  return event.kind === "offered" || event.kind === "gaveUp";
}

export function isCorrection(event: { kind: string }): event is Correction & { id: string } {
  return event.kind === "corrected" || event.kind === "rejoined";
}

export interface Participant {
  id: string;
  /** The programmes that she is eligible for and has not turned down, best first. */
  wants: readonly string[];
  offer?: string;
  /** Missing while she may still be moved. */
  settled?: "accepted" | "decided" | "declined" | "lapsed" | "withdrawn";
  /** Her latest reply that left her waiting. */
  declinedOffer?: string;
  /** These stay with her for the rest of the season. */
  exception?: Exception;
  correction?: Correction & { wasWithdrawal: boolean };
  /** How she stood before her latest reply or her withdrawal, for as long as that can be undone. */
  beforeReply?: Pick<Participant, "wants" | "settled" | "declinedOffer" | "offer">;
  /** Her list as she last gave it, if she has changed it. */
  listed?: readonly string[];
  /** The step in which she asked for each programme that she had not chosen at first. */
  askedIn?: Map<string, number>;
  isLate?: boolean;
  /** Only in a season with limits, or of a late applicant in a round with a budget. */
  claim?: Claim;
}

export function hasLeft({ settled }: Participant): boolean {
  return settled === "declined" || settled === "lapsed" || settled === "withdrawn";
}

/** What sending offers freezes. */
export interface FirstOffers {
  /** In the frozen order. */
  participants: Pick<Participant, "id" | "wants" | "offer" | "claim">[];
  limits?: Limits;
  programmes: { id: string; places: number; ranking?: readonly string[] }[];
}

export class Season {
  /** In the frozen order, with late applicants behind. */
  readonly participants = new Map<string, Participant>();
  readonly places = new Map<string, number>();
  /** The programmes that have left the round. They have no places, and nobody waits for them. */
  readonly removed = new Set<string>();
  private readonly rankings = new Map<string, Map<string, number>>();
  /** The programmes that have had requests since the first offers. */
  private readonly askedAgain = new Set<string>();

  /** With a budget, the one group always has as many places as it has holders. */
  readonly purse?: Purse;
  readonly limits?: Limits;

  constructor({ participants, programmes, limits }: FirstOffers) {
    this.limits = limits;
    if (limits?.budget !== undefined)
      this.purse = new Purse(
        limits.budget,
        participants.filter(({ offer }) => offer !== undefined),
      );
    for (const participant of participants) this.participants.set(participant.id, { ...participant });
    for (const { id, places, ranking } of programmes) {
      this.places.set(id, places);
      this.setRanking(id, ranking);
    }
  }

  /** Steps count from 1. */
  apply(event: SeasonEvent, step: number): void {
    if (!("id" in event)) this.changeProgramme(event);
    else if (event.kind === "late")
      this.participants.set(event.id, { id: event.id, wants: [], isLate: true, claim: event.claim });
    else if (event.kind === "choices") this.request(this.participant(event.id), event.choices, step);
    else this.change(this.participant(event.id), event);
  }

  /** What she would rather have than her offer, best first. */
  waitsFor({ wants, offer, settled }: Participant): readonly string[] {
    if (settled) return [];
    const own = offer === undefined ? -1 : wants.indexOf(offer);
    const better = own < 0 ? wants : wants.slice(0, own);
    return this.removed.size > 0 ? better.filter((programme) => !this.removed.has(programme)) : better;
  }

  /** Each programme's queue: those who wait for it, by when they asked, then by its ranking or the frozen order. */
  queues(): Map<string, Participant[]> {
    const queues = new Map(Array.from(this.places.keys(), (programme) => [programme, [] as Participant[]]));
    for (const participant of this.participants.values()) {
      for (const programme of this.waitsFor(participant)) queues.get(programme)?.push(participant);
    }
    for (const [programme, queue] of queues) {
      if (this.hasOwnOrder(programme)) this.sortQueue(programme, queue);
    }
    return queues;
  }

  /** As the rule sees it. */
  market(): Market {
    const queues = this.rankings.size + this.askedAgain.size > 0 ? this.queues() : undefined;
    const applicants = Array.from(this.participants.values(), (participant) => {
      const { id, offer } = participant;
      const better = this.waitsFor(participant);
      return { id, choices: offer === undefined ? better : [...better, offer] };
    });
    const programmes = Array.from(this.places, ([id, places]) => {
      const ranking = this.hasOwnOrder(id) ? queues?.get(id)?.map((participant) => participant.id) : undefined;
      return { id, places, ranking };
    });
    return { applicants, programmes };
  }

  held(): Map<string, string> {
    const held = new Map<string, string>();
    for (const { id, offer } of this.participants.values()) if (offer !== undefined) held.set(id, offer);
    return held;
  }

  private participant(id: string): Participant {
    const participant = this.participants.get(id);
    if (!participant) throw new Error(`"${id}" takes no part in this season.`);
    return participant;
  }

  private change(participant: Participant, event: OwnEvent): void {
    const held = participant.offer;
    Object.assign(participant, changesBy(event, participant));
    if (!this.purse || held === participant.offer) return;
    if (held === undefined) this.purse.pay(participant);
    else this.purse.refund(participant);
    this.places.set(held ?? participant.offer!, this.purse.awards);
  }

  private changeProgramme(event: ProgrammeCause): void {
    const { programme } = event;
    if (event.kind === "terms") {
      this.setRanking(programme, ownRanking(event));
    } else if (event.kind === "budget") {
      this.purse?.resize(event.amount);
    } else if (event.kind === "places") {
      this.places.set(programme, event.places);
      this.removed.delete(programme);
    } else {
      this.places.set(programme, 0);
      this.removed.add(programme);
    }
  }

  private setRanking(programme: string, ranking: Iterable<string> | undefined): void {
    if (ranking) this.rankings.set(programme, new Map(Array.from(ranking, (id, turn) => [id, turn])));
  }

  private hasOwnOrder(programme: string): boolean {
    return this.rankings.has(programme) || this.askedAgain.has(programme);
  }

  /** The sort is stable, so the frozen order stands where nothing else tells. */
  private sortQueue(programme: string, queue: Participant[]): void {
    const ranking = this.rankings.get(programme);
    const stepOf = ({ askedIn }: Participant): number => askedIn?.get(programme) ?? 0;
    const turnOf = ({ id }: Participant): number => ranking?.get(id) ?? 0;
    queue.sort((a, b) => stepOf(a) - stepOf(b) || turnOf(a) - turnOf(b));
  }

  private request(participant: Participant, choices: string[], step: number): void {
    participant.askedIn ??= new Map();
    for (const programme of choices.filter((choice) => !participant.wants.includes(choice))) {
      participant.askedIn.set(programme, step);
      this.askedAgain.add(programme);
    }
    participant.wants = choices;
  }
}

type OwnEvent = Exclude<SeasonEvent, ProgrammeCause | { kind: "late" | "choices" }>;

function changesBy(event: OwnEvent, participant: Participant): Partial<Participant> {
  const { wants } = participant;
  switch (event.kind) {
    case "offered":
      return { offer: event.programme };
    case "gaveUp":
      return { offer: undefined };
    case "listed":
      return { listed: event.choices };
    case "accepted":
      return { settled: "accepted", beforeReply: beforeReply(participant) };
    case "declined":
    case "lapsed":
      return { offer: undefined, settled: event.kind, beforeReply: beforeReply(participant) };
    case "stillWaiting": {
      const own = wants.indexOf(event.programme);
      return {
        offer: undefined,
        settled: undefined,
        wants: own < 0 ? wants : wants.slice(0, own),
        declinedOffer: event.programme,
        beforeReply: beforeReply(participant),
      };
    }
    case "withdrawn":
      return { offer: undefined, settled: "withdrawn", beforeReply: standingOf(participant) };
    case "decision":
      return { offer: event.programme, settled: "decided", exception: rulingOf(event), beforeReply: undefined };
    case "takenBack": {
      const others = event.staysInQueue ? wants : wants.filter((programme) => programme !== event.programme);
      return {
        offer: undefined,
        settled: undefined,
        wants: others,
        exception: rulingOf(event),
        beforeReply: undefined,
      };
    }
    case "corrected":
    case "rejoined":
      return {
        ...withoutReply(participant, event),
        correction: { ...rulingOf(event), wasWithdrawal: participant.settled === "withdrawn" },
        beforeReply: undefined,
      };
  }
}

function standingOf({ offer, wants, settled, declinedOffer }: Participant): Participant["beforeReply"] {
  return { offer, wants, settled, declinedOffer };
}

/** With no offer she is only repeating her last reply. */
function beforeReply(participant: Participant): Participant["beforeReply"] {
  return participant.offer === undefined ? participant.beforeReply : standingOf(participant);
}

/** She keeps an offer that she has had since, and any list that she has given since. */
function withoutReply(participant: Participant, { kind }: Correction): Partial<Participant> {
  const { offer, wants, settled, declinedOffer } = participant.beforeReply!;
  const lost = offer !== undefined && wants.includes(offer) ? wants.slice(wants.indexOf(offer)) : [];
  const waiting = { wants: [...new Set([...participant.wants, ...lost])], settled: undefined, declinedOffer };
  const holds = participant.offer ?? (kind === "corrected" ? offer : undefined);
  return holds === offer ? { ...waiting, offer, settled } : waiting;
}

function rulingOf<Kind>({ kind, programme, reason }: Ruling<Kind>): Ruling<Kind> {
  return { kind, programme, reason };
}
