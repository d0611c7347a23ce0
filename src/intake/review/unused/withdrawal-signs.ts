import { groupBy } from "../../../common/collections.ts";
import type { Decision } from "../../decisions.ts";
import { hasClue } from "../../recognise/clues.ts";
import { profileNamed, type Profile } from "../../recognise/profile.ts";
import type { Roster } from "../../roster/roster.ts";
import { meaningAnswers, statedMeaning, withdrawalHeaders } from "../../roster/withdrawals.ts";
import { fold } from "../../values/spellings.ts";
import { isKind, meansIneligible, meansWithdrawn } from "../../vocabulary.ts";
import { idleColumns, type Context } from "../context.ts";
import type { SignAt } from "./sign.ts";

// Signs that someone who is being counted has withdrawn.

/** A status column with more words than this is free text. */
const MOST_STATUS_WORDS = 8;
const ESSAY_WORDS = 8;
/** The share of rows that are filled in a column of everyone's essays, and in one of everyone's names. */
const LEAST_FILLED = { essays: 0.8, names: 0.9 };
const SAYS_NO = /^(no?|non|nein|false|0|-|×|いいえ|なし)$/;

/** The rows of those taking part, by what the column says of them. */
function rowsByText({ table, entries }: Roster, column: number): Map<string, number[]> {
  const rows = new Set(entries.map(({ row }) => row));
  return groupBy(rows, (row) => table.text(row, column));
}

function isStatus({ name, label }: Profile): boolean {
  return isKind(name, "status") || hasClue(label, "status");
}

function looksWithdrawn(text: string, { name, label }: Profile): boolean {
  if (text === "") return false;
  if (hasClue(label, "takesPart") && SAYS_NO.test(fold(text))) return true;
  const meaning = meansWithdrawn(text, name);
  if (meaning !== undefined) return meaning;
  if (hasClue(text, "withdrawn")) return true;
  // Under a header such as "Cancelled on", any entry is a sign.
  return hasClue(label, "withdrawn") && !SAYS_NO.test(fold(text));
}

function looksIneligible(text: string, { name, label }: Profile): boolean {
  return meansIneligible(text, name) || (hasClue(label, "eligible") && SAYS_NO.test(fold(text)));
}

function signsIn(context: Context, roster: Roster, profile: Profile): SignAt[] {
  const { name, column, isUnique, filledShare } = profile;
  const texts = Array.from(rowsByText(roster, column), ([text, rows]) => ({ text, rows }));
  const usual = texts.reduce((most, other) => (other.rows.length > most.rows.length ? other : most)).text;
  // Where everyone writes an essay, any word may turn up.
  const holdsEssays = isUnique && filledShare > LEAST_FILLED.essays && usual.split(" ").length > ESSAY_WORDS;
  if (holdsEssays) return [];

  const asksEveryWord = isStatus(profile) && texts.length <= MOST_STATUS_WORDS;
  return texts.flatMap(({ text, rows }) => {
    if (statedMeaning(context.setup, name, text) !== undefined) return [];
    // The word that most have is taken to mean that they take part.
    const isUnclear = asksEveryWord && text !== usual && meansWithdrawn(text, name) === undefined;
    const isWithdrawal = looksWithdrawn(text, profile);
    if (!isWithdrawal && !isUnclear) return [];
    const at = roster.table.ref(rows[0], column);
    const facts = { column: name, text, count: rows.length };
    const leaveOut: Decision = { kind: "leaveOut", header: name, text };
    // Someone who is not eligible must not get the letter of someone who withdrew.
    if (looksIneligible(text, profile))
      return {
        sign: { kind: "ineligible", ...facts },
        at,
        answers: [leaveOut, ...meaningAnswers(name, text).reverse()],
      };
    return {
      sign: { kind: isWithdrawal ? "withdrawal" : "status", ...facts },
      at,
      answers: [...meaningAnswers(name, text), leaveOut],
    };
  });
}

/** Columns of everyone's emails, names or numbers have no room for a remark. */
function mayMarkWithdrawals({ label, content, isUnique, filledShare }: Profile): boolean {
  const namesEveryone = isUnique && filledShare > LEAST_FILLED.names && hasClue(label, "name", "personId");
  if (content === "email" || namesEveryone) return false;
  const isAllNumbers = content === "number" && filledShare === 1;
  return !isAllNumbers || hasClue(label, "withdrawn");
}

export function withdrawalSigns(context: Context, roster: Roster): SignAt[] {
  const { setup } = context;
  if (setup.layout === "columns" || roster.entries.length === 0) return [];
  // A column such as Notes, in which some texts mark a withdrawal, may gain others.
  const partlyRead = withdrawalHeaders(setup)
    .filter((header) => header !== setup.status)
    .flatMap((header) => profileNamed(roster.table, header) ?? []);
  const columns = [...idleColumns(context, "roster"), ...partlyRead].filter(mayMarkWithdrawals);
  return columns.flatMap((profile) => signsIn(context, roster, profile));
}
