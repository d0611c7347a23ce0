import { groupBy } from "../../common/collections.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { emailColumns, isAddress, nameColumns } from "../../intake/roster/contact-columns.ts";
import { rowsOf } from "../../intake/roster/entries.ts";
import { entriesOf, type Roster } from "../../intake/roster/roster.ts";
import type { PaperSource } from "../../report/paper-source.ts";
import type { OpenSeason } from "../season/open-season.ts";

export type Contacts = Pick<PaperSource, "nameOf" | "emailOf">;

const FAMILY_FIRST_SCRIPT = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}]/u;

/** Returns the way to find her rows. Those who withdrew have no entries, and are found by their ids. */
function rowFinder(roster: Roster, idColumn: number): (id: string) => number[] {
  const { table, withdrawn } = roster;
  const byId = groupBy(withdrawn.length > 0 ? table.rows : [], (row) => canonicalText(table.text(row, idColumn)));
  return (id) => {
    const entries = entriesOf(roster, id);
    return entries ? rowsOf(entries) : (byId.get(canonicalText(id)) ?? []);
  };
}

function joinName(parts: string[]): string {
  const filled = parts.filter(Boolean);
  const isFamilyFirst = FAMILY_FIRST_SCRIPT.test(filled.at(-1) ?? "");
  return (isFamilyFirst ? filled.reverse() : filled).join(" ").replace(/[\r\n\t ]+/g, " ");
}

/** Each applicant's own name and address, whether or not the results carry those columns. */
export function contactsIn({ roster, setup }: Inputs): Contacts {
  if (setup.layout === "columns") return { nameOf: () => "", emailOf: (id) => (isAddress(id) ? id : "") };
  const { table, entries } = roster;
  const [{ idColumn }] = entries;
  const findRows = rowFinder(roster, idColumn);
  const names = nameColumns(table, idColumn);
  const emails = emailColumns(table, idColumn);
  // Of several rows the choice must not depend on their order, as nothing else in a result does.
  const textsIn = (id: string, column: number): string[] =>
    findRows(id)
      .map((row) => table.text(row, column).trim())
      .filter(Boolean)
      .sort();
  return {
    nameOf(id) {
      const spellings = names.map((columns) => joinName(columns.map((column) => textsIn(id, column).at(0) ?? "")));
      return spellings.find(Boolean) ?? "";
    },
    emailOf: (id) => emails.flatMap((column) => textsIn(id, column)).find(isAddress) ?? "",
  };
}

/** From the frozen inputs. They do not know a late applicant, who is looked up in the roster as it is now. */
export function seasonContacts({ frozen, season }: Pick<OpenSeason, "frozen" | "season">, current?: Inputs): Contacts {
  const first = contactsIn(frozen);
  const later = current ? contactsIn(current) : first;
  const sourceFor = (id: string): Contacts => (season.participants.get(id)?.isLate ? later : first);
  return { nameOf: (id) => sourceFor(id).nameOf(id), emailOf: (id) => sourceFor(id).emailOf(id) };
}
