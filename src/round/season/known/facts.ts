import type { SeasonEvent } from "../../../engine/offers/season.ts";
import { criteriaNamed } from "../../../engine/placement/criteria.ts";
import type { PlainRow } from "../../../intake/programmes/row-values.ts";

// What a step logs besides the events that move offers: what it freezes, and how people and programmes are called.

export interface Contact {
  name: string;
  email: string;
  /** The carried columns, which stand beside her id. */
  label: string;
}

/** A late applicant's row, as it was in the step that took her in. */
export interface LateRow extends Contact {
  categories: string[];
  scores: number[];
  tieBreaker?: number;
  isBelowThreshold?: boolean;
  cells: PlainRow;
}

export type Fact =
  | { kind: "sent" }
  | { kind: "reopened"; reason: string }
  /** With no programmes: only the first groups are offers. */
  | { kind: "offeredGroups"; count: number }
  /** Of every offer that its step makes, as yyyy-mm-dd. */
  | { kind: "deadline"; date: string }
  /** Of the offer that she holds, in place of the date that it had. */
  | { kind: "newDeadline"; id: string; programme: string; date: string }
  | { kind: "row"; id: string; row: LateRow }
  /** What a request needed, and her frozen row could not tell. */
  | { kind: "values"; id: string; cells: PlainRow }
  | { kind: "contact"; id: string; contact: Contact }
  | { kind: "renamed"; id: string; to: string }
  | { kind: "programmeRenamed"; programme: string; to: string };

export type Logged = SeasonEvent | Fact;

const FACT_KINDS: Record<Fact["kind"], true> = {
  sent: true,
  reopened: true,
  offeredGroups: true,
  deadline: true,
  newDeadline: true,
  row: true,
  values: true,
  contact: true,
  renamed: true,
  programmeRenamed: true,
};

export function isFact(event: Logged): event is Fact {
  return event.kind in FACT_KINDS;
}

/** How to call each applicant and programme. */
export interface Naming {
  id: (id: string) => string;
  programme: (programme: string) => string;
}

export function named<Event extends Logged>(event: Event, naming: Naming): Event {
  return {
    ...event,
    ...("id" in event && { id: naming.id(event.id) }),
    ...("programme" in event && { programme: naming.programme(event.programme) }),
    ...("choices" in event && { choices: event.choices.map(naming.programme) }),
    ...("criteria" in event && { criteria: criteriaNamed(event.criteria, naming.id) }),
  };
}
