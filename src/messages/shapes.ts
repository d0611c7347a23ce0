// What some messages are made from. They are spelled out here because messages import nothing else of ours.

/** Why a row is left out: `text` stands under `header`, or is the title above it, or it is struck through. */
export interface Ground {
  by: "column" | "title" | "strike";
  header: string;
  text: string;
}

export interface Tally {
  applicants: number;
  groups: number;
  withdrawn: number;
  leftOut?: number;
  missed: number;
  tied: number;
  tiedInOrder: number;
  placed?: number;
  undrawn?: { inLottery: number; yetToMiss: number };
}

/** The settings that are named when they change after offers. */
export type FrozenRule =
  "budget" | "cost" | "tier" | "threshold" | "minimum" | "maximum" | "size" | "speed" | "tieBreaker";

export interface SeasonTally {
  offers: number;
  accepted: number;
  /** Still in, with no offer. */
  waiting: number;
  left: number;
  lapsed?: number;
  vacant: number;
  /** Programmes that hold more than their places. */
  over: number;
}

/** With no columns, it holds in all. A blank `means` is a blank cell. */
export interface ListedMeaning {
  columns: string[];
  text: string;
  means: string;
}

export interface Confirmation {
  beacon?: { round: number; due: string; isDrawn: boolean; isNeeded: boolean; hasAnnouncedInputs: boolean };
  /** Whether the verifier gave the fingerprint of the inputs as they are. */
  hasAnnouncedFingerprint: boolean;
  inputs: string;
  result: string;
  seed?: string;
  draws: number;
  edits: number;
  renamings: number;
  meanings: ListedMeaning[];
  /** Those that were checked, by name. */
  resultSheets: string[];
  inputSheets: string[];
  /** A reader may see something other than what was checked. */
  hasWarnings: boolean;
  /** The version whose sentences stand on the sheets, if they are not this version's. */
  wordedBy?: string;
}

export interface Seated {
  id: string;
  group: number;
  cell: string;
}

/** The group is missing for the chance of getting none. */
export interface ChanceOf {
  chance: string;
  group: string | undefined;
}

/** With no category, everyone is in hers. With a tier, the figures count that tier alone. */
export interface OwnRank {
  category: string | undefined;
  tier?: string;
  first: number;
  last: number;
  size: number;
}

/** The choices that she did not get, by the reason. */
export type WhyNot = Record<"full" | "noPlaces" | "ineligible", string[]>;

/** What set her turn for a place. */
export interface TurnFactors {
  hasTier: boolean;
  rank: OwnRank | "ranks" | "speed" | undefined;
  scores: string[];
  tie: { tieBreaker: string | undefined } | undefined;
}

export interface OwnScore {
  column: string;
  weight: string;
  /** Or the text that stands for it, such as B+. */
  value: number | string;
  best?: "lowest";
}

/** A minimum or maximum, with the applicant's own value. Either may be a level such as B2. */
export interface OwnBound {
  column: string;
  bound: string | number;
  value: string | number | undefined;
}

export interface OwnTerms {
  column: string;
  wanted: string[];
  own: string[];
}

/** A second cell that a finding refers to. */
export interface OtherCell {
  sheet: string;
  row: number;
  column: number;
}

/** A finding that another one gives as its reason. */
export interface OtherFinding {
  code: string;
  facts: object;
}

/** What a finding's message may ask of the one who tells it. */
export interface Teller {
  /** "B7" on a sheet, and "row 7" in a formula's argument. */
  nameOf: (cell: OtherCell) => string;
  sentenceOf: (finding: OtherFinding) => string;
}

/** A question, and the same followed by how the workbook is read until it is answered. */
export interface Asked {
  question: string;
  inFull: string;
}

/** The user's own header, or else what the cells are. */
export type ColumnName = string | { term: "category" | "capacity" | "weight" | "budget" };

/** Something that the office did, and not the rule. */
export interface ByHand {
  kind: "decision" | "takenBack" | "corrected" | "rejoined" | "reopened";
  id?: string;
  programme?: string;
  reason: string;
}

export type Violated =
  | { rule: "capacity"; group: number; capacity: number; cells: string[] }
  | { rule: "waste"; group: number; vacant: number; later: Seated }
  | { rule: "barred" | "over-budget" | "under-budget"; applicant: Seated }
  | { rule: "priority" | "position"; ahead: Seated; behind: Seated };

export type LetterPurpose = "rank" | "group" | "order";
export type StatisticName = "average" | "weighted" | "max" | "min" | "median";

/** The first few, with an ellipsis for the rest. */
export function someOf(items: readonly (string | number)[], most: number, separator = ", "): string {
  return [...items.slice(0, most), ...(items.length > most ? ["…"] : [])].join(separator);
}

export function figure(value: number): string {
  return value.toLocaleString("en");
}

/** Whether an applicant is among a category's first so many. "shared" if a shared rank lies across that line. */
export type Among = "yes" | "no" | "shared";

/** `column` is blank where ranks have no one column. */
export interface OwnThreshold {
  column: string;
  value: number | string;
  best: "lowest" | "highest";
}

/** What a position is made from. */
export interface PositionRule {
  /** What is taken from the rank. */
  headStart: number;
  divisor: "none" | "size" | "sizeLessOne";
  byWeight: boolean;
}
