import { isBlank } from "../../common/grid.ts";
import type { Table } from "../table.ts";

/**
 * For a cell that every applicant must have. Returns whether it is blank, and then offers to leave such rows out, since
 * the web page cannot fill it in. A text that is said to mean a blank is left to its reader, which asks again.
 */
export function reportBlank(
  table: Table,
  row: number,
  column: number,
  code: "missingValue" | "blankTier" = "missingValue",
): boolean {
  const header = table.names[column];
  if (header === "" || !isBlank(table.written(row, column))) return false;
  const answers = [{ kind: "leaveOut", header, text: "" } as const];
  table.findings.problem(code, { at: table.ref(row, column), answers, column: header });
  return true;
}
