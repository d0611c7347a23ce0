import type { CellRef } from "../../common/address.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import type { Criterion, Measure } from "../../engine/placement/criteria.ts";
import type { Findings } from "../findings.ts";
import { levelIn } from "../values/levels.ts";
import { strictBoundIn, withoutAtLeast, withoutAtMost } from "../values/notations.ts";
import { NumberReader } from "../values/numbers.ts";
import { EITHER_OR_SLASH, meansNone, type BoundKind, type Requirement } from "./criteria.ts";
import type { Scales } from "./scales.ts";

// From a minimum or maximum as it is written to its number.

/** A bound on a roster column, before its number is read. */
export interface WrittenBound {
  kind: BoundKind;
  column: string;
  bound: Cell;
  /** The bound itself is not enough. */
  isStrict?: boolean;
}

interface Bound extends Measure {
  value: number;
}

function criterionOf(kind: BoundKind, bounds: Bound[]): Criterion {
  return kind === "minimum"
    ? { kind, alternatives: bounds.map(({ value, ...measure }) => ({ ...measure, minimum: value })) }
    : { kind, alternatives: bounds.map(({ value, ...measure }) => ({ ...measure, maximum: value })) };
}

const WITHOUT_WORDS: Record<BoundKind, (text: string) => string> = { minimum: withoutAtLeast, maximum: withoutAtMost };

/** The 3.5 of "3.5 or higher". */
export function bareBound({ kind, bound }: WrittenBound): Cell {
  return typeof bound === "string" ? WITHOUT_WORDS[kind](bound.normalize("NFKC").trim()) : bound;
}

function ofOneKind(alternatives: WrittenBound[]): WrittenBound[] | undefined {
  return alternatives.every(({ kind }) => kind === alternatives[0].kind) ? alternatives : undefined;
}

/** A cell under a header such as "Min TOEFL or IELTS": one bound per column, as in "80 or 6.5". Undefined if it is not. */
export function boundsUnder(kind: BoundKind, columns: string[], cell: Cell): WrittenBound[] | undefined {
  if (meansNone(cell)) return [];
  const parts = columns.length === 1 ? [cell] : textOf(cell).split(EITHER_OR_SLASH);
  if (parts.length !== columns.length) return undefined;
  const alternatives = columns.flatMap((column, i): WrittenBound | [] => {
    if (meansNone(parts[i])) return [];
    const strict = strictBoundIn(textOf(parts[i]).normalize("NFKC"));
    return strict ? { ...strict, column, isStrict: true } : { kind, column, bound: parts[i] };
  });
  return ofOneKind(alternatives);
}

/** One clause of a requirement. Undefined unless each of its alternatives bounds a roster column. */
export function boundsIn(clause: Requirement[]): WrittenBound[] | undefined {
  const bounds = clause.flatMap(({ wording, column }) =>
    wording && column !== undefined ? { ...wording, column } : [],
  );
  return bounds.length === clause.length ? ofOneKind(bounds) : undefined;
}

export class BoundReader {
  constructor(
    private readonly scales: Scales,
    private readonly findings: Findings,
  ) {}

  /** Nothing if none of the alternatives can be read. `text` is their whole cell. */
  criterion(alternatives: WrittenBound[], text: string, at: CellRef): Criterion[] {
    const bounds = alternatives.flatMap((written) => {
      const read = this.bound(written, at);
      return written.isStrict ? read.flatMap((bound) => this.beyond(written.kind, bound, text, at)) : read;
    });
    return bounds.length > 0 ? [criterionOf(alternatives[0].kind, bounds)] : [];
  }

  private beyond(kind: BoundKind, bound: Bound, text: string, at: CellRef): Bound[] {
    const value = this.scales.next(bound.column, bound.value, kind === "minimum" ? 1 : -1);
    if (value !== undefined) return [{ ...bound, value }];
    this.findings.problem("badCriterion", { at, text });
    return [];
  }

  /** Nothing if it cannot be read, or is on another scale than its column. */
  private bound(written: WrittenBound, at: CellRef): Bound[] {
    const { column, bound: cell } = written;
    const bare = bareBound(written);
    const level = levelIn(bare);
    const levels = this.scales.of(column, level?.levels);
    if (levels !== level?.levels) {
      this.findings.problem("mixedScales", { at, text: textOf(cell), column, levels });
      return [];
    }
    // "No minimum" is told whole.
    const shown = /\d/.test(textOf(bare)) ? bare : cell;
    const value = level?.value ?? new NumberReader(() => [], column, this.findings).number(shown, at);
    return value === undefined ? [] : [{ column, levels, value }];
  }
}
