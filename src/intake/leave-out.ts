import { textOf, type Cell } from "../common/grid.ts";
import type { LeaveOutRule, Setup } from "./setup.ts";
import type { Sources } from "./sources.ts";
import type { Table } from "./table.ts";
import { includesName, sameName } from "./values/spellings.ts";

// A text in a column may leave applicants out as not eligible, or close programmes.

/** A rule, and its column in one table. */
export interface PlacedRule extends LeaveOutRule {
  column: number;
}

export function isSameRule(a: LeaveOutRule, b: LeaveOutRule): boolean {
  return sameName(a.header, b.header) && sameName(a.text, b.text);
}

/** Whatever its case and spaces. A number is matched by its value too, since its format may show 0 as "0.00". */
export function holdsText(cell: Cell, text: string): boolean {
  if (typeof cell === "number" && text.trim() !== "" && cell === Number(text)) return true;
  return sameName(textOf(cell), text);
}

/** Those of the rules whose column this table has. */
export function rulesIn(table: Table, rules: LeaveOutRule[] = []): PlacedRule[] {
  return rules.flatMap((rule) => {
    const column = table.find(rule.header);
    return column === undefined ? [] : { ...rule, column };
  });
}

/** A criterion is often headed as the roster's column is, and a blank "TOEFL" then says nothing of the programme. */
export function closingRules(roster: Table, { leaveOut = [], placement }: Setup): LeaveOutRule[] {
  const criteria = placement?.programmes?.criteria.map(({ header }) => header);
  return leaveOut.filter(({ header }) => !includesName(criteria, header) || roster.find(header) === undefined);
}

export function reportMissingColumns({ roster, programmes }: Sources, { leaveOut = [] }: Setup): void {
  if (!roster) return;
  for (const { header } of leaveOut) {
    if ((roster.find(header) ?? programmes?.find(header)) !== undefined) continue;
    const withTwins = [roster, programmes].find((table) => includesName(table?.headers, header));
    const answers = [{ kind: "ignore", name: header } as const];
    if (withTwins) withTwins.column(header);
    else roster.findings.problem("leaveOutColumnMissing", { at: roster.headerRef(), answers, header });
  }
}
