import type { Minimum } from "../../engine/placement.ts";
import type { CellRef } from "../address.ts";
import type { Findings } from "../findings.ts";
import { textOf, type Cell } from "../grid.ts";
import { NumberReader } from "../values/numbers.ts";
import type { NameList } from "../values/spellings.ts";

// Criteria are data: they are matched against these few patterns and never evaluated.
const EITHER = /\s+or\s+|\s*(?:または|又は|もしくは)\s*/i;
const EITHER_OR_SLASH = new RegExp(`${EITHER.source}|/`, "i");
const BOTH = /\s*[;\n、]\s*|,\s+|\s+(?:and|&)\s+|\s*かつ\s*/i;
const MINIMUM_HEADER =
  /^(?:min(?:imum)?\b\.?|min_|required\b|最低|必要)\s*(.+)$|^(.+?)[\s_]*(?:\(?\bmin(?:imum)?\.?\)?|下限|最低点?|>=|≥)$/i;
const REQUIREMENT =
  /^(?:min(?:imum)?\.?\s+)?(.+?)\s*(?:>=|≥|≧|:|at least|min(?:imum)?\.?)?\s*(-?\d[\d.,]*%?)\s*(?:\+|以上)?$/i;
const NONE = /^(|-|–|—|none|n\/a|any|all|なし|不問|全学部)$/i;

export function meansNone(cell: Cell): boolean {
  return NONE.test(textOf(cell));
}

export class CriteriaReader {
  constructor(
    private readonly rosterColumns: NameList,
    private readonly findings: Findings,
  ) {}

  /** The roster columns that a header such as "Min GPA" or "Min TOEFL or IELTS" sets minimums for. */
  columnsIn(header: string, at: CellRef): string[] | undefined {
    const [, after, before] = MINIMUM_HEADER.exec(header.normalize("NFKC")) ?? [];
    const named = after ?? before;
    const whole = named ?? header;
    const names = this.rosterColumns.find(whole) ? [whole] : whole.split(EITHER_OR_SLASH);
    if (named === undefined && !names.every((name) => this.rosterColumns.find(name))) return undefined;
    return names.map((name) => this.column(name, at));
  }

  /** A cell under such a header: one number per column, as in "80 or 6.5". */
  minimumsUnder(columns: string[], cell: Cell, at: CellRef): Minimum[][] {
    if (meansNone(cell)) return [];
    const parts = columns.length === 1 ? [cell] : textOf(cell).split(EITHER_OR_SLASH);
    if (parts.length !== columns.length) return this.findings.problem("badCriterion", at, textOf(cell)) ?? [];
    const alternatives = columns.flatMap((column, i) =>
      meansNone(parts[i]) ? [] : this.minimum(column, parts[i], at),
    );
    return alternatives.length > 0 ? [alternatives] : [];
  }

  /** Text such as "GPA >= 3; TOEFL >= 80 or IELTS >= 6.5". */
  requirements(cell: Cell, at: CellRef): Minimum[][] {
    if (meansNone(cell)) return [];
    const text = textOf(cell)
      .normalize("NFKC")
      .replace(/\s+or (more|higher|above|better)\b/gi, "");
    return text
      .split(BOTH)
      .filter(Boolean)
      .map((clause) =>
        clause
          .replace(/^\((.*)\)$/, "$1")
          .split(EITHER)
          .flatMap((part) => {
            const [, name, number] = (part.length < 200 && REQUIREMENT.exec(part.trim())) || [];
            if (!name || /[<>=≤]/.test(name)) return this.findings.problem("badCriterion", at, part) ?? [];
            return this.minimum(this.column(name, at), number, at);
          }),
      );
  }

  private column(name: string, at: CellRef): string {
    const column = this.rosterColumns.find(name);
    if (column === undefined)
      this.findings.problem("unknownCriterion", at, name.trim(), this.rosterColumns.nearest(name));
    return column ?? name;
  }

  private minimum(column: string, cell: Cell, at: CellRef): Minimum {
    return { column, minimum: new NumberReader(() => [], column, this.findings).number(cell, at) ?? 0 };
  }
}
