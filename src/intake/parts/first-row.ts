import { isBlank, textOf, type Cell } from "../../common/grid.ts";
import { meansNone } from "../programmes/criteria.ts";
import { commonest } from "../recognise/profile.ts";
import { patternOf } from "../roster/blocks.ts";
import { dateSerialIn, roughNumber } from "../values/numbers.ts";
import { fold } from "../values/spellings.ts";

// Whether a table's first row is a header or one more row of data, by its content beside the other rows.

export const ROWS_COMPARED = 50;
/** A column is of a kind if this share of its cells are. */
const MOST = 0.7;
/** Ids say more than any other column, since hardly a header looks like one and hardly an id like a header. */
const WEIGHT_OF_ID = 3;
/** With fewer digits, a code may as well be a header such as "Q1", or a level such as B2. */
const DIGITS_OF_ID = 3;

type Kind = "number" | "date" | "email" | "code" | "words";

function kindOf(cell: Cell): Kind {
  const text = textOf(cell);
  if (/^\S+@\S+$/.test(text)) return "email";
  if (dateSerialIn(cell) !== undefined) return "date";
  if (roughNumber(cell) !== undefined && !/^\d{5,}$/.test(text)) return "number";
  return /\d/.test(text) ? "code" : "words";
}

function isYear(cell: Cell): boolean {
  return /^(19|20)\d\d$/.test(textOf(cell));
}

function isLong(code: string): boolean {
  return code.replace(/\D/g, "").length >= DIGITS_OF_ID;
}

function amongCodes(text: string, codes: string[]): number {
  const hasDigits = /\d/.test(text);
  if (!hasDigits && codes.some(isLong)) return -WEIGHT_OF_ID;
  if (!hasDigits) return meansNone(text) ? 0 : -1;
  if (isLong(text) && codes.some((code) => patternOf(code) === patternOf(text))) return WEIGHT_OF_ID;
  const stemOf = (code: string): string => code.replace(/\d+/g, "0");
  return codes.some((code) => stemOf(code) === stemOf(text)) ? 1 : 0;
}

/** Above 0 if the cell speaks for data, and below if it speaks for a header. */
function voteOf(cell: Cell, column: Cell[]): number {
  const filled = column.filter((other) => !meansNone(other));
  const texts = filled.map(textOf);
  const text = textOf(cell);
  if (texts.includes(text)) return 1;
  const usual = commonest(filled.map(kindOf));
  if (usual.count === 0 || usual.count < MOST * filled.length || usual.text === "words") return 0;
  if (usual.text === "code") {
    const areIds = new Set(texts).size >= MOST * column.length;
    return areIds ? amongCodes(text, texts) : 0;
  }
  if (meansNone(cell)) return 0;
  const headsByYear = isYear(cell) && !filled.some(isYear);
  return kindOf(cell) === usual.text && !headsByYear ? 1 : -1;
}

/** A header may stand again further down, perhaps in another order or case, and is no evidence for itself. */
function withoutRepeatsOf(row: Cell[], others: Cell[][]): Cell[][] {
  const own = new Set(row.map((cell) => fold(textOf(cell))));
  return others.filter((cells) => {
    const filled = cells.filter((cell) => !isBlank(cell));
    return filled.length > 1 && filled.some((cell) => !own.has(fold(textOf(cell))));
  });
}

/** Whether more speaks for the row being one like the `others` than against it. */
export function looksLikeData(row: Cell[], others: Cell[][]): boolean {
  const compared = withoutRepeatsOf(row, others.slice(0, ROWS_COMPARED));
  const columnAt = (column: number): Cell[] => compared.map((cells) => cells[column] ?? "");
  return row.reduce((votes: number, cell, column) => votes + voteOf(cell, columnAt(column)), 0) > 0;
}
