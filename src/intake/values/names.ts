import type { CellRef } from "../../common/address.ts";
import { isError, textOf, type Cell } from "../../common/grid.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Findings } from "../findings.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";

/** A category, programme or id: any text, but not a blank, an error or a date. */
export function readName(cell: Cell, at: CellRef, label: string, findings: Findings): string | undefined {
  const text = textOf(cell);
  if (text === "") return findings.problem("missingValue", { at, column: label });
  if (isError(cell)) return findings.problem("errorCell", { at, error: text });
  if (text.includes("\uFFFD")) return findings.problem("garbled", { at, text });
  if (text.length > MAX_NAME_LENGTH) return findings.problem("textTooLong", { at, limit: MAX_NAME_LENGTH });
  return typeof cell === "object" && cell.kind === "date"
    ? findings.problem("dateNotName", { at, text, column: label })
    : text;
}

export function readId(cell: Cell, at: CellRef, label: string, findings: Findings): string | undefined {
  const id = readName(cell, at, label, findings);
  if (id === undefined) return undefined;
  if (canonicalText(id) === undefined) return findings.problem("lineBreak", { at, column: label });
  const number = typeof cell === "object" ? cell.number : cell;
  // "1.23457E+19" is what Excel leaves in a file of an id that it took for a number.
  if (typeof number === "number" ? Math.abs(number) >= 1e15 : /^\d\.\d+E\+\d\d$/.test(id)) {
    return findings.problem("idLostDigits", { at, id });
  }
  if (typeof cell === "object" && id !== String(cell.number))
    findings.warning("idPadded", { at, shown: id, stored: String(cell.number) });
  return id;
}
