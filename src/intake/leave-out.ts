import { compareKeys, groupBy } from "../common/collections.ts";
import { textOf, type Cell } from "../common/grid.ts";
import type { Ground } from "../messages/shapes.ts";
import { remarkWanted } from "../messages/text-patterns.ts";
import type { LeaveOutRule, Setup } from "./setup.ts";
import type { Sources } from "./sources.ts";
import type { Table } from "./table.ts";
import { fold, includesName, sameName } from "./values/spellings.ts";

// A text in a column may leave applicants out as not eligible, or close programmes.

const MOST_NAMED = 3;

/** A rule, and its column in one table. */
export interface PlacedRule extends LeaveOutRule {
  column: number;
}

export function isSameRule(a: LeaveOutRule, b: LeaveOutRule): boolean {
  return sameName(a.header, b.header) && sameName(a.text, b.text);
}

/** Whether a cell's text is a rule's, or holds the remark that the rule asks for. */
export function fitsRule(cellText: string, text: string): boolean {
  const remark = remarkWanted(text);
  return remark === undefined ? sameName(cellText, text) : fold(cellText).includes(fold(remark));
}

/** Whatever its case and spaces. A number is matched by its value too, since its format may show 0 as "0.00". */
function isText(cell: Cell, text: string): boolean {
  if (typeof cell === "number" && text.trim() !== "" && cell === Number(text)) return true;
  return fitsRule(textOf(cell), text);
}

/** As the cell is written, or as the user has said that it is to be read. */
export function holdsText(table: Table, row: number, column: number, text: string): boolean {
  const cell = table.cell(row, column);
  const written = table.written(row, column);
  return isText(cell, text) || (written !== cell && isText(written, text));
}

/** Those of the rules whose column this table has. */
export function rulesIn(table: Table, rules: LeaveOutRule[] = []): PlacedRule[] {
  return rules.flatMap((rule) => {
    const column = table.find(rule.header);
    return column === undefined ? [] : { ...rule, column };
  });
}

/** A criterion is often headed as the roster's column is, and a blank "TOEFL" then says nothing of the programme. */
export function closingRules(
  roster: Table,
  { leaveOut = [], placement }: Pick<Setup, "leaveOut" | "placement">,
): LeaveOutRule[] {
  const criteria = placement?.programmes?.criteria.map(({ header }) => header);
  return leaveOut.filter(({ header }) => !includesName(criteria, header) || roster.find(header) === undefined);
}

function isMetIn(table: Table | undefined, { header, text }: LeaveOutRule): boolean {
  const column = table?.find(header);
  return table !== undefined && column !== undefined && table.rows.some((row) => holdsText(table, row, column, text));
}

function reportMissingColumn(roster: Table, programmes: Table | undefined, header: string): void {
  const withTwins = [roster, programmes].find((table) => includesName(table?.headers, header));
  const answers = [{ kind: "ignore", name: header } as const];
  if (withTwins) withTwins.column(header);
  else roster.findings.problem("leaveOutColumnMissing", { at: roster.headerRef(), answers, header });
}

/** Each rule must have a column, and is expected to be met in just one table. */
export function checkRules({ roster, programmes }: Sources, setup: Setup): void {
  if (!roster) return;
  const closing = closingRules(roster, setup);
  for (const rule of setup.leaveOut ?? []) {
    const { header, text } = rule;
    const table = [roster, programmes].find((one) => one?.find(header) !== undefined);
    if (!table) {
      reportMissingColumn(roster, programmes, header);
      continue;
    }
    const facts = { at: table.headerRef(table.find(header)), header, text };
    const leavesOut = isMetIn(roster, rule);
    const closes = closing.includes(rule) && isMetIn(programmes, rule);
    if (leavesOut && closes) table.findings.warning("leaveOutInBoth", facts);
    if (!leavesOut && !closes) table.findings.warning("leaveOutUnmatched", facts);
  }
}

/** For a finding that names the first few. */
export function someOf(names: string[]): { names: string[]; count: number } {
  return { names: names.slice(0, MOST_NAMED), count: names.length };
}

/** In an order that the order of rows does not affect. */
export function byGround(rows: (Ground & { id: string })[]): { why: Ground; ids: string[] }[] {
  const groups = groupBy(rows, ({ by, header, text }) => JSON.stringify([by, header, text]));
  return [...groups]
    .sort(([a], [b]) => compareKeys(a, b))
    .map(([, own]) => {
      const [{ by, header, text }] = own;
      return { why: { by, header, text }, ids: own.map(({ id }) => id).sort() };
    });
}
