import type { Findings } from "../../intake/findings.ts";
import { fold } from "../../intake/values/spellings.ts";
import type { Sheet } from "../../report/sheet.ts";

// The sheet of lists as a plain table, for copying or for a CSV file. Each row starts with the name of its list.

export function programmesIn({ rows, headingRows = [] }: Sheet): string[] {
  return headingRows.map((row) => String(rows[row][0]));
}

/** By its name, or a group by its number. A name is never guessed at: the list would go to the wrong partner. */
function findList(wanted: string, sheet: Sheet, isOfGroups: boolean): string | undefined {
  const names = programmesIn(sheet);
  const byNumber = isOfGroups && /^\d+$/.test(wanted) ? names[Number(wanted) - 1] : undefined;
  return names.find((name) => fold(name) === fold(wanted)) ?? byNumber;
}

/** Without its headings, and with only one list if that is named. Undefined, with a problem, if there is no such list. */
export function plainLists(sheet: Sheet, wanted: string | undefined, findings: Findings): Sheet | undefined {
  const headings = new Set(sheet.headingRows);
  const rows = sheet.rows.filter((_, index) => !headings.has(index));
  const plain = { ...sheet, rows, headingRows: undefined, pageBreaks: undefined };
  if (wanted === undefined) return plain;

  const isOfGroups = sheet.columns[0].key === "group";
  const name = findList(wanted, sheet, isOfGroups);
  if (name !== undefined) return { ...plain, rows: rows.filter(([list]) => list === name) };
  findings.problem("noSuchList", { name: wanted, names: programmesIn(sheet) });
  return undefined;
}
