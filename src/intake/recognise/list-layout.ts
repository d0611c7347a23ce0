import { hasKind } from "../headers.ts";
import { headsListRanks } from "../roster/ranked-lists.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { isKind } from "../vocabulary.ts";
import { hasClue } from "./clues.ts";
import { codeStyleOf, commonest, holdsRanks, holdsSmallNumbers, isCoded, profilesOf, type Profile } from "./profile.ts";

// Telling ranked lists, whose every column holds ids, from a roster with a row per applicant.

function countsRows(profile: Profile): boolean {
  const ascends = profile.numbers.every((number, i) => i === 0 || number >= profile.numbers[i - 1]);
  return holdsRanks(profile) && ascends && profile.numbers[0] === 1;
}

/** The ranks beside the lists: a column headed so, or a first column that counts up from 1. */
function ranksBeside(profiles: Profile[]): Profile | undefined {
  const headedSo = profiles.find(({ name }) => headsListRanks(name));
  if (headedSo) return headedSo;
  const [first, ...others] = profiles;
  // Lists of small numeric ids may count up too.
  if (others.every(holdsSmallNumbers)) return undefined;
  return countsRows(first) ? first : undefined;
}

function isRemarks({ name, content }: Profile): boolean {
  return isKind(name, "notes") || hasClue(name, "notes") || content === "blank";
}

function listsIn(table: Table): Profile[] {
  const profiles = profilesOf(table);
  const ranks = ranksBeside(profiles);
  return profiles.filter((profile) => profile !== ranks && !isRemarks(profile));
}

/** The lists whose entries are unlike those of most others, if most are coded ids of one pattern. */
export function oddLists(table: Table): Profile[] {
  const lists = listsIn(table);

  const usual = commonest(lists.filter((list) => list.isUnique && !holdsSmallNumbers(list)).map(codeStyleOf));
  if (usual.count < 2 || !usual.text.includes("0")) return [];
  return lists.filter((list) => !isCoded(list) || list.content === "date" || !list.isUnique);
}

/** Few ids stand twice in one list, or in several lists. */
function holdDistinctEntries(lists: Profile[]): boolean {
  const entries = lists.flatMap(({ texts }) => texts);
  return lists.every(({ isUnique }) => isUnique) && new Set(entries).size > entries.length / 2;
}

function holdsSmallIds(list: Profile): boolean {
  const headedAsMarks = hasClue(list.label, "score", "grade", "rank");
  return holdsSmallNumbers(list) && list.numbers.every(Number.isInteger) && !headedAsMarks;
}

export function looksLikeLists(table: Table): boolean {
  if (hasKind(table.headers, "id", "category", "score")) return false;
  const odd = oddLists(table);
  const lists = listsIn(table).filter((list) => !odd.includes(list));
  if (!holdDistinctEntries(lists) || lists.some(({ label }) => hasClue(label, "personId"))) return false;
  // Small numbers are marks, unless every list holds them.
  return !lists.some(holdsSmallNumbers) || lists.every(holdsSmallIds);
}

export function recogniseLists(table: Table): Pick<Setup, "listRanks" | "ignored"> {
  const profiles = profilesOf(table);
  const ranks = ranksBeside(profiles);
  const remarks = profiles.filter((profile) => isRemarks(profile) && profile.content !== "blank");
  const ignored = remarks.map(({ name }) => name).filter((name) => !isKind(name, "notes"));
  return {
    listRanks: ranks && !headsListRanks(ranks.name) ? ranks.name : undefined,
    ignored: ignored.length > 0 ? ignored : undefined,
  };
}
