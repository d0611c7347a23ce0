import type { CellRef } from "../../common/address.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import { dateSerial, isBlank, isError, textOf, type Cell } from "../../common/grid.ts";
import { positiveFraction } from "../../engine/quantity.ts";
import type { ColumnName } from "../../messages/shapes.ts";
import type { Findings } from "../findings.ts";
import { MAX_QUANTITY_DIGITS } from "../limits.ts";
import { outOf, withoutUnit } from "./notations.ts";

// Reading cells as numbers, however a country or an office writes them.

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const COMMA_DECIMAL = /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+(e[+-]?\d+)?$/i;
const COMMA_GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const POINT_GROUPED = /^[+-]?[1-9]\d{0,2}(\.\d{3}){2,}$/;
const SPACE_GROUPED = /^[+-]?[1-9]\d{0,2}([ '’]\d{3})+([.,]\d+)?$/;
/** "1,234" and "1.234" are a thousand in one country and little more than one in another. */
export const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** What most text files hold, and every country reads alike. */
const SIMPLE = /^\d+(\.(\d\d?|\d{4,}))?$/;
const TIE_MARK = String.raw`(?:=|t-?|tied?|joint|equal|\(tied?\)|同率|同点|同|タイ|\(同率\))`;
const RANK = new RegExp(
  String.raw`^${TIE_MARK}? ?(?:#|no\.? ?|第)?(\d+)(?:st|nd|rd|th|er|e|o|°|位|番|\.)? ?${TIE_MARK}?$`,
  "i",
);
const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
const ISO_DATE = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d))?)?$/;
const DATE_LIKE = /^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?[- ][a-z]{3}\b|[a-z]{3}-\d\d|\d+月\d+日)/i;

/**
 * What a column is read as.
 * - "score" may be written as "3.9/4" or "85 points", and a "tie-break" also as a date.
 * - "standing" is best when lowest, and may be written as "3/45" or "3rd". A "rank" is a standing above 0.
 * - "count" may be written as "2 places". A "number" is nothing but a number.
 */
export type NumberKind = "number" | "score" | "tie-break" | "standing" | "rank" | "count";

/** NaN unless the cell is a number, or digits that every country reads alike. */
export function plainNumber(cell: Cell): number {
  if (typeof cell === "number") return cell;
  return typeof cell === "string" && SIMPLE.test(cell) ? Number(cell) : NaN;
}

export function tidy(text: string): string {
  const plain = text.normalize("NFKC").trim().replace(/^[−–]/, "-").replace(/ ?%$/, "");
  return SPACE_GROUPED.test(plain) ? plain.replace(/[ '’]/g, "") : plain;
}

function rankIn(text: string): string | undefined {
  const inWords = ORDINALS.indexOf(text.toLowerCase());
  return inWords >= 0 ? String(inWords + 1) : RANK.exec(text)?.[1];
}

function isPercent(cell: Cell): boolean {
  return typeof cell === "string" && /[%％]\s*$/.test(cell);
}

/** The text with a decimal point and no grouping, where only one reading is possible. */
export function unambiguous(text: string): string | undefined {
  if (EITHER_WAY.test(text)) return undefined;
  if (PLAIN.test(text)) return text;
  if (COMMA_GROUPED.test(text)) return text.replaceAll(",", "");
  if (COMMA_DECIMAL.test(text) || POINT_GROUPED.test(text)) return text.replaceAll(".", "").replace(",", ".");
  return undefined;
}

export function looksNumeric(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell !== "boolean";
  const text = tidy(cell);
  return EITHER_WAY.test(text) || /^\d+\/\d+$/.test(text) || unambiguous(text) !== undefined;
}

/** Such as S24101. It is no number in any notation, and whole columns hold nothing else. */
const CODE = /^[A-Za-z]\d+$/;

/** About what a cell's number is, however it is written. Good for recognising a column, never for a result. */
export function roughNumber(cell: Cell): number | undefined {
  if (typeof cell === "number") return cell;
  if (typeof cell === "object") return cell.kind === "date" ? undefined : cell.number;
  if (typeof cell === "boolean" || CODE.test(cell) || !/\d/.test(cell.normalize("NFKC"))) return undefined;
  const text = tidy(cell);
  const bare = outOf(text)?.value ?? withoutUnit(withoutUnit(text, "count"), "score");
  if (EITHER_WAY.test(bare)) return Number(bare.replace(",", "."));
  // "T2" is a tied rank in a column of ranks, but more often it is an id.
  const digits = unambiguous(bare) ?? (/^t/i.test(bare) ? undefined : rankIn(bare));
  return digits === undefined ? undefined : Number(digits);
}

/** The serial number of a date cell, or of text that gives the year first. */
export function dateSerialIn(cell: Cell): number | undefined {
  if (typeof cell === "object") return cell.kind === "date" ? cell.number : undefined;
  const parts = ISO_DATE.exec(tidy(textOf(cell)));
  if (!parts) return undefined;
  const [year, month, ...dayAndTime] = parts.slice(1).map((part) => Number(part ?? 0));
  return dateSerial(Date.UTC(year, month - 1, ...dayAndTime));
}

/** Beside a number above this, "1,234" is more likely a thousand. */
const LARGE = 100;

/** The cell's own digits, where they say a weight or speed more exactly than a floating-point number would. */
function exactTextOf(cell: Cell): string | undefined {
  if (typeof cell !== "string" || isPercent(cell)) return undefined;
  const text = tidy(cell);
  const isFraction = /^[\d.+-]+ ?\/ ?[\d.]+$/.test(text);
  if (isFraction) return text;
  const decimal = unambiguous(text);
  if (decimal === undefined) return undefined;
  // Excel writes =1/3 to a file as 0.333333333333333, which must stay a third.
  const significant = text.replace(/[.,]/, "").replace(/^0+/, "");
  const isFromArithmetic = /^[\d.]+$/.test(decimal) && /^\d{15,17}$/.test(significant);
  return isFromArithmetic ? undefined : decimal;
}

/** How the numbers of a column are written. */
interface Habits {
  /** Some show that a comma marks decimals. */
  comma: boolean;
  /** Some show that a point does. */
  point: boolean;
  large: boolean;
  /** Some are above 1 with no percent sign. */
  plainAboveOne: boolean;
}

function habitsOf(cells: Cell[]): Habits {
  const habits = { comma: false, point: false, large: false, plainAboveOne: false };
  for (const cell of cells) {
    const text = typeof cell === "string" ? tidy(cell) : "";
    const size = Math.abs(typeof cell === "number" ? cell : Number(unambiguous(text)));
    if (Number.isNaN(size)) continue;
    if (COMMA_DECIMAL.test(text) || POINT_GROUPED.test(text)) habits.comma = true;
    else if (/[.,]/.test(text)) habits.point = true;
    habits.large ||= size > LARGE;
    habits.plainAboveOne ||= size > 1 && !isPercent(cell);
  }
  return habits;
}

/** Reads the numbers of one column. A value that could be read two ways is settled by its neighbours, or reported. */
export class NumberReader {
  private habits?: Habits;
  /** What the scores met so far are out of. */
  private readonly scales = new Set<number>();

  constructor(
    private readonly column: () => Cell[],
    private readonly label: ColumnName,
    private readonly findings: Findings,
    private readonly decimalComma = false,
  ) {}

  /** To 15 significant digits. */
  number(cell: Cell, at: CellRef, kind: NumberKind = "score"): number | undefined {
    const value = this.parse(cell, at, kind);
    if (value === undefined) return undefined;
    // Adding 0 turns -0 into 0.
    const rounded = toFifteenDigits(value) + 0;
    if (!Number.isFinite(rounded)) this.findings.problem("notNumber", { at, text: textOf(cell), column: this.label });
    else if (kind === "rank" && rounded <= 0) this.findings.problem("rankNotPositive", { at, text: textOf(cell) });
    else return rounded;
    return undefined;
  }

  count(cell: Cell, at: CellRef): number | undefined {
    const value = this.number(cell, at, "count");
    if (value === undefined || (Number.isSafeInteger(value) && value >= 0)) return value;
    this.findings.problem("notCount", { at, text: textOf(cell), column: this.label });
    return undefined;
  }

  /** A weight or speed as the text of an exact fraction. */
  quantity(cell: Cell, at: CellRef): string | undefined {
    const value = exactTextOf(cell) ?? this.parse(cell, at, "number");
    if (value === undefined) return undefined;
    const fraction = positiveFraction(value)?.toFraction();
    if (fraction === undefined) {
      this.findings.problem("notPositive", { at, text: textOf(cell), column: this.label, digits: MAX_QUANTITY_DIGITS });
    }
    return fraction;
  }

  private parse(cell: Cell, at: CellRef, kind: NumberKind): number | undefined {
    const plain = plainNumber(cell);
    if (typeof cell === "number" || !Number.isNaN(plain)) return plain;
    if (typeof cell === "object" && (cell.kind !== "date" || kind === "tie-break")) return cell.number;
    if (typeof cell === "object")
      this.findings.problem("dateNotNumber", { at, text: textOf(cell), column: this.label });
    else if (isBlank(cell)) this.findings.problem("missingValue", { at, column: this.label });
    else if (isError(cell)) this.findings.problem("errorCell", { at, error: textOf(cell) });
    else return this.parseText(cell, at, kind);
    return undefined;
  }

  private parseText(cell: Cell, at: CellRef, kind: NumberKind): number | undefined {
    const text = tidy(textOf(cell));
    const value = this.valueOf(text) ?? this.valueInNotation(text, at, kind);
    if (value === undefined) {
      this.reportUnreadable(cell, at);
      return undefined;
    }
    if (!isPercent(cell)) return value;
    if (!this.neighbours().plainAboveOne) return value / 100;
    this.findings.problem("mixedPercent", { at, text: textOf(cell) });
    return undefined;
  }

  private reportUnreadable(cell: Cell, at: CellRef): void {
    const text = tidy(textOf(cell));
    if (EITHER_WAY.test(text)) {
      this.findings.problem("ambiguousNumber", { at, text });
      return;
    }
    const isDate = DATE_LIKE.test(text) && !outOf(text);
    this.findings.problem(isDate ? "dateNotNumber" : "notNumber", { at, text: textOf(cell), column: this.label });
  }

  private valueOf(text: string): number | undefined {
    const digits = unambiguous(text);
    if (digits !== undefined) return Number(digits);
    return EITHER_WAY.test(text) ? this.settle(text) : undefined;
  }

  private valueInNotation(text: string, at: CellRef, kind: NumberKind): number | undefined {
    if (kind === "number") return undefined;
    if (kind === "count") return this.valueOf(withoutUnit(text, "count"));
    const isStanding = kind === "standing" || kind === "rank";
    const fraction = outOf(text);
    if (fraction) {
      const value = this.valueOf(fraction.value);
      const scale = this.valueOf(fraction.scale);
      if (value === undefined || scale === undefined || value > scale) return undefined;
      // A rank is out of its category's size, which differs as a matter of course.
      if (!isStanding) this.noteScale(scale, text, at);
      return value;
    }
    const ordinal = isStanding ? rankIn(text) : undefined;
    if (ordinal !== undefined) return Number(ordinal);
    return this.valueOf(withoutUnit(text, "score")) ?? (kind === "tie-break" ? dateSerialIn(text) : undefined);
  }

  private noteScale(scale: number, text: string, at: CellRef): void {
    if (this.scales.has(scale)) return;
    const [usual] = this.scales;
    if (usual !== undefined) this.findings.warning("otherMaximum", { at, text, usual });
    this.scales.add(scale);
  }

  /** "1,234" or "1.234", by how the rest of the column is written. */
  private settle(text: string): number | undefined {
    const { comma, point, large } = this.neighbours();
    const commaMarksDecimals = !point && (comma || this.decimalComma);
    const decimal = Number(text.replace(",", "."));
    const thousands = Number(text.replace(/[.,]/, ""));
    if (text.includes(",")) {
      if (commaMarksDecimals) return decimal;
      return large && !comma ? thousands : undefined;
    }
    if (!commaMarksDecimals || !large) return decimal;
    return comma ? thousands : undefined;
  }

  private neighbours(): Habits {
    this.habits ??= habitsOf(this.column());
    return this.habits;
  }
}
