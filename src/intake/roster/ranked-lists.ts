import type { CellRef } from "../../common/address.ts";
import { isBlank } from "../../common/grid.ts";
import { holdsText, rulesIn } from "../leave-out.ts";
import type { Setup } from "../setup.ts";
import { Strikes, STRUCK } from "../struck.ts";
import type { Table } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import { isKind } from "../vocabulary.ts";
import { absenceAs, askAboutStruck, type Absence } from "./absences.ts";
import type { Entries, Entry } from "./entries.ts";

// The layout with one column of ids per category, best at the top. A column of ranks beside them may mark ties.

export function headsListRanks(header: string): boolean {
  return isKind(header, "rank") || /^(#|no\.?)$/i.test(header);
}

function listRanksColumn(table: Table, { listRanks }: Setup): number | undefined {
  if (listRanks !== undefined) return table.column(listRanks);
  const column = table.headers.findIndex(headsListRanks);
  return column < 0 ? undefined : column;
}

function categoryOf(table: Table, column: number): string | undefined {
  if (isBlank(table.headers[column])) {
    const answers = [{ kind: "ignore", name: table.names[column] } as const];
    table.findings.problem("columnWithoutHeader", { at: table.headerRef(column), answers });
    return undefined;
  }
  const category = table.name(table.headerRow, column);
  return category !== undefined && table.column(category) !== undefined ? category : undefined;
}

/** The first blank cell above the end of a list, whose filled `rows` are given. It begins where its sheet does. */
function firstGap(table: Table, column: number, rows: number[]): CellRef | undefined {
  const { sheet } = table.ref(rows[0], column);
  const start = table.rows.findIndex((row) => table.ref(row, column).sheet === sheet);
  const gap = rows.findIndex((row, index) => row !== table.rows[start + index]);
  return gap < 0 ? undefined : table.ref(table.rows[start + gap], column);
}

function readList(table: Table, column: number, rows: number[], ranks: number | undefined): Entry[] {
  const category = categoryOf(table, column);
  if (category === undefined) return [];
  const gap = firstGap(table, column, rows);
  if (gap) table.findings.warning("gapInColumn", { at: gap, category });
  return rows.flatMap((row, index) => {
    const id = table.id(row, column);
    const rank = ranks === undefined ? index + 1 : (table.number(row, ranks, "rank") ?? NaN);
    if (!id) return [];
    return { id, category, rank, values: [rank], row, idColumn: column, categoryColumn: column, rankColumn: column };
  });
}

/** A row of lists is no applicant, so a rule names an id in one list, and a line through an id counts for that id. */
function withoutAbsent(table: Table, setup: Setup, all: Entry[]): Entries {
  const rules = rulesIn(table, setup.leaveOut);
  const strikes = new Strikes(table);
  const isStruck = ({ row, idColumn }: Entry): boolean => strikes.isStruck(row, idColumn);
  const absenceOf = (entry: Entry): Absence | undefined => {
    const { row, idColumn } = entry;
    const rule = rules.find(({ column, text }) => column === idColumn && holdsText(table, row, column, text));
    if (rule) return { by: "column", header: rule.header, text: rule.text };
    return isStruck(entry) ? absenceAs(setup.struckRows, STRUCK) : undefined;
  };
  const read: Entries = { entries: [], withdrawn: [], leftOut: [] };
  for (const entry of all) {
    const absence = absenceOf(entry);
    if (absence === undefined) read.entries.push(entry);
    else if (absence === "withdrawn") read.withdrawn.push(entry.id);
    else read.leftOut.push({ id: entry.id, row: entry.row, ...absence });
  }
  askAboutStruck(table, setup, read.entries.filter(isStruck));
  return read;
}

export function readRankedLists(table: Table, setup: Setup): Entries {
  const ranks = listRanksColumn(table, setup);
  const entries = table.names.flatMap((name, column) => {
    const rows = table.rows.filter((row) => !isBlank(table.cell(row, column)));
    if (column === ranks || rows.length === 0 || includesName(setup.ignored, name)) return [];
    if (!isKind(table.headers[column], "notes")) return readList(table, column, rows, ranks);
    table.findings.note("notesColumn", { at: table.headerRef(column) });
    return [];
  });
  return withoutAbsent(table, setup, entries);
}
