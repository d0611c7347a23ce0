import { contains } from "../../common/address.ts";
import { filledCount, isBlank, textOf } from "../../common/grid.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import type { NumberKind } from "../values/numbers.ts";
import { fold } from "../values/spellings.ts";
import { isKind, isTotalLabel } from "../vocabulary.ts";
import { signed, type Entries, type Entry } from "./entries.ts";
import { hasCategoryColumn } from "./join-parts.ts";
import { findRosterColumns, type RosterColumns } from "./locate-columns.ts";
import { latestRows, rowsByApplicant } from "./repeated-rows.ts";
import { isWithdrawn } from "./withdrawals.ts";

// The layouts with a row per applicant: her category is in a column, or each category has a column of ranks.

/** For each row whose category cell is blank because it is part of a merged one, the row that holds it. */
function mergedCategoryRows(table: Table, rows: number[], column: number): Map<number, number> {
  const source = new Map<number, number>();
  if (!rows.some((row) => isBlank(table.cell(row, column)))) return source;
  const labels = rows.map((row) => textOf(table.cell(row, column))).filter(Boolean);
  const { merges } = table.grid;
  // Text files and pivot tables have no merges, only their trace: each name once, at the head of its rows.
  const traceOfMerges = !merges && new Set(labels).size === labels.length && rows.length - labels.length > 1;
  let head: number | undefined;
  for (const row of rows) {
    const at = table.ref(row, column);
    if (!isBlank(table.cell(row, column))) head = row;
    else if (traceOfMerges && head !== undefined) {
      source.set(row, head);
      table.findings.warning("filledDown", { at, category: textOf(table.cell(head, column)) });
    } else {
      const merge = merges?.find((area) => contains(area, at));
      const top = merge ? row - (at.row - merge.top) : -1;
      if (top > table.headerRow) source.set(row, top);
    }
  }
  return source;
}

function precedesHeader(table: Table, row: number, idColumn: number): boolean {
  return fold(textOf(table.grid.cells[row + 1]?.[idColumn])) === fold(table.headers[idColumn]);
}

/** Leaves out, with a word, rows that hold none of the needed columns, and remarks and titles that are set apart. */
function applicantRows(table: Table, rows: number[], needed: number[]): number[] {
  return rows.filter((row) => {
    const cells = table.grid.cells[row];
    if (needed.length > 1 && !isBlank(cells[needed[0]]) && !isBlank(cells[needed[needed.length - 1]])) return true;
    const first = cells.findIndex((cell) => !isBlank(cell));
    const setApart = table.grid.cells[row - 1].every(isBlank) && filledCount(cells.slice(0, namedWidth(table))) === 1;
    if (setApart && row + 1 < table.grid.cells.length && precedesHeader(table, row, needed[0])) {
      table.findings.note("titleRow", { at: table.ref(row, first), text: textOf(cells[first]) });
      return false;
    }
    const isRemark = setApart && /\S+\s+\S+\s+\S|^[*※注]|[:：]/.test(textOf(cells[first]));
    if (!isRemark && needed.some((column) => !isBlank(cells[column]))) return true;
    table.findings.warning("rowSkipped", { at: table.ref(row, first), text: textOf(cells[first]) });
    return false;
  });
}

/** Without the column that a joined table adds for its categories. */
function namedWidth(table: Table): number {
  return table.names.findLastIndex(Boolean) + 1;
}

function rankKindOf({ layout, order: [first] }: Setup): NumberKind {
  if (layout === "rank-columns") return "rank";
  if (first?.best !== "lowest") return "score";
  return isKind(first.header, "rank") ? "rank" : "standing";
}

class RowReader {
  readonly read: Entries = { entries: [], withdrawn: [] };
  private readonly rankKind: NumberKind;

  constructor(
    private readonly table: Table,
    private readonly setup: Setup,
    private readonly columns: RosterColumns,
  ) {
    this.rankKind = rankKindOf(setup);
  }

  /** `categoryRow` is her own, unless her category's cell is merged with one above. */
  add(row: number, categoryRow: number, moreRows: number[] | undefined): void {
    const { table, columns } = this;
    const id = table.id(row, columns.id);
    if (id && isTotalLabel(id)) table.findings.warning("idLikeTotal", { at: table.ref(row, columns.id), id });
    if (isWithdrawn(table, this.setup, row, columns.withdrawals)) {
      if (id) this.read.withdrawn.push(id);
      return;
    }
    for (const rankColumn of this.rankColumnsOf(row)) {
      const category =
        columns.category === undefined ? table.headers[rankColumn] : table.name(categoryRow, columns.category);
      const entry = this.entryOf(row, rankColumn, id ?? "", category ?? "");
      if (moreRows) entry.moreRows = moreRows;
      if (id && category) this.read.entries.push(entry);
    }
  }

  /** One for each category that she is in. Without ranks, her id's column stands in. */
  private rankColumnsOf(row: number): number[] {
    const { id, category, ranks } = this.columns;
    if (category !== undefined) return ranks.length > 0 ? ranks : [id];
    const own = ranks.filter((column) => !isBlank(this.table.cell(row, column)));
    if (own.length === 0) this.table.findings.problem("noCategory", { at: this.table.ref(row, ranks[0]) });
    return own;
  }

  private entryOf(row: number, rankColumn: number, id: string, category: string): Entry {
    const { table, columns, setup } = this;
    const rank = columns.ranks.length === 0 ? 1 : (table.number(row, rankColumn, this.rankKind) ?? NaN);
    const values = [rank];
    for (const column of columns.tieBreaks) values.push(table.number(row, column, "tie-break") ?? NaN);
    const categoryColumn = columns.category ?? rankColumn;
    const entry: Entry = { id, category, rank, values, row, idColumn: columns.id, categoryColumn, rankColumn };
    if (columns.speed !== undefined) entry.speed = table.quantity(row, columns.speed);
    if (columns.tieBreaker !== undefined && setup.tieBreaker) {
      entry.tieBreaker = signed(table.number(row, columns.tieBreaker, "tie-break") ?? NaN, setup.tieBreaker);
    }
    return entry;
  }
}

export function readRows(table: Table, setup: Setup): Entries | undefined {
  const columns = findRosterColumns(table, setup);
  if (!columns) return undefined;
  const { id, category, ranks, tieBreaks, withdrawals, speed, tieBreaker } = columns;
  const typedCategory = category !== undefined && hasCategoryColumn(setup) ? [category] : [];
  const needed = [id, ...typedCategory, ...ranks];
  const others = [...tieBreaks, ...withdrawals.values(), speed, tieBreaker].filter((column) => column !== undefined);

  const moreRows = setup.rowPerChoice ? rowsByApplicant(table, id, [...needed.slice(1), ...others]) : undefined;
  const all = applicantRows(table, moreRows ? [...moreRows.keys()] : table.rows, needed);
  const categoryRows = category === undefined ? undefined : mergedCategoryRows(table, all, category);
  // Someone who may be in several categories has a response in each.
  const apart = setup.statistic !== undefined && category !== undefined ? [category] : [];
  const rows = setup.latest ? latestRows(table, all, setup.latest, apart) : all;

  const reader = new RowReader(table, setup, columns);
  for (const row of rows) reader.add(row, categoryRows?.get(row) ?? row, moreRows?.get(row));
  return reader.read;
}
