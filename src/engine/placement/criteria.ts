// What a programme may ask of an applicant. Whatever depends on the kind of a criterion is a table with an entry for
// each kind, so the compiler lists every place where a new kind must be filled in.

/** Texts as they were written, each under a key that all its spellings share. */
export type Terms = ReadonlyMap<string, string>;

/** Stands for the column where a list is of categories, which need not come from one. */
export const CATEGORIES = "";

/** What a criterion can ask about an applicant. */
export interface Credentials {
  id: string;
  categories: string[];
  /** Her value in a column that some criterion names; undefined where it is blank. */
  valueIn(column: string): number | undefined;
  /** What her cell says, where her value is what that text was said to mean. */
  textIn?(column: string): string | undefined;
  /** What she has in a column that some list is matched against; nothing where it is blank. */
  termsIn(column: string): Terms;
}

export interface Measure {
  column: string;
  /** If the column holds levels such as B2: their names, worst first. Its values then count them from 1. */
  levels?: readonly string[];
  /** If it holds grades such as B+: the number that each was given. */
  grades?: readonly { text: string; value: number }[];
}

export interface Minimum extends Measure {
  minimum: number;
}

export interface Maximum extends Measure {
  maximum: number;
}

export type Criterion =
  | { kind: "excluded"; ids: ReadonlySet<string> }
  | { kind: "allowed"; categories: ReadonlySet<string> }
  /** Meeting one of the alternatives is enough. */
  | { kind: "minimum"; alternatives: Minimum[] }
  | { kind: "maximum"; alternatives: Maximum[] }
  | { kind: "one-of"; column: string; terms: Terms }
  | { kind: "none-of"; column: string; terms: Terms }
  /** Best first. It bars anyone whom it does not list, and takes the place of the overall order. */
  | { kind: "ranking"; ids: ReadonlySet<string> };

export interface Conditions {
  /** She must meet them all. */
  criteria: Criterion[];
}

export type CriterionKind = Criterion["kind"];
export type CriterionOf<Kind extends CriterionKind> = Extract<Criterion, { kind: Kind }>;

/** How to answer one question about each kind of criterion. */
export type ByKind<Answer, Given = void> = {
  [Kind in CriterionKind]: (criterion: CriterionOf<Kind>, given: Given) => Answer;
};

export function answerFor<Answer, Given>(criterion: Criterion, table: ByKind<Answer, Given>, given: Given): Answer {
  // The compiler cannot see that the entry and the criterion are of one kind.
  const entry = table[criterion.kind] as (criterion: Criterion, given: Given) => Answer;
  return entry(criterion, given);
}

/** In the order in which a table lists their kinds. Those of one kind keep their order. */
export function inOrderOf(table: Record<CriterionKind, unknown>, criteria: Criterion[]): Criterion[] {
  if (criteria.length < 2) return criteria;
  return Object.keys(table).flatMap((kind) => criteria.filter((criterion) => criterion.kind === kind));
}

export function ofKind<Kind extends CriterionKind>(kind: Kind, criteria: Criterion[]): CriterionOf<Kind>[] {
  return criteria.filter((criterion): criterion is CriterionOf<Kind> => criterion.kind === kind);
}

function hasAny(applicant: Credentials, { column, terms }: CriterionOf<"one-of" | "none-of">): boolean {
  return [...applicant.termsIn(column).keys()].some((key) => terms.has(key));
}

/** An applicant is told what bars her in this order. Her blank meets nothing but "none-of". */
const IS_MET: ByKind<boolean, Credentials> = {
  excluded: ({ ids }, { id }) => !ids.has(id),
  allowed: ({ categories }, applicant) => applicant.categories.some((name) => categories.has(name)),
  "one-of": (criterion, applicant) => hasAny(applicant, criterion),
  "none-of": (criterion, applicant) => !hasAny(applicant, criterion),
  minimum: ({ alternatives }, applicant) =>
    alternatives.some(({ column, minimum }) => (applicant.valueIn(column) ?? -Infinity) >= minimum),
  maximum: ({ alternatives }, applicant) =>
    alternatives.some(({ column, maximum }) => (applicant.valueIn(column) ?? Infinity) <= maximum),
  ranking: ({ ids }, { id }) => ids.has(id),
};

/** The roster columns that it tests. These are read, fingerprinted and frozen for every applicant. */
const COLUMNS: ByKind<{ measured?: Measure[]; matched?: string }> = {
  excluded: () => ({}),
  allowed: () => ({}),
  "one-of": ({ column }) => ({ matched: column }),
  "none-of": ({ column }) => ({ matched: column }),
  minimum: ({ alternatives }) => ({ measured: alternatives }),
  maximum: ({ alternatives }) => ({ measured: alternatives }),
  ranking: () => ({}),
};

export function meets(applicant: Credentials, criterion: Criterion): boolean {
  return answerFor(criterion, IS_MET, applicant);
}

export function isEligible(applicant: Credentials, { criteria }: Conditions): boolean {
  return criteria.every((criterion) => meets(applicant, criterion));
}

/** Everything that bars her from a programme. */
export function unmetCriteria(applicant: Credentials, { criteria }: Conditions): Criterion[] {
  const unmet = criteria.filter((criterion) => !meets(applicant, criterion));
  return inOrderOf(IS_MET, unmet);
}

/** The columns that are compared with a minimum or maximum, each once. */
export function measuresIn(criteria: Criterion[]): Measure[] {
  const measures = criteria.flatMap((criterion) => answerFor(criterion, COLUMNS, undefined).measured ?? []);
  return [...new Map(measures.map((measure) => [measure.column, measure])).values()];
}

/** The columns that are matched against a list, each once. `CATEGORIES` may be among them. */
export function columnsMatchedBy(criteria: Criterion[]): string[] {
  return [...new Set(criteria.flatMap((criterion) => answerFor(criterion, COLUMNS, undefined).matched ?? []))];
}

/** The roster columns of both sorts, each once. */
export function columnsTestedBy(criteria: Criterion[]): string[] {
  const matched = columnsMatchedBy(criteria).filter((column) => column !== CATEGORIES);
  return [...new Set([...measuresIn(criteria).map(({ column }) => column), ...matched])];
}

/** A value as people write it: B2, and not 4. */
export function asWritten(value: number, { levels }: Measure): string | number {
  return levels ? levels[value - 1] : value;
}

export function ownValue(applicant: Credentials, measure: Measure): string | number | undefined {
  const value = applicant.valueIn(measure.column);
  return value === undefined ? undefined : asWritten(value, measure);
}

export function allCriteria(programmes: Conditions[]): Criterion[] {
  return programmes.flatMap(({ criteria }) => criteria);
}

export function ownRanking({ criteria }: Conditions): ReadonlySet<string> | undefined {
  return criteria.find((criterion) => criterion.kind === "ranking")?.ids;
}

/** With each applicant whom they list under another id. */
export function criteriaNamed(criteria: Criterion[], name: (id: string) => string): Criterion[] {
  return criteria.map((criterion) =>
    "ids" in criterion ? { ...criterion, ids: new Set(Array.from(criterion.ids, name)) } : criterion,
  );
}
