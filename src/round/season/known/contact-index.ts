import { groupBy } from "../../../common/collections.ts";
import { fold } from "../../../intake/values/spellings.ts";
import type { Contact } from "./facts.ts";

export type ContactIndex = (text: string) => string[];

function spellingsOf({ name = "", email = "", label = "" }: Partial<Contact>): string[] {
  return [name, email, label].map(fold).filter(Boolean);
}

/** Returns the way to find those who have a name or address. An applicant may be given with several contacts. */
export function contactIndex(contacts: { id: string; contact: Partial<Contact> }[]): ContactIndex {
  const spelt = contacts.flatMap(({ id, contact }) => spellingsOf(contact).map((spelling) => ({ id, spelling })));
  const bySpelling = groupBy(spelt, ({ spelling }) => spelling);
  return (text) => [...new Set(bySpelling.get(fold(text))?.map(({ id }) => id))];
}
