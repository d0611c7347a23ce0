import { once } from "../../common/collections.ts";
import type { Inputs } from "../../intake/inputs.ts";
import type { ReportSource } from "../../report/papers/report-lines.ts";
import { type Contacts, contactsIn } from "../pipeline/contacts.ts";
import { recordFacts, type Solved } from "../pipeline/sheets/result-sheets.ts";
import { eventsIn, type OpenSeason } from "../season/open-season.ts";

// What the papers are made from. Writing and verifying both ask here, so that they cannot differ.

export function sourceBeforeOffers({ inputs, round, stamp }: Solved): ReportSource {
  return {
    round,
    facts: recordFacts(inputs, stamp),
    ...contactsIn(inputs),
    wording: inputs.setup.letters,
    events: [],
    time: stamp.time,
  };
}

/** Release 2 logged no contacts of a late applicant, so until a step has, they come from the `current` inputs. */
export function seasonContacts({ register }: Pick<OpenSeason, "register">, current?: Inputs): Contacts {
  const today = once(() => current && contactsIn(current));
  return {
    nameOf: (id) => register.contactOf(id)?.name ?? today()?.nameOf(id) ?? "",
    emailOf: (id) => register.contactOf(id)?.email ?? today()?.emailOf(id) ?? "",
  };
}

export function sourceAfterOffers(open: Omit<OpenSeason, "log" | "words" | "entries">, current?: Inputs): ReportSource {
  const { saved, frozen, round, season, register } = open;
  const steps = open.steps.map(({ number, entries }) => ({ number, events: eventsIn(entries) }));
  return {
    round,
    facts: recordFacts(frozen, { ...saved.last!, history: saved.history }),
    season,
    known: register,
    lateSeed: saved.season.lateSeed,
    ...seasonContacts(open, current),
    wording: saved.setup.letters,
    course: { first: register.first, steps },
    events: steps.flatMap(({ events }) => events),
    time: saved.log!.at(-1)!.time,
  };
}
