import type { Membership } from "../../engine/problem.ts";
import { contains } from "../address.ts";
import { isBlank, textOf } from "../grid.ts";
import type { Setup, SortColumn } from "../setup.ts";
import { filledCount, type Table } from "../table.ts";
import { columnsOfKind, isKind, isTotalLabel, meansWithdrawn } from "../vocabulary.ts";

/** A membership, and where in the roster's table it was read. */
export interface Entry extends Membership {
  row: number;
  idColumn: number;
  categoryColumn: number;
  rankColumn: number;
  /** Her rank or score as written, then her tie-break values. NaN where a cell was reported. */
  values: number[];
}

export interface Entries {
  entries: Entry[];
  withdrawn: string[];
}

/** One column of ids per category, best at the top. A column of ranks beside them may mark ties. */
export function readRankedColumns(table: Table): Entries {
  const entries: Entry[] = [];
  const ranks = table.headers.findIndex((header) => isKind(header, "rank") || /^(#|no\.?)$/i.test(header));
  const width = table.rows.reduce((widest, row) => Math.max(widest, table.grid.cells[row].length), 0);
  for (let column = 0; column < width; column++) {
    const rows = table.rows.filter((row) => !isBlank(table.cell(row, column)));
    if (column === ranks || rows.length === 0) continue;
    if (isKind(table.headers[column], "notes")) {
      table.findings.note("notesColumn", table.ref(table.headerRow, column));
      continue;
    }
    const category = isBlank(table.headers[column])
      ? table.findings.problem("columnWithoutHeader", table.ref(table.headerRow, column))
      : table.name(table.headerRow, column);
    if (category === undefined || table.column(category) === undefined) continue;
    const gap = rows.findIndex((row, index) => row !== table.rows[index]);
    if (gap >= 0) table.findings.warning("gapInColumn", table.ref(table.rows[gap], column), category);
    rows.forEach((row, index) => {
      const id = table.id(row, column);
      const rank = ranks < 0 ? index + 1 : (table.number(row, ranks, "rank") ?? NaN);
      if (id)
        entries.push({
          id,
          category,
          rank,
          values: [rank],
          row,
          idColumn: column,
          categoryColumn: column,
          rankColumn: column,
        });
    });
  }
  return { entries, withdrawn: [] };
}

/** The row that holds each row's category: her own, unless her cell is part of a merged one. */
function categoryRows(table: Table, rows: number[], column: number): (row: number) => number {
  if (!rows.some((row) => isBlank(table.cell(row, column)))) return (row) => row;
  const labels = rows.map((row) => textOf(table.cell(row, column))).filter(Boolean);
  const { merges, top } = table.grid;
  const source = new Map<number, number>();
  // Text files and pivot tables have no merges, only their trace: each name once, at the head of its rows.
  const traceOfMerges = !merges && new Set(labels).size === labels.length && rows.length - labels.length > 1;
  let head: number | undefined;
  for (const row of rows) {
    if (!isBlank(table.cell(row, column))) head = row;
    else if (traceOfMerges && head !== undefined) {
      source.set(row, head);
      table.findings.warning("filledDown", table.ref(row, column), textOf(table.cell(head, column)));
    } else {
      const merge = merges?.find((area) => contains(area, table.ref(row, column)));
      if (merge && merge.top - top > table.headerRow) source.set(row, merge.top - top);
    }
  }
  return (row) => source.get(row) ?? row;
}

/** Leaves out, with a word, rows that hold none of the needed columns and remarks that are set apart. */
function applicantRows(table: Table, needed: number[]): number[] {
  return table.rows.filter((row) => {
    const cells = table.grid.cells[row];
    if (!isBlank(cells[needed[0]]) && !isBlank(cells[needed[needed.length - 1]])) return true;
    const first = cells.findIndex((cell) => !isBlank(cell));
    const setApart = table.grid.cells[row - 1].every(isBlank);
    const isRemark = setApart && filledCount(cells) === 1 && /\S+\s+\S+\s+\S|^[*※注]|[:：]/.test(textOf(cells[first]));
    if (!isRemark && needed.some((column) => !isBlank(cells[column]))) return true;
    table.findings.warning("rowSkipped", table.ref(row, first), textOf(cells[first]));
    return false;
  });
}

function isWithdrawn(table: Table, row: number, column: number): boolean {
  const status = table.cell(row, column);
  const withdrawn = meansWithdrawn(status, table.headers[column]);
  if (withdrawn === undefined) table.findings.problem("unknownStatus", table.ref(row, column), textOf(status));
  return withdrawn === true;
}

function warnOfUnusedStatus(table: Table): void {
  for (const column of columnsOfKind(table.headers, "status")) {
    const row = table.rows.find((candidate) => meansWithdrawn(table.cell(candidate, column), table.headers[column]));
    if (row !== undefined) table.findings.warning("statusUnused", table.ref(row, column), table.headers[column]);
  }
}

/** One row per applicant, with her category in a column or with a column of ranks for each category. */
export function readRows(table: Table, setup: Setup): Entries | undefined {
  const { findings } = table;
  let columnsFound = true;
  const find = (header: string | undefined, what?: "id" | "category" | "rank"): number => {
    const column = header === undefined ? undefined : table.column(header);
    if (header === undefined && what)
      findings.problem("columnNotChosen", table.ref(table.headerRow, 0), findings.words.terms[what]);
    if (column === undefined && (header !== undefined || what)) columnsFound = false;
    return column ?? -1;
  };
  const wide = setup.layout === "rank-columns";
  const idColumn = find(setup.id, "id");
  const categoryColumn = wide ? -1 : find(setup.category, "category");
  const rankHeaders = wide ? setup.rankColumns : setup.order.slice(0, 1).map(({ header }) => header);
  const rankColumns = (rankHeaders.length > 0 ? rankHeaders : [undefined]).map((header) => find(header, "rank"));
  const tieBreaks = wide ? [] : setup.order.slice(1).map(({ header }) => find(header));
  const [status, speed, tieBreaker] = [setup.status, setup.speed, setup.tieBreaker?.header].map((header) =>
    find(header),
  );
  if (!columnsFound) return undefined;
  if (status < 0) warnOfUnusedStatus(table);

  const rankKind =
    wide || (setup.order[0].best === "lowest" && isKind(setup.order[0].header, "rank")) ? "rank" : "number";
  const rows = applicantRows(table, [idColumn, categoryColumn, ...rankColumns]);
  const categoryRow = wide ? undefined : categoryRows(table, rows, categoryColumn);
  const found: Entries = { entries: [], withdrawn: [] };
  rows.forEach((row) => {
    const id = table.id(row, idColumn);
    if (id && isTotalLabel(id)) findings.warning("idLikeTotal", table.ref(row, idColumn), id);
    if (status >= 0 && isWithdrawn(table, row, status)) {
      if (id) found.withdrawn.push(id);
      return;
    }
    const ownColumns = wide ? rankColumns.filter((column) => !isBlank(table.cell(row, column))) : rankColumns;
    if (ownColumns.length === 0) findings.problem("noCategory", table.ref(row, rankColumns[0]));
    for (const rankColumn of ownColumns) {
      const category = categoryRow ? table.name(categoryRow(row), categoryColumn) : table.headers[rankColumn];
      const values = [table.number(row, rankColumn, rankKind) ?? NaN];
      for (const column of tieBreaks) values.push(table.number(row, column, "tie-break") ?? NaN);
      const entry: Entry = {
        id: id ?? "",
        category: category ?? "",
        rank: values[0],
        values,
        row,
        idColumn,
        categoryColumn: wide ? rankColumn : categoryColumn,
        rankColumn,
      };
      if (speed >= 0) entry.speed = table.quantity(row, speed);
      if (setup.tieBreaker)
        entry.tieBreaker = signed(table.number(row, tieBreaker, "tie-break") ?? NaN, setup.tieBreaker);
      if (id && category) found.entries.push(entry);
    }
  });
  return found;
}

/** The value with lower always better. */
export function signed(value: number, { best }: Pick<SortColumn, "best">): number {
  return best === "lowest" ? value : 0 - value;
}
