import type { CellRef } from "../../common/address.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import { ofKind, type Criterion, type Minimum } from "../../engine/placement/criteria.ts";
import type { Findings } from "../findings.ts";
import type { Table } from "../table.ts";
import { withoutAtLeast } from "../values/notations.ts";
import { NumberReader } from "../values/numbers.ts";
import { includesName, NameList, spacedWords } from "../values/spellings.ts";

// Reading the minimums that programmes set, such as "GPA >= 3; IELTS 6.5 / TOEFL 90".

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

  constructor(table: Table) {
    this.names = new NameList([...table.headers, ...table.labels].filter(Boolean));
  }

  exactly(name: string): string | undefined {
    return this.names.find(name);
  }

  /** "TOEFL" finds "TOEFL iBT score" and the other way round, if no other column could be meant. */
  find(name: string): string | undefined {
    const core = (text: string): string => spacedWords(text.replace(/\(.*\)/, "")).replace(FILLER, "");
    const alike = this.names.all().filter((header) => core(header) === core(name));
    return this.exactly(name) ?? (alike.length === 1 ? alike[0] : undefined);
  }

  nearest(name: string): string {
    return this.names.nearest(name);
  }
}

interface Requirement {
  text: string;
  /** Both are missing if the text is no minimum. */
  name?: string;
  number?: string;
}

function requirementIn(text: string): Requirement {
  const parts = text.length < LONGEST_REQUIREMENT ? REQUIREMENT.exec(text.trim()) : null;
  if (!parts) return { text };
  const [, name, number] = parts;
  const isOtherComparison = /[<>=≤]/.test(name);
  return isOtherComparison ? { text } : { text, name, number };
}

/** Text such as "GPA >= 3; IELTS 6.5 / TOEFL 90" as its clauses, each with its alternatives. */
export function clausesIn(cell: Cell): Requirement[][] {
  const text = textOf(cell)
    .normalize("NFKC")
    .replace(/\s+or (more|higher|above|better)\b/gi, "");
  const clauses = text.split(BOTH).flatMap((clause) => clause.split(BOTH_AFTER_NUMBER));
  return clauses.filter(Boolean).map((clause) => {
    const alternatives = clause.replace(/^\((.*)\)$/, "$1").split(EITHER);
    return alternatives.flatMap((part) => part.split(EITHER_AFTER_NUMBER)).map(requirementIn);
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

export class MinimumReader {
  constructor(
    private readonly roster: RosterNames,
    private readonly findings: Findings,
  ) {}

  /** A cell under a header such as "Min TOEFL or IELTS": one number per column, as in "80 or 6.5". */
  minimumsUnder(columns: string[], cell: Cell, at: CellRef): Minimum[][] {
    if (meansNone(cell)) return [];
    const parts = columns.length === 1 ? [cell] : textOf(cell).split(EITHER_OR_SLASH);
    if (parts.length !== columns.length) {
      this.findings.problem("badCriterion", { at, text: textOf(cell) });
      return [];
    }
    const alternatives = columns.flatMap((column, i) =>
      meansNone(parts[i]) ? [] : this.minimum(column, parts[i], at),
    );
    return alternatives.length > 0 ? [alternatives] : [];
  }

  requirements(cell: Cell, at: CellRef): Minimum[][] {
    if (meansNone(cell)) return [];
    return clausesIn(cell).map((alternatives) =>
      alternatives.flatMap(({ text, name, number }) => {
        if (name !== undefined && number !== undefined) return this.minimum(this.column(name, at), number, at);
        this.findings.problem("badCriterion", { at, text });
        return [];
      }),
    );
  }

  column(name: string, at: CellRef): string {
    const column = this.roster.find(name);
    if (column === undefined)
      this.findings.problem("unknownCriterion", { at, name: name.trim(), nearest: this.roster.nearest(name) });
    return column ?? name;
  }

  private minimum(column: string, cell: Cell, at: CellRef): Minimum {
    const number = typeof cell === "string" ? withoutAtLeast(cell.normalize("NFKC").trim()) : cell;
    return { column, minimum: new NumberReader(() => [], column, this.findings).number(number, at) ?? 0 };
  }
}
