import { groupBy } from "../../common/collections.ts";
import { textOf } from "../../common/grid.ts";
import { hasClue } from "../recognise/clues.ts";
import { profileNamed, type Profile } from "../recognise/profile.ts";
import type { Roster } from "../roster/roster.ts";
import { meaningAnswers, statedMeaning, withdrawalHeaders } from "../roster/withdrawals.ts";
import { fold } from "../values/spellings.ts";
import { isKind, meansWithdrawn } from "../vocabulary.ts";
import { idleColumns, type Context } from "./context.ts";

// Signs that someone who is being counted has withdrawn.

/** A status column with more words than this is free text. */
const MOST_STATUS_WORDS = 8;
const ESSAY_WORDS = 8;
const SAYS_NO = /^(no?|non|nein|false|0|-|×|いいえ|なし)$/;

/** The rows of those taking part, by what the column says of them. */
function rowsByText({ table, entries }: Roster, column: number): Map<string, number[]> {
  const rows = new Set(entries.map(({ row }) => row));
  return groupBy(rows, (row) => textOf(table.cell(row, column)));
}

function isStatus({ name, label }: Profile): boolean {
  return isKind(name, "status") || hasClue(label, "status");
}

function looksWithdrawn(text: string, { name, label }: Profile): boolean {
  if (text === "") return false;
  if (hasClue(label, "takesPart") && SAYS_NO.test(fold(text))) return true;
  const meaning = meansWithdrawn(text, name);
  // Under a header such as "Cancelled on", any entry is a sign.
  return meaning ?? (hasClue(text, "withdrawn") || (hasClue(label, "withdrawn") && !SAYS_NO.test(fold(text))));
}

function askAboutColumn(context: Context, roster: Roster, profile: Profile): void {
  const { name, column } = profile;
  const byText = [...rowsByText(roster, column)];
  const [usual] = byText.reduce((most, other) => (other[1].length > most[1].length ? other : most));
  const asksEveryWord = isStatus(profile) && byText.length <= MOST_STATUS_WORDS;
  // Where everyone writes an essay, any word may turn up.
  const isEssay = profile.isUnique && profile.filledShare > 0.8 && usual.split(" ").length > ESSAY_WORDS;
  for (const [text, rows] of isEssay ? [] : byText) {
    if (statedMeaning(context.setup, name, text) !== undefined) continue;
    const place = { at: roster.table.ref(rows[0], column), answers: meaningAnswers(name, text) };
    if (looksWithdrawn(text, profile))
      context.findings.question("statusUnused", { ...place, column: name, text, count: rows.length });
    // The word that most have is taken to mean that they take part.
    else if (asksEveryWord && text !== usual && meansWithdrawn(text, name) === undefined)
      context.findings.question("statusUnclear", { ...place, column: name, text, count: rows.length });
  }
}

export function askAboutWithdrawals(context: Context, roster: Roster): void {
  const { setup } = context;
  if (setup.layout === "columns" || roster.entries.length === 0) return;
  // A column such as Notes, in which some texts mark a withdrawal, may gain others.
  const partlyRead = withdrawalHeaders(setup)
    .filter((header) => header !== setup.status)
    .flatMap((header) => profileNamed(roster.table, header) ?? []);
  for (const profile of [...idleColumns(context, "roster"), ...partlyRead]) {
    const { label, content, isUnique, filledShare } = profile;
    const namesEveryone = isUnique && filledShare > 0.9 && hasClue(label, "name", "personId");
    if (
      content !== "email" &&
      !namesEveryone &&
      (content !== "number" || filledShare < 1 || hasClue(label, "withdrawn"))
    ) {
      askAboutColumn(context, roster, profile);
    }
  }
}
