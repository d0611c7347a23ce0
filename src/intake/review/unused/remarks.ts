import type { CellRef } from "../../../common/address.ts";
import { groupBy, once } from "../../../common/collections.ts";
import type { Grid } from "../../../common/grid.ts";
import { anyWith } from "../../../messages/text-patterns.ts";
import type { Decision } from "../../decisions.ts";
import type { Entry } from "../../roster/entries.ts";
import { idCell, type Roster } from "../../roster/roster.ts";
import type { Setup } from "../../setup.ts";
import { Table } from "../../table.ts";
import { fold, includesName, NameList } from "../../values/spellings.ts";
import type { TableAccount, TableRole } from "../account.ts";
import type { Context } from "../context.ts";
import { isPlainName } from "../plain-names.ts";
import { type Item, shownPart } from "./item.ts";

// What a few rows say beside what they are read for: a remark in brackets, a rank that is none, or a comment.

const REMARK = /[(（[【][^()（）[\]【】]*\p{L}[^()（）[\]【】]*[)）\]】]/u;
/** Of a column's cells. More than this share are its way of writing. */
const MOST_REMARKED = 1 / 3;
/** A rank is far beyond the others if it is this many times the next. */
const FAR_BEYOND = 3;
const NAMING: TableAccount["columns"][number]["uses"] = ["id", "contact", "carried"];

function leavingOut(role: TableRole, header: string, text: string): Decision[] {
  const notEligible: Decision = { kind: "leaveOut", header, text };
  return role === "roster" ? [{ kind: "meaning", header, text, withdrawn: true }, notEligible] : [notEligible];
}

function remarksIn(role: TableRole, table: Table, column: number, rows: number[]): Item[] {
  const remarkIn = (row: number): string => REMARK.exec(table.text(row, column))?.[0] ?? "";
  const remarked = table.rows.filter(remarkIn).length;
  if (remarked === 0 || remarked > MOST_REMARKED * table.rows.length) return [];
  const header = table.names[column];
  return Array.from(groupBy(rows.filter(remarkIn), remarkIn), ([name, own]) => ({
    key: `remark ${role} ${fold(header)} ${fold(name)} ${own.length}`,
    unused: { what: "remark", name, column: header, example: shownPart(table.text(own[0], column)), count: own.length },
    at: table.ref(own[0], column),
    uses: leavingOut(role, header, anyWith(name)),
  }));
}

/** The ids, and the columns that are kept off the checklist as names and the like. */
function remarksOf({ sources }: Context, { role, columns }: TableAccount, rows: number[]): Item[] {
  const table = sources[role];
  if (!table) return [];
  return columns.flatMap(({ name, uses }) => {
    const column = table.find(name);
    if (column === undefined) return [];
    const isExcused = isPlainName(table.labels[column], "harmless") || uses.some((use) => NAMING.includes(use));
    return isExcused ? remarksIn(role, table, column, rows) : [];
  });
}

/** Those who share a category's last rank, if it is no place among the applicants and the others' ranks are. */
function farBehind(members: Entry[], applicants: number): Entry[] {
  const worstOf = (some: Entry[]): number => some.reduce((worst, { values }) => Math.max(worst, values[0]), 0);
  const last = worstOf(members);
  const others = members.filter(({ values }) => values[0] < last);
  const next = worstOf(others);
  const isFar = others.length > 1 && next <= 2 * members.length && last > applicants && last >= FAR_BEYOND * next;
  return isFar ? members.filter(({ values }) => values[0] === last) : [];
}

function farRanks({ layout, order }: Setup, { table, categories, entries }: Roster): Item[] {
  if (layout === "rows" && order.at(0)?.best !== "lowest") return [];
  const far = [...categories.values()].flatMap((members) => farBehind(members, entries.length));
  const alike = groupBy(far, ({ rankColumn, values }) => `${rankColumn} ${values[0]}`);
  return Array.from(alike.values(), (own) => {
    const [{ id, row, rankColumn }] = own;
    const [column, name] = [table.names[rankColumn], table.text(row, rankColumn)];
    return {
      key: `rank ${fold(column)} ${name} ${own.length}`,
      unused: { what: "farRank", name, column, example: id, count: own.length },
      at: table.ref(row, rankColumn),
      uses: leavingOut("roster", column, name),
    };
  });
}

/** For each row of a sheet that is an applicant's or a programme's, the ways to leave it out. */
function rowLeavers({ setup, roster, placement }: Context): (at: CellRef) => Decision[] {
  const keyOf = ({ sheet, row }: CellRef): string => `${row} ${sheet}`;
  const byRow = once(() => {
    const ways = new Map<string, Decision[]>();
    const [id, name] = [setup.id, setup.placement?.programmes?.name];
    if (placement && name !== undefined) {
      for (const [index, at] of placement.programmeCells.entries())
        ways.set(keyOf(at), [{ kind: "leaveOut", header: name, text: placement.programmes[index].id }]);
    }
    if (roster && id !== undefined) {
      for (const entry of roster.entries)
        ways.set(keyOf(idCell(roster, entry)), [{ kind: "leaveOut", header: id, text: entry.id }]);
    }
    return ways;
  });
  return (at) => byRow().get(keyOf(at)) ?? [];
}

function commentsOn(context: Context, grids: Grid[]): Item[] {
  const waysFor = rowLeavers(context);
  const comments = grids.flatMap((grid) => grid.comments ?? []).filter(({ text }) => text.trim() !== "");
  const alike = groupBy(comments, ({ text }) => text.replace(/\s+/g, " ").trim());
  return Array.from(alike, ([name, own]) => ({
    key: `comment ${name} ${own.length}`,
    unused: { what: "comment", name, count: own.length },
    at: own[0].at,
    uses: own.flatMap(({ at }) => waysFor(at)),
  }));
}

/** `grids` are the sheets in use. */
export function unusedRemarks(context: Context, tables: TableAccount[], grids: Grid[]): Item[] {
  const { setup, roster, sources, placement } = context;
  const closed = new NameList(placement?.closed.map(({ id }) => id) ?? []);
  const nameColumn = sources.programmes?.find(setup.placement?.programmes?.name) ?? 0;
  const hasRows = roster !== undefined && setup.layout !== "columns";
  const rowsOf = (role: TableRole): number[] => {
    if (role === "roster")
      return hasRows ? roster.entries.map(({ row }) => row).filter((row, i, all) => row !== all[i - 1]) : [];
    const table = role === "programmes" ? sources.programmes : undefined;
    return table?.rows.filter((row) => !closed.has(table.text(row, nameColumn))) ?? [];
  };
  const items = [
    ...tables.flatMap((table) => remarksOf(context, table, rowsOf(table.role))),
    ...(hasRows ? farRanks(setup, roster) : []),
    ...commentsOn(context, grids),
  ];
  return items.filter(({ unused }) => !includesName(setup.ignored, unused.name));
}
