// Finds the applicant whom the user means, by what she typed or by the cell that she selected.

import type { CellRef } from "../../common/address.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { rowsOf } from "../../intake/roster/entries.ts";
import { absentIds, entriesOf, idCell, type Roster } from "../../intake/roster/roster.ts";
import { withoutAccents } from "../../intake/values/ordinals.ts";
import { fold, spacedWords } from "../../intake/values/spellings.ts";
import type { Selection } from "../workbook/read-sheets.ts";

/** Everyone who can be looked up, including those who withdrew or are not eligible. */
export interface Directory {
  ids: string[];
  /** Her name, and whatever else the results show beside her id. */
  detailsOf: (id: string) => string;
  emailOf: (id: string) => string;
}

/** Some rosters have only names for ids: several words, or a script without spaces, and no digit. */
const NAME_AS_ID = /^\D*[\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]\D*$/u;

function wordsIn(text: string): string {
  return spacedWords(withoutAccents(text));
}

/** The start of a word is enough, unless it holds a digit: "S1" is not the start of "S10" but another applicant. */
function searchTerms(text: string): string[] {
  const parts = text.split(/[\s,、]+/).filter(Boolean);
  return parts.map(wordsIn).map((term) => (/\d/.test(term) ? term : term.trimEnd()));
}

/** A whole id or address comes first. Only names match in part. */
export function findByText(text: string, { ids, detailsOf, emailOf }: Directory): string[] {
  const canonical = canonicalText(text);
  const folded = fold(text);
  if (folded === "") return [];
  const terms = searchTerms(text);
  const hasName = (id: string): boolean => {
    const name = wordsIn(`${NAME_AS_ID.test(id) ? id : ""} ${detailsOf(id)}`);
    return terms.length > 0 && terms.every((term) => name.includes(term));
  };
  const tests = [
    (id: string) => canonicalText(id) === canonical,
    (id: string) => fold(id) === folded,
    (id: string) => folded.includes("@") && fold(emailOf(id)) === folded,
    hasName,
  ];
  for (const test of tests) {
    const found = ids.filter(test);
    if (found.length > 0) return found;
  }
  return [];
}

function absentAs(roster: Roster, text: string): string | undefined {
  return absentIds(roster).find((id) => canonicalText(id) === canonicalText(text));
}

/** Those who take no part have no entries, so the row's id is read again. */
function absentInRow(roster: Roster, cell: CellRef): string[] {
  const { table, entries } = roster;
  const [{ idColumn }] = entries;
  const selected = table.rows.filter((row) => {
    const at = table.ref(row, idColumn);
    return at.sheet === cell.sheet && at.row === cell.row;
  });
  return selected.flatMap((row) => absentAs(roster, table.text(row, idColumn)) ?? []);
}

export function findBySelection({ cell, row }: Selection, { roster, setup }: Inputs): string[] {
  const onSheet = roster.entries.filter((entry) => idCell(roster, entry).sheet === cell.sheet);
  if (onSheet.length === 0) {
    return row.flatMap((text) => entriesOf(roster, text)?.[0].id ?? absentAs(roster, text) ?? []).slice(0, 1);
  }
  const inRow = onSheet.filter((entry) =>
    rowsOf([entry]).some((own) => roster.table.ref(own, entry.idColumn).row === cell.row),
  );
  if (inRow.length === 0) return absentInRow(roster, cell);
  const inCell = inRow.filter((entry) => idCell(roster, entry).column === cell.column);
  // Lists and blocks that stand side by side put several applicants in one row.
  const meant = setup.layout === "columns" || inCell.length > 0 ? inCell : inRow;
  return [...new Set(meant.map(({ id }) => id))];
}
