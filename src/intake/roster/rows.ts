import { filledCount, isBlank, textOf } from "../../common/grid.ts";
import type { Quantity } from "../../engine/problem.ts";
import { mergeFinder } from "../parts/merges.ts";
import { costReader, moneyIn, readTier } from "../rules/roster-rules.ts";
import type { Setup } from "../setup.ts";
import { firstFilled, isBlankRow, type Table } from "../table.ts";
import type { NumberKind } from "../values/numbers.ts";
import { sameName } from "../values/spellings.ts";
import { isKind, isTotalLabel } from "../vocabulary.ts";
import { Absences } from "./absences.ts";
import { reportBlank } from "./blank-cells.ts";
import { signed, type Entries, type Entry } from "./entries.ts";
import { hasCategoryColumn } from "./join-parts.ts";
import { furtherColumns, locateColumns, type RosterColumns } from "./locate-columns.ts";
import { latestRows, rowsByApplicant } from "./repeated-rows.ts";
import { blocksApart } from "./titles.ts";
import { isWithdrawn } from "./withdrawals.ts";

// The layouts with a row per applicant: her category is in a column, or each category has a column of ranks.

/** For each row whose category cell is blank because it is part of a merged one, the row that holds it. */
function mergedCategoryRows(table: Table, rows: number[], column: number): Map<number, number> {
  const source = new Map<number, number>();
  if (!rows.some((row) => isBlank(table.cell(row, column)))) return source;
  const labels = rows.map((row) => table.text(row, column)).filter(Boolean);
  const { merges } = table.grid;
  // Text files and pivot tables have no merges, only their trace: each name once, at the head of its rows.
  const traceOfMerges = !merges && new Set(labels).size === labels.length && rows.length - labels.length > 1;
  const mergeAt = mergeFinder(merges);
  let head: number | undefined;
  for (const row of rows) {
    const at = table.ref(row, column);
    if (!isBlank(table.cell(row, column))) head = row;
    else if (traceOfMerges && head !== undefined) {
      source.set(row, head);
      table.findings.warning("filledDown", { at, category: table.text(head, column) });
    } else {
      const merge = mergeAt(at);
      if (!merge) continue;
      const top = row - (at.row - merge.top);
      if (top > table.headerRow) source.set(row, top);
    }
  }
  return source;
}

function precedesHeader(table: Table, row: number, idColumn: number): boolean {
  const next = table.grid.cells.at(row + 1);
  return next !== undefined && sameName(textOf(next[idColumn]), table.headers[idColumn]);
}

/** Three words or more, a footnote's mark, or a colon. */
const REMARK = /\S+\s+\S+\s+\S|^[*※注]|[:：]/;

/** A row of one cell beneath a blank one. */
function standsApart(table: Table, row: number): boolean {
  const { cells } = table.grid;
  // Without the column that a joined table adds for its categories.
  const width = table.names.findLastIndex(Boolean) + 1;
  return isBlankRow(cells[row - 1]) && filledCount(cells[row].slice(0, width)) === 1;
}

/** A row that holds none of the `needed` columns is skipped, and so is a remark or title that stands apart. */
function whySkipped(table: Table, row: number, needed: number[]): "titleRow" | "rowSkipped" | undefined {
  const cells = table.grid.cells[row];
  const isFilled = (column: number): boolean => !isBlank(cells[column]);
  const idColumn = needed[0];
  if (needed.length > 1 && isFilled(idColumn) && isFilled(needed[needed.length - 1])) return undefined;

  const isApart = standsApart(table, row);
  if (isApart && precedesHeader(table, row, idColumn)) return "titleRow";
  const isRemark = isApart && REMARK.test(textOf(cells[firstFilled(cells)]));
  return !isRemark && needed.some(isFilled) ? undefined : "rowSkipped";
}

/** Says so of a row that is skipped. */
function isApplicantRow(table: Table, row: number, needed: number[]): boolean {
  const why = whySkipped(table, row, needed);
  if (why === undefined) return true;
  const first = firstFilled(table.grid.cells[row]);
  const facts = { at: table.ref(row, first), text: table.text(row, first) };
  if (why === "titleRow") table.findings.note(why, facts);
  else table.findings.warning(why, facts);
  return false;
}

function rankKindOf({ layout, order: [first] }: Setup): NumberKind {
  if (layout === "rank-columns") return "rank";
  if (first?.best !== "lowest") return "score";
  return isKind(first.header, "rank") ? "rank" : "standing";
}

class RowReader {
  readonly read: Entries = { entries: [], withdrawn: [], leftOut: [] };
  private readonly rankKind: NumberKind;
  private readonly costOf?: (row: number) => Quantity | undefined;

  constructor(
    private readonly table: Table,
    private readonly setup: Setup,
    private readonly columns: RosterColumns,
    private readonly absences: Absences,
  ) {
    this.rankKind = rankKindOf(setup);
    if (columns.cost !== undefined) {
      this.read.money = moneyIn(table, columns.cost);
      this.costOf = costReader(table, columns.cost, this.read.money);
    }
  }

  /** `categoryRow` is her own, unless her category's cell is merged with one above. */
  add(row: number, categoryRow: number, moreRows: number[] | undefined): void {
    const { table, columns } = this;
    const absence = this.absences.of(row, categoryRow, moreRows);
    if (absence) {
      // No other cell of hers need be readable.
      const id = table.text(row, columns.id);
      if (absence !== "withdrawn") this.read.leftOut.push({ id, row, ...absence });
      else if (id !== "") this.read.withdrawn.push(id);
      return;
    }
    const id = table.id(row, columns.id);
    if (id && isTotalLabel(id)) table.findings.warning("idLikeTotal", { at: table.ref(row, columns.id), id });
    if (isWithdrawn(table, this.setup, row, columns.withdrawals)) {
      if (id) this.read.withdrawn.push(id);
      return;
    }
    for (const rankColumn of this.rankColumnsOf(row)) {
      const category = this.categoryOf(categoryRow, rankColumn);
      const entry = this.entryOf(row, rankColumn, id ?? "", category ?? "");
      if (moreRows) entry.moreRows = moreRows;
      if (id && category) this.read.entries.push(entry);
    }
  }

  private categoryOf(row: number, rankColumn: number): string | undefined {
    const { table, columns } = this;
    if (columns.category === undefined) return table.headers[rankColumn];
    return reportBlank(table, row, columns.category) ? undefined : table.name(row, columns.category);
  }

  /** NaN if it cannot be read. */
  private numberIn(row: number, column: number, kind: NumberKind): number {
    return reportBlank(this.table, row, column) ? NaN : (this.table.number(row, column, kind) ?? NaN);
  }

  /** One for each category that she is in. Without ranks, her id's column stands in. */
  private rankColumnsOf(row: number): number[] {
    const { id, category, ranks } = this.columns;
    if (category !== undefined) return ranks.length > 0 ? ranks : [id];
    const own = ranks.filter((column) => !isBlank(this.table.cell(row, column)));
    if (own.length === 0) this.table.findings.problem("noCategory", { at: this.table.ref(row, ranks[0]) });
    return own;
  }

  /** Read even if her id or category is at fault, so that every fault is told at once. */
  private entryOf(row: number, rankColumn: number, id: string, category: string): Entry {
    const { table, columns, setup } = this;
    const rank = columns.ranks.length === 0 ? 1 : this.numberIn(row, rankColumn, this.rankKind);
    const values = [rank];
    for (const column of columns.tieBreaks) values.push(this.numberIn(row, column, "tie-break"));
    const categoryColumn = columns.category ?? rankColumn;
    const entry: Entry = { id, category, rank, values, row, idColumn: columns.id, categoryColumn, rankColumn };
    if (columns.speed !== undefined && !reportBlank(table, row, columns.speed))
      entry.speed = table.quantity(row, columns.speed);
    if (columns.tier !== undefined) entry.tier = readTier(table, row, columns.tier);
    if (this.costOf) entry.cost = this.costOf(row);
    if (columns.tieBreaker !== undefined && setup.tieBreaker) {
      entry.tieBreaker = signed(this.numberIn(row, columns.tieBreaker, "tie-break"), setup.tieBreaker);
    }
    return entry;
  }
}

export function readRows(table: Table, setup: Setup): Entries | undefined {
  const columns = locateColumns(table, setup);
  if (!columns) return undefined;
  const { id, category, ranks } = columns;
  const typedCategory = category !== undefined && hasCategoryColumn(setup) ? [category] : [];
  const needed = [id, ...typedCategory, ...ranks];
  const others = furtherColumns(columns);

  const moreRows = setup.rowPerChoice ? rowsByApplicant(table, id, [...needed.slice(1), ...others]) : undefined;
  const firstRows = moreRows ? [...moreRows.keys()] : table.rows;
  const isSkipped = (row: number): boolean => whySkipped(table, row, needed) !== undefined;
  const blocks = blocksApart(table, setup, category, { needed, idsStandAlone: ranks.length === 0, isSkipped });
  const titleRows = new Set(blocks.flatMap(({ lines }) => lines));
  const all = firstRows.filter((row) => !titleRows.has(row) && isApplicantRow(table, row, needed));
  const categoryRows = category === undefined ? undefined : mergedCategoryRows(table, all, category);
  // Someone who may be in several categories has a response in each.
  const apart = setup.statistic !== undefined && category !== undefined ? [category] : [];
  const rows = setup.latest ? latestRows(table, all, setup.latest, apart) : all;

  const absences = new Absences(table, setup, columns, blocks);
  const reader = new RowReader(table, setup, columns, absences);
  for (const row of rows) reader.add(row, categoryRows?.get(row) ?? row, moreRows?.get(row));
  if (table.grid.struck) absences.reportStrikes([...new Set(reader.read.entries.map(({ row }) => row))]);
  return { ...reader.read, titlesMet: [...absences.titlesMet] };
}
