import { groupBy } from "../../common/collections.ts";
import { shownText } from "../../common/grid.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { emailColumns, isAddress, nameColumns } from "../../intake/roster/contact-columns.ts";
import { rowsOf } from "../../intake/roster/entries.ts";
import { absentIds, entriesOf, type Roster } from "../../intake/roster/roster.ts";
import type { ContactColumns } from "../../intake/setup.ts";
import type { PaperSource } from "../../report/paper-source.ts";

export type Contacts = Pick<PaperSource, "nameOf" | "emailOf">;

const FAMILY_FIRST_SCRIPT = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}]/u;

/** Returns the way to find her rows. Those who take no part have no entries, and are found by their ids. */
function rowFinder(roster: Roster, idColumn: number): (id: string) => number[] {
  const { table } = roster;
  const byId = groupBy(absentIds(roster).length > 0 ? table.rows : [], (row) =>
    canonicalText(table.text(row, idColumn)),
  );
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

/** Each applicant's name and address, whether or not the results carry those columns. */
export function contactsIn({ roster, setup }: Inputs, chosen: ContactColumns = setup.contacts ?? {}): Contacts {
  if (setup.layout === "columns") return { nameOf: () => "", emailOf: (id) => (isAddress(id) ? id : "") };
  const { table, entries } = roster;
  const [{ idColumn }] = entries;
  const findRows = rowFinder(roster, idColumn);
  const [name, email] = [table.find(chosen.name), table.find(chosen.email)];
  const names = name === undefined ? nameColumns(table, idColumn).filter((columns) => columns.length > 0) : [[name]];
  const emails = email === undefined ? emailColumns(table, idColumn) : [email];
  // A chosen column may hold two addresses in one cell.
  const isUsable = (text: string): boolean => email !== undefined || isAddress(text);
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
    emailOf: (id) => emails.flatMap((column) => textsIn(id, column)).find(isUsable) ?? "",
  };
}

/** What stands beside an id: her carried columns, from the first of the inputs that has her. */
export function nameIn(...sources: Inputs[]): (id: string) => string {
  if (sources.every(({ carried }) => carried.length === 0)) return () => "";
  return (id) => {
    for (const { roster, carried, isFrom1904 } of sources) {
      const entry = entriesOf(roster, id)?.at(0);
      if (entry)
        return carried
          .map((column) => shownText(roster.table.cell(entry.row, column), isFrom1904))
          .filter(Boolean)
          .join(", ");
    }
    return "";
  };
}
