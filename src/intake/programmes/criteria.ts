import type { CellRef } from "../../common/address.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import { ofKind, type Criterion } from "../../engine/placement/criteria.ts";
import type { Findings } from "../findings.ts";
import type { Table } from "../table.ts";
import { levelIn } from "../values/levels.ts";
import { includesName, NameList, spacedWords } from "../values/spellings.ts";

// Reading the minimums and maximums that programmes set, such as "GPA >= 3; IELTS 6.5 / English B2; Age <= 25".

// Criteria are data: they are matched against these few patterns and never evaluated.
const EITHER = /\s+or\s+|\s*(?:または|又は|もしくは)\s*/i;
export const EITHER_OR_SLASH = new RegExp(`${EITHER.source}|/`, "i");
/** After a number, so that neither a column's name nor "3.0/4.0" is cut. */
const EITHER_AFTER_NUMBER =
  /(?<=\d\+?|以上)(?:\s*[/|]\s*|\s+(?:oder|ou|o|of|или)\s+|\s*(?:或者?|또는|か)\s*)(?=\p{L})/iu;
const BOTH = /\s*[;\n、]\s*|,\s+|\s+(?:and|&)\s+|\s*かつ\s*/i;
const BOTH_AFTER_NUMBER = /(?<=\d\+?|以上)(?:\s+(?:und|et|y|e|en|\+)\s+|\s*(?:および|及び)\s*)(?=\p{L})/iu;
const REQUIREMENT =
  /^(?:min(?:imum)?\.?\s+)?(.+?)\s*(?:>=|≥|≧|:|at least|min(?:imum)?\.?)?\s*(-?\d[\d.,]*(?:%|\/\d[\d.,]*)?)\s*(?:\+|点?以上|이상|点)?$/i;
const LEVEL = String.raw`(?<![a-z])(?:[abc][12]|n[1-5])`;
const LEVEL_AFTER_NAME = new RegExp(
  String.raw`^(?:min(?:imum)?\.?\s+)?(.+?)[\s:(]*(?:>=|≥|≧|at least|min(?:imum)?\.?)?\s*(${LEVEL})\s*(?:\+|以上|이상)?\)?$`,
  "i",
);
const LEVEL_BEFORE_NAME = new RegExp(String.raw`^(?:at least\s+)?(${LEVEL})\+?\s+(?:in\s+)?(.+)$`, "i");
const BOUND = String.raw`(-?\d[\d.,]*%?|${LEVEL})`;
const MAXIMUMS = [
  String.raw`^(.+?)[\s:]*(?:<=|≤|≦|\bat most|\bup to|\bmax(?:imum)?\.?)\s*${BOUND}$`,
  String.raw`^max(?:imum)?\.?\s+(.+?)[\s:]*${BOUND}$`,
  String.raw`^(.+?)[\s:]*${BOUND}\s*[点歳]?(?:以下|이하)$`,
].map((pattern) => new RegExp(pattern, "i"));
const ABOVE = new RegExp(String.raw`^(.+?)\s*(?:>|\s(?:above|over|more than)\s)\s*${BOUND}$`, "i");
const BELOW = new RegExp(String.raw`^(.+?)\s*(?:<|\s(?:below|under|less than)\s)\s*${BOUND}$`, "i");
const LONGEST_REQUIREMENT = 200;
/** Words that name no other test: "TOEFL iBT" is TOEFL, but "TOEFL ITP" is not. */
const FILLER = / (ibt|academic|overall|total|score|band|of|cumulative|ス コ ア)(?= )/g;
const NONE = /^(|-|–|—|none|n\/a|any|all|なし|不問|全学部)$/i;

export function meansNone(cell: Cell): boolean {
  return NONE.test(textOf(cell));
}

/** The roster's columns, under the names by which a criterion may call them. */
export class RosterNames {
  private readonly names: NameList;
  /** Such as "[E]". */
  private readonly unheaded: NameList;

  constructor(table: Table) {
    this.names = new NameList([...table.headers, ...table.labels].filter(Boolean));
    this.unheaded = new NameList(table.names.filter((name, column) => name !== "" && table.headers[column] === ""));
  }

  exactly(name: string): string | undefined {
    return this.names.find(name);
  }

  /** "TOEFL" finds "TOEFL iBT score" and the other way round, if no other column could be meant. */
  find(name: string): string | undefined {
    const core = (text: string): string => spacedWords(text.replace(/\(.*\)/, "")).replace(FILLER, "");
    const alike = this.names.all().filter((header) => core(header) === core(name));
    return this.exactly(name) ?? this.unheaded.find(name) ?? (alike.length === 1 ? alike[0] : undefined);
  }

  /** "English" also finds "English level". */
  findLevels(name: string): string | undefined {
    return this.find(name) ?? this.find(`${name} level`) ?? this.exactly(`${name}レベル`);
  }

  /** Those that stand among the words of a text, as "Year" does in "Not Year 1" and "English level" in "English B2". */
  within(text: string): string[] {
    return this.names
      .all()
      .filter((name) => spacedWords(text).includes(spacedWords(name.replace(/ level$|レベル$/i, ""))));
  }

  /** Like `find`, but says that there is none, and then returns the name as it is. */
  required(name: string, at: CellRef, findings: Findings): string {
    const column = this.find(name);
    if (column === undefined)
      findings.problem("unknownCriterion", { at, name: name.trim(), nearest: this.names.nearest(name) });
    return column ?? name;
  }
}

export type BoundKind = "minimum" | "maximum";

/** One way to read a text as a bound. */
interface Wording {
  kind: BoundKind;
  name: string;
  bound: string;
  /** The bound itself is not enough. */
  isStrict?: boolean;
}

export interface Requirement {
  text: string;
  /** Missing if the text is no bound. */
  wording?: Wording;
  /** Missing if the roster has none of that name. */
  column?: string;
}

/** A plain minimum comes first, since "Part B2" has always been one if a column is headed "Part B". */
function wordingsOf(text: string): Wording[] {
  if (text.length >= LONGEST_REQUIREMENT) return [];
  const by = (pattern: RegExp, kind: BoundKind): Wording[] => {
    const [, name, bound] = pattern.exec(text.trim()) ?? [];
    return bound === undefined ? [] : [{ kind, name, bound }];
  };
  const wordings = [
    ...by(REQUIREMENT, "minimum"),
    ...by(LEVEL_AFTER_NAME, "minimum"),
    ...by(LEVEL_BEFORE_NAME, "minimum").map(({ kind, name, bound }) => ({ kind, name: bound, bound: name })),
    ...MAXIMUMS.flatMap((pattern) => by(pattern, "maximum")),
    ...[...by(ABOVE, "minimum"), ...by(BELOW, "maximum")].map((wording) => ({ ...wording, isStrict: true })),
  ];
  return wordings.filter(({ name }) => !/[<>=≤≦]/.test(name));
}

/** The patterns also cut "C1" after "C", "Year 2-3" after "Year 2" and "Not Year 1" after "Not Year". */
function couldBeColumn(name: string, roster: RosterNames): boolean {
  return !/^[a-z]$|\d/i.test(name) && roster.within(name).length === 0;
}

function requirementIn(text: string, roster: RosterNames): Requirement {
  const readings = wordingsOf(text).map((wording) => {
    const column = levelIn(wording.bound) ? roster.findLevels(wording.name) : roster.find(wording.name);
    return { text, wording, column };
  });
  const known = readings.find(({ column }) => column !== undefined);
  return known ?? readings.findLast(({ wording }) => couldBeColumn(wording.name, roster)) ?? { text };
}

/** Text such as "GPA >= 3; IELTS 6.5 / TOEFL 90" as its clauses, each with its alternatives. */
export function clausesIn(cell: Cell, roster: RosterNames): Requirement[][] {
  const text = textOf(cell)
    .normalize("NFKC")
    .replace(/\s+or (more|higher|above|better)\b/gi, "")
    .replace(/(?<=\d)\s+or (less|lower|below|under|younger)\b/gi, "以下");
  const clauses = text.split(BOTH).flatMap((clause) => clause.split(BOTH_AFTER_NUMBER));
  return clauses.filter(Boolean).map((clause) => {
    const alternatives = clause.replace(/^\((.*)\)$/, "$1").split(EITHER);
    return alternatives.flatMap((part) => part.split(EITHER_AFTER_NUMBER)).map((part) => requirementIn(part, roster));
  });
}

/** Makes one criterion of all the minimums that concern nothing but the given columns, so that meeting any is enough. */
export function withEither(criteria: Criterion[], either: string[] = []): Criterion[] {
  const joined = ofKind("minimum", criteria).filter(({ alternatives }) =>
    alternatives.every(({ column }) => includesName(either, column)),
  );
  const alternatives = joined.flatMap((minimum) => minimum.alternatives);
  if (alternatives.length === 0) return criteria;
  const replaced = new Set<Criterion>(joined);
  return [...criteria.filter((criterion) => !replaced.has(criterion)), { kind: "minimum", alternatives }];
}
