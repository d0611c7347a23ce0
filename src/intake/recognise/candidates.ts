import type { Decision, Slot } from "../decisions.ts";
import type { Setup, SortColumn } from "../setup.ts";
import type { Table } from "../table.ts";
import { dateIn } from "../values/numbers.ts";
import { includesName } from "../values/spellings.ts";
import { isKind } from "../vocabulary.ts";
import { hasClue } from "./clues.ts";
import { holdsCounts, holdsPlaces, holdsYears, profilesOf, type Profile } from "./profile.ts";

// How well each column would serve each use, by its header and its content together.

export const FIT = {
  none: 0,
  /** Worth offering, but not worth proposing. */
  possible: 1,
  /** Its content alone speaks for it. */
  byContent: 2,
  /** Its header speaks for it, and its content does not object. */
  byHeader: 4,
} as const;

const YES_OR_NO = /^(y(es)?|no?|true|false|ja|nein|oui|non|s[ií]|[mfwx○×]|(fe)?male|はい|いいえ|[有無男女])$/i;

function idFit(profile: Profile): number {
  const { label, content, numbers, isUnique, isSerial, pattern } = profile;
  if (content === "blank" || content === "date" || numbers.some((number) => !Number.isInteger(number))) return FIT.none;
  if (hasClue(label, "personId") && content !== "email") return FIT.byHeader + 2;
  if (hasClue(label, "background", "otherPerson", "notes", "choice") && content !== "email") return FIT.none;
  const isSmall = content === "number" && Math.min(...numbers) < 1000;
  if (isSmall && hasClue(label, "rank", "score", "grade", "languageTest", "places")) return FIT.none;
  const isCode = pattern.includes("0") && content !== "email" && !isSmall;
  const numbered = hasClue(label, "number") && !hasClue(label, "faculty", "department", "programme");
  if (profile.filledShare < 0.8 || !isUnique) return isCode || numbered ? FIT.possible : FIT.none;
  if (isCode) return numbered ? FIT.byHeader + 1 : FIT.byContent + 1.5;
  if (content === "email") return hasClue(label, "otherPerson") ? FIT.none : FIT.byContent + 1;
  if (content === "text") return FIT.byContent + (hasClue(label, "name") ? 0.5 : 0);
  return isSerial || numbered ? FIT.byContent + 0.25 : FIT.possible;
}

function categoryFit(profile: Profile): number {
  const { label, content, texts, distinct } = profile;
  const isOther = hasClue(label, "status", "notes", "choice", "rank", "score", "email", "otherPerson", "personId");
  if ((content !== "text" && !holdsCounts(profile)) || isOther) return FIT.none;
  if (texts.every((text) => YES_OR_NO.test(text)) && !hasClue(label, "faculty")) return FIT.none;
  if (hasClue(label, "faculty")) return FIT.byHeader + (content === "text" ? 1 : 0.5);
  if (hasClue(label, "background")) return FIT.none;
  if (hasClue(label, "department") && content === "text") return FIT.byHeader;
  if (distinct > 0.7 * texts.length) return FIT.none;
  const splitsEveryone = content === "text" && distinct > 1 && profile.filledShare >= 0.9;
  return splitsEveryone && !texts.some((text) => hasClue(text, "withdrawn")) ? FIT.byContent : FIT.possible;
}

function orderFit(profile: Profile): number {
  const { label, content, isSerial, filledShare } = profile;
  const named = hasClue(label, "rank", "score", "grade");
  if (content !== "number") return named && content === "text" ? FIT.possible : FIT.none;
  if (hasClue(label, "personId") || holdsYears(profile)) return FIT.none;
  if (hasClue(label, "languageTest", "choice") || filledShare < 0.5) return FIT.possible;
  if (hasClue(label, "rank")) return FIT.byHeader + 1;
  if (named) return FIT.byHeader + (hasClue(label, "background") ? 0 : 0.5);
  return isSerial || hasClue(label, "background", "number") ? FIT.possible : FIT.byContent;
}

function programmeFit({ label, content, isUnique }: Profile): number {
  if (content !== "text" || hasClue(label, "notes", "minimum")) return FIT.none;
  if (hasClue(label, "programme")) return FIT.byHeader + (isUnique ? 1 : 0);
  if (hasClue(label, "background", "otherPerson")) return FIT.possible;
  return isUnique ? FIT.byContent + (hasClue(label, "name") ? 1 : 0) : FIT.possible;
}

function placesFit(profile: Profile): number {
  const { label, content, isSerial, numbers } = profile;
  if (hasClue(label, "places") && !hasClue(label, "minimum") && numbers.length > 0) return FIT.byHeader;
  if (content !== "number" || !holdsCounts(profile) || holdsYears(profile)) return FIT.none;
  const isOther = hasClue(label, "background", "minimum", "languageTest", "score", "rank", "number");
  return isOther || (isSerial && numbers.length > 3) || profile.filledShare < 0.8 ? FIT.possible : FIT.byContent;
}

function turnFit(profile: Profile): number {
  if (!holdsPlaces(profile)) return FIT.none;
  return hasClue(profile.label, "choice", "rank") ? FIT.byHeader : FIT.byContent;
}

function speedFit({ content }: Profile): number {
  return content === "number" ? FIT.possible : FIT.none;
}

const FITS: Record<Slot | "order", (profile: Profile) => number> = {
  id: idFit,
  category: categoryFit,
  order: orderFit,
  speed: speedFit,
  programme: programmeFit,
  places: placesFit,
  choiceId: idFit,
  choiceOrder: turnFit,
  rankingProgramme: programmeFit,
  rankingRank: turnFit,
  rankingId: idFit,
};

/** Headers that have another use. Undefined stands for a use that has no column yet. */
export type Taken = (string | undefined)[];

export type Candidate = Profile & { fit: number };

/** The columns that could serve, the likeliest first. */
export function candidatesFor(table: Table, slot: Slot | "order", taken: (string | undefined)[] = []): Candidate[] {
  const takenNames = taken.filter((name) => name !== undefined);
  return profilesOf(table)
    .filter(({ name }) => !includesName(takenNames, name))
    .map((profile) => ({ ...profile, fit: FITS[slot](profile) }))
    .filter(({ fit }) => fit > FIT.none)
    .sort((a, b) => b.fit - a.fit);
}

/** Undefined unless some column fits at least as well as `atLeast`. */
export function bestFor(
  table: Table,
  slot: Slot | "order",
  taken: (string | undefined)[] = [],
  atLeast: number = FIT.byContent,
): Candidate | undefined {
  return candidatesFor(table, slot, taken).find(({ fit }) => fit >= atLeast);
}

export function usualDirection(header: string): SortColumn["best"] {
  return isKind(header, "rank") || hasClue(header, "rank") ? "lowest" : "highest";
}

/** A form's last column of times is when it was sent. Times that could be read two ways are left to the order of rows. */
function responseTime(table: Table): string | undefined {
  const isTime = ({ label, column }: Profile): boolean =>
    hasClue(label, "time") &&
    !hasClue(label, "background") &&
    table.rows.every((row) => dateIn(table.cell(row, column)) !== undefined);
  return profilesOf(table).findLast(isTime)?.name;
}

/** The offer to keep each person's latest response, where rows are responses. */
export function latestAnswers(table: Table, setup: Setup, personColumn: number): Decision[] {
  if (setup.layout === "columns" || setup.rowPerChoice || setup.latest) return [];
  return [{ kind: "latest", person: table.names[personColumn], time: responseTime(table) }];
}
