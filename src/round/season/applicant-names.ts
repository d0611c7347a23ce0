import type { Inputs } from "../../intake/inputs.ts";
import { contactsIn, nameIn, type Contacts } from "../pipeline/contacts.ts";
import type { LogEntry } from "./log.ts";
import type { OpenSeason } from "./open-season.ts";

/** For the sheets, which must come out the same when the season is replayed: a late applicant's name is the log's. */
export function frozenNames(frozen: Inputs, entries: LogEntry[]): (id: string) => string {
  const late = new Map(
    entries.flatMap(({ event, name }) => (event.kind === "late" ? [[event.id, name ?? ""] as const] : [])),
  );
  const nameOf = nameIn(frozen);
  return (id) => late.get(id) ?? nameOf(id);
}

/** From the frozen inputs. They do not know a late applicant, who is looked up in the roster as it is now. */
export function seasonContacts({ frozen, season }: Pick<OpenSeason, "frozen" | "season">, current?: Inputs): Contacts {
  const first = contactsIn(frozen);
  const later = current ? contactsIn(current) : first;
  const sourceFor = (id: string): Contacts => (season.participants.get(id)?.isLate ? later : first);
  return { nameOf: (id) => sourceFor(id).nameOf(id), emailOf: (id) => sourceFor(id).emailOf(id) };
}
