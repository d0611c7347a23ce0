import type { Inputs } from "../../intake/inputs.ts";
import { absentIds } from "../../intake/roster/roster.ts";
import type { PaperKind } from "../../report/sheet.ts";
import { contactsIn } from "../pipeline/contacts.ts";
import { hashLines } from "../saved/fingerprints.ts";

export const WITH_CONTACTS: PaperKind[] = ["letters", "lists"];

/** Tells when a corrected name or address has not yet reached the papers. Undefined if none of them shows any. */
export function contactsDigest(inputs: Inputs, papers: PaperKind[] = []): string | undefined {
  if (!WITH_CONTACTS.some((kind) => papers.includes(kind))) return undefined;
  const { nameOf, emailOf } = contactsIn(inputs);
  const ids = [...inputs.roster.entries.map(({ id }) => id), ...absentIds(inputs.roster)];
  return hashLines(ids.map((id) => JSON.stringify([id, nameOf(id), emailOf(id)])));
}
