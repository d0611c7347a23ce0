import type { Area } from "../common/address.ts";
import { groupBy } from "../common/collections.ts";
import type { LetterWording } from "../common/letter-wording.ts";
import type { CapacityRule } from "../engine/groups/capacities.ts";
import type { CriterionKind } from "../engine/placement/criteria.ts";
import type { Protocol, Statistic } from "../engine/problem.ts";

// A setup says how a workbook is read. Columns go by their headers, so that inserting or moving one changes nothing.

/** One row per applicant; one ranked column of ids per category; or one column of ranks per category. */
export const LAYOUTS = ["rows", "columns", "rank-columns"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** What the ranges of a round are for. */
export const ROLES = [
  "roster",
  "capacities",
  "weights",
  "statisticWeights",
  "programmes",
  "choices",
  "rankings",
  "budget",
] as const;
export type Role = (typeof ROLES)[number];

/** The tables that may stand in several ranges. */
export type PartedRole = Extract<Role, "roster" | "programmes">;

export function isParted(role: Role): role is PartedRole {
  return role === "roster" || role === "programmes";
}

/**
 * A range goes by its role. A table in several parts goes on with "roster2", "roster3" and so on.
 * A table that is set aside is not read, but keeps a range that it touches from growing into it.
 */
export type RangeName = Role | `${PartedRole | "aside"}${number}`;
export type Areas = Partial<Record<RangeName, Area>>;

export function isRangeName(name: unknown): name is RangeName {
  return ROLES.some((role) => role === name) || /^(roster|programmes|aside)\d+$/.test(String(name));
}

/** Undefined for a range that is set aside. */
export function roleOf(range: RangeName): Role | undefined {
  const stem = range.replace(/\d+$/, "");
  return ROLES.find((role) => role === stem);
}

/** By role, and the parts of one role by their numbers. */
export function rangesIn(areas: Areas): [RangeName, Area][] {
  const given = Object.entries(areas).filter(([, area]) => area) as [RangeName, Area][];
  const byRole = groupBy(given, ([range]) => roleOf(range));
  const numberOf = ([range]: [RangeName, Area]): number => Number(range.replace(/^\D+/, ""));
  return [...ROLES, undefined].flatMap((role) => (byRole.get(role) ?? []).sort((a, b) => numberOf(a) - numberOf(b)));
}

export function areasIn(areas: Areas): Area[] {
  return rangesIn(areas).map(([, area]) => area);
}

export function partsOf(role: PartedRole, areas: Areas): [RangeName, Area][] {
  return rangesIn(areas).filter(([range]) => roleOf(range) === role);
}

export interface SortColumn {
  header: string;
  best: "lowest" | "highest";
}

/** Where categories come from if no column holds them: each part's sheet name, or the title above each block. */
export const CATEGORY_SOURCES = ["sheet", "title"] as const;
export type CategorySource = (typeof CATEGORY_SOURCES)[number];

/** What the user says that one text in one column means. */
export interface Meaning {
  header: string;
  text: string;
  withdrawn: boolean;
}

/** Applicants with this text in this column are not eligible, and programmes with it are closed. It may be blank. */
export interface LeaveOutRule {
  header: string;
  text: string;
}

/** A text that is read as if `means` had been typed in its place. A blank `means` is a blank cell. */
export interface TextMeaning {
  /** Of any table. Missing for every column. */
  column?: string;
  text: string;
  means: string;
}

/** What the user can say of applicants who stand under a title, or are struck through. */
export const PARTICIPATIONS = ["taking-part", "not-eligible", "withdrawn"] as const;
export type Participation = (typeof PARTICIPATIONS)[number];

export const PROGRAMME_STATES = ["open", "closed"] as const;
export type ProgrammeState = (typeof PROGRAMME_STATES)[number];

/** Results that are asked about, until the user says that she means them. */
export const ODD_RESULTS = ["one-group", "many-seats", "group-names", "ditto-marks"] as const;
export type OddResult = (typeof ODD_RESULTS)[number];

/** Columns that name programmes, best first; a column of numbers per programme; or a row per choice. */
export const CHOICE_SHAPES = ["columns", "programme-columns", "rows"] as const;
export type ChoiceShape = (typeof CHOICE_SHAPES)[number];

/** A column of the programmes holds criteria of one kind, requirements in words, or ticks for the category that heads it. */
export type CriterionUse = CriterionKind | "requirements" | "closed-if";

/** Whether the setup must say which roster column it is for. The pane offers the uses in this order. */
const NAMES_A_COLUMN = {
  minimum: true,
  maximum: true,
  "one-of": true,
  "none-of": true,
  requirements: false,
  allowed: false,
  "closed-if": false,
  excluded: false,
  ranking: false,
} as const satisfies Record<CriterionUse, boolean>;

export const CRITERION_USES = Object.keys(NAMES_A_COLUMN) as CriterionUse[];
export type ColumnUse = {
  [Use in CriterionUse]: (typeof NAMES_A_COLUMN)[Use] extends true ? Use : never;
}[CriterionUse];

export function namesAColumn(use: CriterionUse): use is ColumnUse {
  return NAMES_A_COLUMN[use];
}

export function isList(use: CriterionUse): use is "one-of" | "none-of" {
  return use === "one-of" || use === "none-of";
}

export interface CriterionColumn {
  header: string;
  use: CriterionUse;
  /**
   * If its use names a column: the roster columns that it is for, of which one is enough.
   * A list is for one column, or for none if it lists categories.
   */
  of?: string[];
  /** For "closed-if": the text that closes a programme to the category. A blank cell does, if it is missing. */
  mark?: string;
}

/** A header that stands, in a further part of a table, for one of the first part's. */
export interface SameColumn {
  header: string;
  as: string;
}

export interface ProgrammeColumns {
  twoHeaderRows?: boolean;
  sameColumns?: SameColumn[];
  name?: string;
  places?: string;
  criteria: CriterionColumn[];
  /** Formats 1 and 2 let a column of allowed categories override those before it. Their rounds are read so for ever. */
  lastAllowedOnly?: boolean;
}

export interface RankingColumns {
  programme?: string;
  rank?: string;
  id?: string;
}

/** Format 1 did not store the last three. While one is missing, `recognise/format-1.ts` supplies it. */
export interface PlacementSetup {
  /** The highest is best unless it says otherwise. */
  scores: { header: string; weight: string; best?: SortColumn["best"] }[];
  /** She has said that no score is to count inside a group, so she is not asked again. */
  withoutScores?: boolean;
  /** In the table of choices if there is one, and otherwise in the roster. */
  choiceColumns: string[];
  /** "columns" if missing. */
  choiceShape?: ChoiceShape;
  /** With a column per programme: which number marks her favourite. The lowest if missing. */
  choiceBest?: SortColumn["best"];
  /** With a row per choice: the column that numbers them. Without one, the order of rows counts. */
  choiceOrder?: string;
  /** Roster columns, such as TOEFL and IELTS, of whose minimums one is enough. */
  either?: string[];
  programmes?: ProgrammeColumns;
  choiceTable?: { id?: string; twoHeaderRows?: boolean };
  rankings?: RankingColumns;
  /** Never saved. After offers, choices may still name a programme whose row has been deleted or renamed. */
  formerProgrammes?: string[];
}

/** What the table of weights may say of a category besides its weight. */
export const BOUNDS = ["minimum", "maximum", "size"] as const;
export type Bound = (typeof BOUNDS)[number];

/** The roster's columns that say whom to write to. One that is missing is found by its header. */
export interface ContactColumns {
  name?: string;
  email?: string;
}

export interface Setup {
  layout: Layout;
  /** The roster starts with an applicant, and its columns go by their letters: "[A]". */
  noHeader?: boolean;
  twoHeaderRows?: boolean;
  id?: string;
  category?: string;
  categoryFrom?: CategorySource;
  /** Everyone is in one category, of this name. */
  soleCategory?: string;
  /** The rank or score, then any tie-break columns. */
  order: SortColumn[];
  /** Everyone in a category is tied. */
  unranked?: boolean;
  /** For "rank-columns": the headers that are categories. */
  rankColumns: string[];
  /** For "columns": the ranks beside the lists, if their header does not say so. */
  listRanks?: string;
  sameColumns?: SameColumn[];
  /** An applicant has a row for each of her choices. */
  rowPerChoice?: boolean;
  carry: string[];
  status?: string;
  leaveOut?: LeaveOutRule[];
  /** A status such as Disqualified is a withdrawal, as it was in formats 1 and 2. */
  ineligibleIsWithdrawn?: boolean;
  /** A merged cell other than a category counts for its first row alone, as it did in formats 1 and 2. */
  mergesInFirstRow?: boolean;
  /** The headings and sheets whose programmes are closed. */
  closedParts?: string[];
  blocks?: { title: string; as: Participation }[];
  struckRows?: Participation;
  struckProgrammes?: ProgrammeState;
  meant?: OddResult[];
  meanings?: Meaning[];
  readAs?: TextMeaning[];
  /** The headers that the user has said hold the ids in a table of replies, the latest last. Each form has its own. */
  replyIds?: string[];
  /** The tables that she said so of, as `keyOfColumnIn` gives them. */
  replyIdsSeenIn?: string[];
  /** The headers that hold the replies themselves, the latest last. */
  replyColumns?: string[];
  /** Of rows that agree in `person`, only the latest counts: by `time`, or else the lowest on the sheet. */
  latest?: { person: string; time?: string };
  /** Ids that look like another applicant's, but that the user says are someone else's. */
  distinctIds?: string[];
  speed?: string;
  tieBreaker?: SortColumn;
  protocol: Protocol;
  statistic?: Statistic;
  /** The roster's column of tiers. Lower goes first, and words get their numbers from meanings. */
  tier?: string;
  /** Those whose rank or score is worse than this are never seated. The value itself passes. A text is a grade. */
  threshold?: number | string;
  /** The roster's column of costs. With it, the range "budget" takes the place of capacities. */
  cost?: string;
  /** Headers in the range "weights", which then needs no weights. A blank cell asks nothing. */
  bounds?: Partial<Record<Bound, string>>;
  /** Never saved. The groups are frozen, so rules that today's cells could not meet stop nothing. */
  isAfterOffers?: boolean;
  /** Without it, capacities come from cells. */
  capacityRule?: { rule: CapacityRule; groups?: number };
  /** The capacity cells were made to seat everyone, when there were this many applicants. */
  seatsMadeFor?: number;
  /** The last group grows until everyone has a seat. */
  seatEveryone?: boolean;
  explanations: boolean;
  contacts?: ContactColumns;
  letters?: LetterWording;
  placement?: PlacementSetup;
  /** The user has turned placement off, so programmes and choices that go unused are no surprise. */
  groupsOnly?: boolean;
  /** Headers whose use the user has chosen or confirmed, so that she is not asked again. */
  confirmed?: string[];
  /** Headers and sheets that she has said play no part. */
  ignored?: string[];
  /** Present once she has confirmed the reading: digests of all that was on its checklist then. */
  seen?: string[];
  /** The warnings that she has accepted, as `accepted.ts` names them. */
  accepted?: string[];
}

export const EMPTY_SETUP: Setup = {
  layout: "rows",
  order: [],
  rankColumns: [],
  carry: [],
  protocol: "proportional",
  explanations: false,
};

/** A setup with the ranges that it reads. */
export interface Plan {
  setup: Setup;
  areas: Areas;
  /** Ranges that were chosen once, and have since been deleted. */
  lost: RangeName[];
  /** For the next step to log: new ids and programme names, each with the one that it corrects, if any. */
  corrections?: { from?: string; to: string }[];
}

export function namesBounds({ bounds }: Pick<Setup, "bounds">): boolean {
  return BOUNDS.some((bound) => bounds?.[bound] !== undefined);
}

/** Either half of a budget turns it on, so that the other is asked for. */
export function hasBudget({ setup, areas, lost }: Plan): boolean {
  return setup.cost !== undefined || areas.budget !== undefined || lost.includes("budget");
}
