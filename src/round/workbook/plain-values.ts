import { toFifteenDigits } from "../../common/digits.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import type { Value } from "../../report/sheet.ts";

// A cell as it is compared with what was written to it.

export function plainValue(cell: Cell | undefined): Value {
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return toFifteenDigits(cell);
  return typeof cell === "object" ? toFifteenDigits(cell.number) : textOf(cell);
}

/** Excel may rewrite the line breaks inside a cell. */
export function sameValue(a: Value, b: Value): boolean {
  return (
    a === b || (typeof a === "string" && typeof b === "string" && a.replaceAll("\r", "") === b.replaceAll("\r", ""))
  );
}
