// What a programme may ask of an applicant. Whatever depends on the kind of a criterion is a table with an entry for
// each kind, so the compiler lists every place where a new kind must be filled in.

/** What a criterion can ask about an applicant. */
export interface Credentials {
  id: string;
  categories: string[];
  /** Her value in a column that some criterion names; undefined where it is blank. */
  valueIn(column: string): number | undefined;
}

export interface Minimum {
  column: string;
  minimum: number;
}

export type Criterion =
  | { kind: "excluded"; ids: ReadonlySet<string> }
  | { kind: "allowed"; categories: ReadonlySet<string> }
  /** Meeting one of the alternatives is enough. */
  | { kind: "minimum"; alternatives: Minimum[] }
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

/** An applicant is told what bars her in this order. */
const IS_MET: ByKind<boolean, Credentials> = {
  excluded: ({ ids }, { id }) => !ids.has(id),
  allowed: ({ categories }, applicant) => applicant.categories.some((name) => categories.has(name)),
  minimum: ({ alternatives }, applicant) =>
    alternatives.some(({ column, minimum }) => (applicant.valueIn(column) ?? -Infinity) >= minimum),
  ranking: ({ ids }, { id }) => ids.has(id),
};

/** The roster columns whose values it tests. These are read, fingerprinted and frozen for every applicant. */
const COLUMNS: ByKind<string[]> = {
  excluded: () => [],
  allowed: () => [],
  minimum: ({ alternatives }) => alternatives.map(({ column }) => column),
  ranking: () => [],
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

/** Each once. */
export function columnsTestedBy(criteria: Criterion[]): string[] {
  return [...new Set(criteria.flatMap((criterion) => answerFor(criterion, COLUMNS, undefined)))];
}

export function allCriteria(programmes: Conditions[]): Criterion[] {
  return programmes.flatMap(({ criteria }) => criteria);
}

export function ownRanking({ criteria }: Conditions): ReadonlySet<string> | undefined {
  return criteria.find((criterion) => criterion.kind === "ranking")?.ids;
}
