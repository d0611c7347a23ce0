import { groupBy } from "../../common/collections.ts";
import { type Cell, textOf } from "../../common/grid.ts";
import { unitFinder } from "../../common/units.ts";
import { isCount, type Quantity } from "../../engine/problem.ts";
import { hundredthsIn } from "../../engine/quantity.ts";
import type { Wanted } from "../meanings/unread.ts";
import { reportBlank } from "../roster/blank-cells.ts";
import type { Entry } from "../roster/entries.ts";
import type { Setup } from "../setup.ts";
import { Table } from "../table.ts";
import { fold } from "../values/spellings.ts";
import { MoneyReader } from "./money.ts";

// What the roster says for the rules beyond the paper: each applicant's tier and cost.

const A_NUMBER: Wanted = { kind: "number", mayBeBlank: false };

/** Read as a standing, so that words are put in order as grades are. A blank is never guessed. */
export function readTier(table: Table, row: number, column: number): number | undefined {
  if (reportBlank(table, row, column, "blankTier")) return undefined;
  const tier = table.number(row, column, "standing");
  if (tier === undefined || isCount(tier)) return tier;
  const facts = { at: table.ref(row, column), text: table.text(row, column), column: table.names[column] };
  table.findings.problem("notCount", facts);
  return undefined;
}

/** Each tier as the roster writes it. Several words for one tier are all given, in an order that no row decides. */
export function tierNamesOf(
  { table, entries }: { table: Table; entries: Entry[] },
  { tier: header }: Setup,
): Map<number, string> {
  const column = table.find(header);
  if (column === undefined) return new Map();
  const nameOf = (members: Entry[]): string => {
    const texts = [...new Set(members.map(({ row }) => textOf(table.written(row, column))))].filter(Boolean).sort();
    return [...groupBy(texts, fold).values()].map(([first]) => first).join(" / ");
  };
  const byTier = [...groupBy(entries, ({ tier = 1 }) => tier)].sort(([a], [b]) => a - b);
  return new Map(byTier.map(([tier, members]) => [tier, nameOf(members) || String(tier)]));
}

export function moneyIn(table: Table, column: number): MoneyReader {
  const cells = (): Cell[] => table.rows.map((row) => table.cell(row, column));
  return new MoneyReader(cells, table.findings, table.grid.decimalComma);
}

export function costReader(table: Table, column: number, money: MoneyReader): (row: number) => Quantity | undefined {
  const unitAt = table.grid.units && unitFinder(table.grid.units);
  return (row) => {
    const cell = table.cell(row, column);
    if (unitAt) money.noteFormat(cell, table.ref(row, column), unitAt);
    // By far the commonest cases, with nothing to report.
    if (typeof cell === "number" && hundredthsIn(cell) !== undefined) return cell;
    if (typeof cell === "string" && /^\d{1,9}$/.test(cell)) return Number(cell);
    if (reportBlank(table, row, column)) return undefined;
    const read = (): Quantity | undefined => money.amount(cell, table.ref(row, column), table.names[column]);
    return table.reading(row, column, () => A_NUMBER, read);
  };
}
