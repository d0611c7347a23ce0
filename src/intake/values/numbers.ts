import { positiveFraction, toFifteenDigits } from "../../engine/quantity.ts";
import type { CellRef } from "../address.ts";
import type { Findings } from "../findings.ts";
import { dateSerial, isBlank, isError, textOf, type Cell } from "../grid.ts";
import { MAX_QUANTITY_DIGITS } from "../limits.ts";
import { ORDINALS } from "../vocabulary.ts";

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const COMMA_DECIMAL = /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+(e[+-]?\d+)?$/i;
const COMMA_GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const POINT_GROUPED = /^[+-]?[1-9]\d{0,2}(\.\d{3}){2,}$/;
const SPACE_GROUPED = /^[+-]?[1-9]\d{0,2}([ '’]\d{3})+([.,]\d+)?$/;
/** "1,234" and "1.234" are a thousand in one country and little more than one in another. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const TIE_MARK = String.raw`(?:=|t-?|tied?|joint|equal|\(tied?\)|同率|同点|同|タイ|\(同率\))`;
const RANK = new RegExp(
  String.raw`^${TIE_MARK}? ?(?:#|no\.? ?|第)?(\d+)(?:st|nd|rd|th|er|e|o|°|位|番|\.)? ?${TIE_MARK}?$`,
  "i",
);
const ISO_DATE = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d))?)?$/;
const DATE_LIKE = /^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?[- ][a-z]{3}\b|[a-z]{3}-\d\d|\d+月\d+日)/i;

/** What a column is read as. Ranks may be ordinals; only tie-breaks may be dates. */
export type NumberKind = "number" | "rank" | "tie-break";

function tidy(text: string): string {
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
function unambiguous(text: string): string | undefined {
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

/** Reads the numbers of one column. A value that could be read two ways is settled by its neighbours, or reported. */
export class NumberReader {
  private habits?: { comma: boolean; point: boolean; large: boolean; plainAboveOne: boolean };

  constructor(
    private readonly column: () => Cell[],
    private readonly label: string,
    private readonly findings: Findings,
    private readonly decimalComma = false,
  ) {}

  /** To 15 significant digits. */
  number(cell: Cell, at: CellRef, kind: NumberKind = "number"): number | undefined {
    const value = this.parse(cell, at, kind);
    if (value === undefined) return undefined;
    const rounded = toFifteenDigits(value) + 0;
    if (!Number.isFinite(rounded)) return this.findings.problem("notNumber", at, textOf(cell), this.label);
    return kind === "rank" && rounded <= 0 ? this.findings.problem("rankNotPositive", at, textOf(cell)) : rounded;
  }

  count(cell: Cell, at: CellRef): number | undefined {
    const value = this.number(cell, at);
    if (value === undefined || (Number.isSafeInteger(value) && value >= 0)) return value;
    return this.findings.problem("notCount", at, textOf(cell), this.label);
  }

  /** A weight or speed as the text of an exact fraction. */
  quantity(cell: Cell, at: CellRef): string | undefined {
    const text = typeof cell === "string" ? tidy(cell) : "";
    const exactText = /^[\d.+-]+ ?\/ ?[\d.]+$/.test(text) ? text : unambiguous(text);
    // Excel writes =1/3 to a file as 0.333333333333333, which must stay a third.
    const fromArithmetic =
      /^[\d.]+$/.test(exactText ?? "") && /^\d{15,17}$/.test(text.replace(/[.,]/, "").replace(/^0+/, ""));
    const value = exactText && !isPercent(cell) && !fromArithmetic ? exactText : this.parse(cell, at, "number");
    if (value === undefined) return undefined;
    const fraction = positiveFraction(value)?.toFraction();
    return fraction ?? this.findings.problem("notPositive", at, textOf(cell), this.label, MAX_QUANTITY_DIGITS);
  }

  private parse(cell: Cell, at: CellRef, kind: NumberKind): number | undefined {
    const { findings, label } = this;
    if (typeof cell === "number") return cell;
    if (typeof cell === "object") {
      return cell.kind === "date" && kind !== "tie-break"
        ? findings.problem("dateNotNumber", at, textOf(cell), label)
        : cell.number;
    }
    if (isBlank(cell)) return findings.problem("missingValue", at, label);
    if (isError(cell)) return findings.problem("errorCell", at, textOf(cell));
    const text = tidy(textOf(cell));
    const digits = unambiguous(text) ?? (kind === "rank" ? rankIn(text) : undefined);
    const value = digits !== undefined ? Number(digits) : EITHER_WAY.test(text) ? this.settle(text) : undefined;
    if (value !== undefined && !isPercent(cell)) return value;
    if (value !== undefined)
      return this.neighbours().plainAboveOne ? findings.problem("mixedPercent", at, textOf(cell)) : value / 100;
    if (EITHER_WAY.test(text)) return findings.problem("ambiguousNumber", at, text);
    const date =
      kind === "tie-break"
        ? ISO_DATE.exec(text)
            ?.slice(1)
            .map((part) => Number(part ?? 0))
        : undefined;
    if (date) return dateSerial(Date.UTC(date[0], date[1] - 1, ...date.slice(2)));
    return findings.problem(DATE_LIKE.test(text) ? "dateNotNumber" : "notNumber", at, textOf(cell), label);
  }

  private settle(text: string): number | undefined {
    const { comma, point, large } = this.neighbours();
    const commaMarksDecimals = !point && (comma || this.decimalComma);
    const [decimal, thousands] = [Number(text.replace(",", ".")), Number(text.replace(/[.,]/, ""))];
    if (text.includes(",")) return commaMarksDecimals ? decimal : large && !comma ? thousands : undefined;
    if (!commaMarksDecimals || !large) return decimal;
    return comma ? thousands : undefined;
  }

  private neighbours(): NonNullable<NumberReader["habits"]> {
    if (this.habits) return this.habits;
    const habits = { comma: false, point: false, large: false, plainAboveOne: false };
    for (const cell of this.column()) {
      const text = typeof cell === "string" ? tidy(cell) : "";
      const size = Math.abs(typeof cell === "number" ? cell : Number(unambiguous(text)));
      if (Number.isNaN(size)) continue;
      if (COMMA_DECIMAL.test(text) || POINT_GROUPED.test(text)) habits.comma = true;
      else if (/[.,]/.test(text)) habits.point = true;
      habits.large ||= size > 100;
      habits.plainAboveOne ||= size > 1 && !isPercent(cell);
    }
    return (this.habits = habits);
  }
}
