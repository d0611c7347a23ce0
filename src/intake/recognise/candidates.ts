import type { Decision, Slot } from "../decisions.ts";
import type { SortColumn } from "../setup.ts";
import type { Table } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import { isKind } from "../vocabulary.ts";
import { hasClue } from "./clues.ts";
import {
  holdsCounts,
  holdsGrades,
  holdsRanks,
  holdsSmallNumbers,
  holdsYears,
  isCoded,
  profilesOf,
  type Profile,
} from "./profile.ts";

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

// Finer grades within those, which only put the candidates for one use in order.

export const ID_FIT = {
  personId: FIT.byHeader + 2,
  codeHeadedAsNumber: FIT.byHeader + 1,
  code: FIT.byContent + 1.5,
  email: FIT.byContent + 1,
  name: FIT.byContent + 0.5,
  smallNumber: FIT.byContent + 0.25,
};
export const CATEGORY_FIT = { facultyName: FIT.byHeader + 1, facultyCode: FIT.byHeader + 0.5 };
const ORDER_FIT = { rank: FIT.byHeader + 1, score: FIT.byHeader + 0.5 };
const PROGRAMME_FIT = { headedAndUnique: FIT.byHeader + 1, headedAsName: FIT.byContent + 1 };

/** The share of a column's rows that must be filled before it is proposed for a use. */
const LEAST_FILLED = { id: 0.8, category: 0.9, order: 0.5, places: 0.8 };
/** Categories repeat, so at most this share of a column's texts are distinct. */
const MOST_DISTINCT_CATEGORIES = 0.7;
/** Up to this many programmes may have 1, 2, 3 places by chance. */
const LONGEST_CHANCE_SERIES = 3;

const MOST_TIERS = 12;
const TIER_HEADER = /\btier|urgen|sibling|repeater|triage|緊急|優先区分|兄弟|きょうだい/i;
const COST_HEADER = /\bcost|amount|requested|budget|金額|申請額|費用|予算/i;

function idFit(profile: Profile): number {
  const { label, content, numbers, isUnique, isSerial, filledShare } = profile;
  if (content === "blank" || content === "date" || !numbers.every(Number.isInteger)) return FIT.none;
  const isEmail = content === "email";
  if (!isEmail && hasClue(label, "personId")) return ID_FIT.personId;
  if (!isEmail && hasClue(label, "background", "otherPerson", "notes", "choice")) return FIT.none;
  const isSmall = holdsSmallNumbers(profile);
  if (isSmall && hasClue(label, "rank", "score", "grade", "languageTest", "places")) return FIT.none;

  const isCode = isCoded(profile) && !isEmail && !isSmall;
  const headedAsNumber = hasClue(label, "number") && !hasClue(label, "faculty", "department", "programme");
  const tellsEveryoneApart = isUnique && filledShare >= LEAST_FILLED.id;
  if (!tellsEveryoneApart) return isCode || headedAsNumber ? FIT.possible : FIT.none;
  if (isCode) return headedAsNumber ? ID_FIT.codeHeadedAsNumber : ID_FIT.code;
  if (isEmail) return hasClue(label, "otherPerson") ? FIT.none : ID_FIT.email;
  if (content === "text") return hasClue(label, "name") ? ID_FIT.name : FIT.byContent;
  return isSerial || headedAsNumber ? ID_FIT.smallNumber : FIT.possible;
}

function categoryFit(profile: Profile): number {
  const { label, content, texts, distinct, filledShare } = profile;
  const isText = content === "text";
  if (!isText && !holdsCounts(profile)) return FIT.none;
  if (hasClue(label, "status", "notes", "choice", "rank", "score", "email", "otherPerson", "personId")) return FIT.none;
  if (hasClue(label, "faculty")) return isText ? CATEGORY_FIT.facultyName : CATEGORY_FIT.facultyCode;
  if (texts.every((text) => YES_OR_NO.test(text)) || hasClue(label, "background")) return FIT.none;
  if (isText && hasClue(label, "department")) return FIT.byHeader;
  if (distinct > MOST_DISTINCT_CATEGORIES * texts.length) return FIT.none;
  const splitsEveryone = isText && distinct > 1 && filledShare >= LEAST_FILLED.category;
  return splitsEveryone && !texts.some((text) => hasClue(text, "withdrawn")) ? FIT.byContent : FIT.possible;
}

function orderFit(profile: Profile): number {
  const { label, content, isSerial, filledShare } = profile;
  const headedAsOrder = hasClue(label, "rank", "score", "grade");
  if (content !== "number")
    return content === "text" && (headedAsOrder || holdsGrades(profile)) ? FIT.possible : FIT.none;
  if (hasClue(label, "personId") || holdsYears(profile)) return FIT.none;
  if (hasClue(label, "languageTest", "choice") || filledShare < LEAST_FILLED.order) return FIT.possible;
  if (hasClue(label, "rank")) return ORDER_FIT.rank;
  if (headedAsOrder) return hasClue(label, "background") ? FIT.byHeader : ORDER_FIT.score;
  return isSerial || hasClue(label, "background", "number") ? FIT.possible : FIT.byContent;
}

function programmeFit({ label, content, isUnique }: Profile): number {
  if (content !== "text" || hasClue(label, "notes", "minimum")) return FIT.none;
  if (hasClue(label, "programme")) return isUnique ? PROGRAMME_FIT.headedAndUnique : FIT.byHeader;
  if (!isUnique || hasClue(label, "background", "otherPerson")) return FIT.possible;
  return hasClue(label, "name") ? PROGRAMME_FIT.headedAsName : FIT.byContent;
}

function placesFit(profile: Profile): number {
  const { label, isSerial, numbers, filledShare } = profile;
  const headedAsPlaces = hasClue(label, "places") && !hasClue(label, "minimum");
  if (headedAsPlaces && numbers.length > 0) return FIT.byHeader;
  if (!holdsCounts(profile) || holdsYears(profile)) return FIT.none;
  if (hasClue(label, "background", "minimum", "languageTest", "score", "rank", "number")) return FIT.possible;
  const numbersTheRows = isSerial && numbers.length > LONGEST_CHANCE_SERIES;
  return numbersTheRows || filledShare < LEAST_FILLED.places ? FIT.possible : FIT.byContent;
}

function turnFit(profile: Profile): number {
  if (!holdsRanks(profile)) return FIT.none;
  return hasClue(profile.label, "choice", "rank") ? FIT.byHeader : FIT.byContent;
}

function speedFit({ content }: Profile): number {
  return content === "number" ? FIT.possible : FIT.none;
}

/** Neither is ever proposed. These only say which columns are worth offering. */
function tierFit({ label, content, distinct }: Profile): number {
  if (content === "blank" || distinct > MOST_TIERS) return FIT.none;
  return TIER_HEADER.test(label) ? FIT.byHeader : FIT.possible;
}

function costFit({ label, content }: Profile): number {
  if (content !== "blank" && COST_HEADER.test(label)) return FIT.byHeader;
  return content === "number" ? FIT.possible : FIT.none;
}

const FITS: Record<Slot | "order", (profile: Profile) => number> = {
  id: idFit,
  category: categoryFit,
  order: orderFit,
  speed: speedFit,
  tier: tierFit,
  cost: costFit,
  programme: programmeFit,
  places: placesFit,
  choiceId: idFit,
  choiceOrder: turnFit,
  rankingProgramme: programmeFit,
  rankingRank: turnFit,
  rankingId: idFit,
};

export function isHeadedAs(profile: Profile, slot: Slot): boolean {
  return FITS[slot](profile) >= FIT.byHeader;
}

/** Headers that have another use. Undefined stands for a use that has no column yet. */
export type Taken = (string | undefined)[];

type Candidate = Profile & { fit: number };

/** The columns that could serve, the likeliest first. */
export function candidatesFor(table: Table, slot: Slot | "order", taken: Taken = []): Candidate[] {
  return profilesOf(table)
    .filter(({ name }) => !includesName(taken, name))
    .map((profile) => ({ ...profile, fit: FITS[slot](profile) }))
    .filter(({ fit }) => fit > FIT.none)
    .sort((a, b) => b.fit - a.fit);
}

/** Undefined unless some column fits at least as well as `atLeast`. */
export function bestFor(
  table: Table,
  slot: Slot | "order",
  taken: Taken = [],
  atLeast: number = FIT.byContent,
): Candidate | undefined {
  return candidatesFor(table, slot, taken).find(({ fit }) => fit >= atLeast);
}

export function usualDirection(header: string): SortColumn["best"] {
  return isKind(header, "rank") || hasClue(header, "rank") ? "lowest" : "highest";
}

export function bothDirections(header: string, likelier: SortColumn["best"]): Extract<Decision, { kind: "order" }>[] {
  return [
    { kind: "order", header, best: likelier },
    { kind: "order", header, best: likelier === "highest" ? "lowest" : "highest" },
  ];
}

/** "GPA rank" is a rank. */
const RANK_BY_SCORE = /^(?!.*percent).*(rank|順位)$/i;

/** Undefined if the header says neither, or both, as "Ranking points" does. */
export function bestEndUnder(header: string): SortColumn["best"] | undefined {
  const saysRank = isKind(header, "rank") || hasClue(header, "rank");
  const saysScore = hasClue(header, "score") && !RANK_BY_SCORE.test(header);
  if (saysRank === saysScore) return undefined;
  return saysRank ? "lowest" : "highest";
}
