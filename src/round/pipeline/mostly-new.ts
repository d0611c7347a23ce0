import type { Findings } from "../../intake/findings.ts";

/** Next year's roster in this year's workbook would be decided by a seed that everyone already knows. */
export function checkMostlyNew(added: number, applicants: number, findings: Findings): boolean {
  const isMostlyNew = added > applicants / 2;
  if (isMostlyNew) findings.warning("mostlyNew", { added, applicants });
  return isMostlyNew;
}
