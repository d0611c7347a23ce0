import type { Inputs } from "../../intake/inputs.ts";
import type { ReportSource } from "../../report/papers/report-lines.ts";
import { contactsIn } from "../pipeline/contacts.ts";
import { recordFacts, type Solved } from "../pipeline/sheets/result-sheets.ts";
import { seasonContacts } from "../season/applicant-names.ts";
import { eventsIn, type OpenSeason } from "../season/open-season.ts";

// What the papers are made from. Writing and verifying both ask here, so that they cannot differ.

export function sourceBeforeOffers({ inputs, round, stamp }: Solved): ReportSource {
  return { round, facts: recordFacts(inputs, stamp), ...contactsIn(inputs), events: [], time: stamp.time };
}

/** `current` are the inputs as they are now, which alone have the addresses of late applicants. */
export function sourceAfterOffers(open: Omit<OpenSeason, "log" | "words">, current?: Inputs): ReportSource {
  const { saved, frozen, round, season, entries } = open;
  return {
    round,
    facts: recordFacts(frozen, { ...saved.last!, history: saved.history }),
    season,
    lateSeed: saved.season.lateSeed,
    ...seasonContacts(open, current),
    events: eventsIn(entries),
    time: saved.log!.at(-1)!.time,
  };
}
