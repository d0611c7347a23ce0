import type { CellRef } from "../../common/address.ts";
import { isError, textOf, type Cell } from "../../common/grid.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { ColumnName } from "../../messages/shapes.ts";
import type { Findings } from "../findings.ts";
import { MAX_NAME_LENGTH, SIXTEEN_DIGITS } from "../limits.ts";

// Reading one cell as a name or an id.

/** A category, programme or id: any text, but not a blank, an error or a date. */
export function readName(cell: Cell, at: CellRef, label: ColumnName, findings: Findings): string | undefined {
  const text = textOf(cell);
  const isDate = typeof cell === "object" && cell.kind === "date";
  if (text === "") findings.problem("missingValue", { at, column: label });
  else if (isError(cell)) findings.problem("errorCell", { at, error: text });
  else if (text.includes("\uFFFD")) findings.problem("garbled", { at, text });
  else if (text.length > MAX_NAME_LENGTH) findings.problem("textTooLong", { at, limit: MAX_NAME_LENGTH });
  else if (isDate) findings.problem("dateNotName", { at, text, column: label });
  else return text;
  return undefined;
}

/** "1.23457E+19" is what Excel leaves in a file of an id that it took for a number. */
const ROUNDED_OFF = /^\d\.\d+E\+\d\d$/;

function hasLostDigits(cell: Cell, id: string): boolean {
  const number = typeof cell === "object" ? cell.number : cell;
  return typeof number === "number" ? Math.abs(number) >= SIXTEEN_DIGITS : ROUNDED_OFF.test(id);
}

export function readId(cell: Cell, at: CellRef, label: ColumnName, findings: Findings): string | undefined {
  const id = readName(cell, at, label, findings);
  if (id === undefined) return undefined;
  if (canonicalText(id) === undefined) {
    findings.problem("lineBreak", { at, column: label });
    return undefined;
  }
  if (hasLostDigits(cell, id)) {
    findings.problem("idLostDigits", { at, id });
    return undefined;
  }
  if (typeof cell === "object" && id !== String(cell.number)) {
    findings.warning("idPadded", { at, shown: id, stored: String(cell.number) });
  }
  return id;
}
