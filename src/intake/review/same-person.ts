import { memoized } from "../../common/collections.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Decision } from "../decisions.ts";
import { candidatesFor, ID_FIT } from "../recognise/candidates.ts";
import { hasClue } from "../recognise/clues.ts";
import { latestAnswers } from "../recognise/latest-response.ts";
import { profilesOf, type Profile } from "../recognise/profile.ts";
import type { Entry } from "../roster/entries.ts";
import { idCell, type Roster } from "../roster/roster.ts";
import type { Setup } from "../setup.ts";
import { includesName, INVISIBLE, personKey } from "../values/spellings.ts";
import { isPlainest } from "../vocabulary.ts";
import type { Context } from "./context.ts";

// One person, one entry: finding someone who stands on the roster under two ids.

function spelledOut(id: string): string {
  const codeOf = (character: string): string =>
    (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return id.replace(INVISIBLE, (character) => `<U+${codeOf(character)}>`);
}

/** Whether the user has said that these are two people. */
function areToldApart({ distinctIds = [] }: Setup, one: Entry, other: Entry): boolean {
  return distinctIds.includes(one.id) || distinctIds.includes(other.id);
}

/** Ids that differ only in case, spaces or invisible characters. */
function warnOfLookalikes(context: Context, roster: Roster): void {
  const { setup, findings } = context;
  const variants = new Map<string, Entry>();
  const keepLatest = memoized((person: number) => latestAnswers(roster.table, setup, person));
  for (const [entry] of roster.applicants.values()) {
    const id = canonicalText(entry.id) ?? entry.id;
    const key = personKey(id);
    if (key === id) continue;
    const at = idCell(roster, entry);
    const twin = variants.get(key) ?? roster.applicants.get(key)?.[0];
    variants.set(key, twin ?? entry);
    if (twin && !areToldApart(setup, entry, twin)) {
      const answers = [...keepLatest(entry.idColumn), { kind: "twoPeople", id: entry.id } as const];
      const where = idCell(roster, twin);
      findings.question("lookalikeId", {
        at,
        answers,
        id: spelledOut(entry.id),
        other: spelledOut(twin.id),
        cell: where,
      });
    } else if (spelledOut(id) !== id) findings.warning("invisibleInId", { at, id: spelledOut(entry.id) });
  }
}

/** Where ids are only response numbers, a column of codes is likely to be the person's own, whatever its header. */
function personalColumns({ table }: Roster, idColumn: number): Profile[] {
  const profiles = profilesOf(table);
  const numbersResponses = profiles.some(({ column, isSerial }) => column === idColumn && isSerial);
  const codes = numbersResponses ? candidatesFor(table, "id").filter(({ fit }) => fit >= ID_FIT.code) : [];
  return profiles.filter(({ column, label, name, content, distinct, texts }) => {
    if (column === idColumn || hasClue(label, "otherPerson")) return false;
    const namesPerson = content === "email" || hasClue(label, "personId") || isPlainest(name, "id");
    const isPersonal = namesPerson || codes.some((code) => code.column === column);
    return isPersonal && distinct > texts.length / 2;
  });
}

/** A student number or email that stands under two ids, as when a form was sent twice. */
function warnOfRepeats(context: Context, roster: Roster, { name, column }: Profile, told: Set<Entry>): void {
  const { table } = roster;
  const { findings } = context;
  const firstWith = new Map<string, Entry>();
  const keepLatest = memoized((person: number) => latestAnswers(table, context.setup, person));
  for (const [entry] of roster.applicants.values()) {
    const text = table.text(entry.row, column);
    // "n/a" or "anonymous" is nobody's own.
    if (!/[\d@]/.test(text)) continue;
    const key = personKey(text);
    const first = firstWith.get(key);
    if (!first) {
      firstWith.set(key, entry);
      continue;
    }
    if (told.has(entry) || areToldApart(context.setup, entry, first)) continue;
    told.add(entry);
    const answers: Decision[] = [...keepLatest(column), { kind: "twoPeople", id: entry.id }];
    const at = table.ref(entry.row, column);
    findings.question("samePerson", {
      at,
      answers,
      column: name,
      text,
      cell: table.ref(first.row, column),
    });
  }
}

export function warnOfSamePerson(context: Context, roster: Roster): void {
  const { setup } = context;
  warnOfLookalikes(context, roster);
  if (setup.layout === "columns") return;
  const idColumn = roster.entries[0]?.idColumn;
  const told = new Set<Entry>();
  for (const profile of personalColumns(roster, idColumn)) {
    if (!includesName(setup.ignored, profile.name)) warnOfRepeats(context, roster, profile, told);
  }
}
