// Who holds what and who waits for what, from the first offers on. It changes only by events.

import type { Market } from "../placement/market.ts";

export type Reply = "accepted" | "declined" | "stillWaiting";

/** What happens to a round from outside. */
export type Cause =
  | { kind: Reply; id: string; programme: string }
  | { kind: "withdrawn"; id: string }
  | { kind: "late"; id: string }
  | { kind: "places"; programme: string; places: number }
  /** All that she now waits for, best first. For any that is new to her she queues behind earlier requests. */
  | { kind: "choices"; id: string; choices: string[] }
  | { kind: "decision" | "takenBack"; id: string; programme: string; reason: string };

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

export interface Participant {
  id: string;
  /** The programmes that she is eligible for and has not turned down, best first. */
  wants: readonly string[];
  offer?: string;
  /** Missing while she may still be moved. */
  settled?: "accepted" | "decided" | "declined" | "withdrawn";
  /** Her latest reply that left her waiting. */
  declinedOffer?: string;
  /** It stays with her for the rest of the season. */
  exception?: { kind: "decision" | "takenBack"; programme: string; reason: string };
  /** The step in which she asked for each programme that she had not chosen at first. */
  askedIn?: Map<string, number>;
  isLate?: boolean;
}

export function hasLeft({ settled }: Participant): boolean {
  return settled === "declined" || settled === "withdrawn";
}

/** What sending offers freezes. */
export interface FirstOffers {
  /** In the frozen order. */
  participants: Pick<Participant, "id" | "wants" | "offer">[];
  programmes: { id: string; places: number; ranking?: readonly string[] }[];
}

export class Season {
  /** In the frozen order, with late applicants behind. */
  readonly participants = new Map<string, Participant>();
  readonly places = new Map<string, number>();
  private readonly rankings = new Map<string, Map<string, number>>();
  /** The programmes that have had requests since the first offers. */
  private readonly askedAgain = new Set<string>();

  constructor({ participants, programmes }: FirstOffers) {
    for (const participant of participants) this.participants.set(participant.id, { ...participant });
    for (const { id, places, ranking } of programmes) {
      this.places.set(id, places);
      if (ranking) this.rankings.set(id, new Map(ranking.map((name, turn) => [name, turn])));
    }
  }

  /** Steps count from 1. */
  apply(event: SeasonEvent, step: number): void {
    if (event.kind === "places") this.places.set(event.programme, event.places);
    else if (event.kind === "late") this.participants.set(event.id, { id: event.id, wants: [], isLate: true });
    else if (event.kind === "choices") this.request(this.participant(event.id), event.choices, step);
    else changeParticipant(this.participant(event.id), event);
  }

  /** What she would rather have than her offer, best first. */
  waitsFor({ wants, offer, settled }: Participant): readonly string[] {
    if (settled) return [];
    const own = offer === undefined ? -1 : wants.indexOf(offer);
    return own < 0 ? wants : wants.slice(0, own);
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

function changeParticipant(
  participant: Participant,
  event: Exclude<SeasonEvent, { kind: "places" | "late" | "choices" }>,
): void {
  switch (event.kind) {
    case "offered":
      participant.offer = event.programme;
      return;
    case "accepted":
      participant.settled = "accepted";
      return;
    case "decision":
      Object.assign(participant, { offer: event.programme, settled: "decided", exception: exceptionOf(event) });
      return;
    case "takenBack":
      Object.assign(participant, { offer: undefined, settled: undefined, exception: exceptionOf(event) });
      return;
    case "stillWaiting": {
      const own = participant.wants.indexOf(event.programme);
      const wants = own < 0 ? participant.wants : participant.wants.slice(0, own);
      Object.assign(participant, { offer: undefined, settled: undefined, wants, declinedOffer: event.programme });
      return;
    }
    case "declined":
    case "withdrawn":
      Object.assign(participant, { offer: undefined, settled: event.kind });
      return;
    case "gaveUp":
      participant.offer = undefined;
      return;
  }
}

function exceptionOf({ kind, programme, reason }: NonNullable<Participant["exception"]>): Participant["exception"] {
  return { kind, programme, reason };
}
