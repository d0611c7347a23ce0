import { headsListRanks } from "../roster/ranked-lists.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { columnsOfKind, isKind } from "../vocabulary.ts";
import { hasClue } from "./clues.ts";
import { commonest, holdsPlaces, profilesOf, type Profile } from "./profile.ts";

// Telling ranked lists, whose every column holds ids, from a roster with a row per applicant.

/** Numbers below this are marks or ranks, not ids. */
const LOWEST_ID = 1000;

function holdsMarks({ content, numbers }: Profile): boolean {
  return content === "number" && Math.min(...numbers) < LOWEST_ID;
}

function countsRows(profile: Profile): boolean {
  const ascends = profile.numbers.every((number, i) => i === 0 || number >= profile.numbers[i - 1]);
  return holdsPlaces(profile) && ascends && profile.numbers[0] === 1;
}

/** The ranks beside the lists: a first column that counts up from 1, whatever its header. */
function ranksBeside(profiles: Profile[]): Profile | undefined {
  const headedSo = profiles.find(({ name }) => headsListRanks(name));
  const [first, ...others] = profiles;
  // Lists of small numeric ids may count up too.
  const othersAreIds = !others.every(holdsMarks);
  return headedSo ?? (first && countsRows(first) && othersAreIds ? first : undefined);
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
  const kindOf = ({ pattern }: Profile): string => pattern.replace(/0+/g, "0");
  const usual = commonest(lists.filter((list) => list.isUnique && !holdsMarks(list)).map(kindOf));
  if (usual.count < 2 || !usual.text.includes("0")) return [];
  return lists.filter((list) => !list.pattern.includes("0") || list.content === "date" || !list.isUnique);
}

export function looksLikeLists(table: Table): boolean {
  if ((["id", "category", "score"] as const).some((kind) => columnsOfKind(table.headers, kind).length > 0))
    return false;
  const odd = oddLists(table);
  const lists = listsIn(table).filter((list) => !odd.includes(list));
  const entries = lists.flatMap(({ texts }) => texts);
  if (new Set(entries).size <= 0.5 * entries.length || lists.some(({ isUnique }) => !isUnique)) return false;
  if (lists.some(({ label }) => hasClue(label, "personId"))) return false;
  const marks = lists.filter(holdsMarks);
  const areAllIds = marks.length === lists.length && marks.every(({ numbers }) => numbers.every(Number.isInteger));
  return marks.length === 0 || (areAllIds && !marks.some(({ label }) => hasClue(label, "score", "grade", "rank")));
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
