import { groupBy } from "../../common/collections.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Ground } from "../../messages/shapes.ts";
import { holdsText, rulesIn, someOf, type PlacedRule } from "../leave-out.ts";
import { PARTICIPATIONS, type Participation, type Setup } from "../setup.ts";
import { Strikes, STRUCK } from "../struck.ts";
import { sheetsOf, type Table } from "../table.ts";
import type { LeftOut } from "./entries.ts";
import type { RosterColumns } from "./locate-columns.ts";
import { rowWithValue } from "./repeated-rows.ts";
import { statedPart, type TitledBlock } from "./titles.ts";
import { saysIneligible, saysWithdrawn } from "./withdrawals.ts";

// What takes a row out before it is read: a text that the user has named, the title above it, or a line through it.

/** Withdrawn, or the ground on which she is not eligible. */
export type Absence = "withdrawn" | Ground;

export function absenceAs(part: Participation | undefined, ground: Ground): Absence | undefined {
  if (part === "not-eligible") return ground;
  return part === "withdrawn" ? part : undefined;
}

export function askAboutStruck(table: Table, { struckRows }: Setup, cells: { row: number; idColumn: number }[]): void {
  if (cells.length === 0) return;
  const at = table.ref(cells[0].row, cells[0].idColumn);
  const who = someOf(cells.map(({ row, idColumn }) => table.text(row, idColumn)));
  const answers = PARTICIPATIONS.map((as) => ({ kind: "struckRows", as }) as const);
  if (struckRows === undefined) table.findings.question("struckRows", { at, answers, ...who });
  else if (struckRows === "taking-part") table.findings.note("struckTakePart", { at, ...who });
}

export class Absences {
  private readonly rules: PlacedRule[];
  private readonly strikes: Strikes;
  private readonly byTitle = new Map<number, Absence>();
  private readonly spansSheets: boolean;
  /** Those of the titles and sheets of which the user has said something. */
  readonly titlesMet = new Set<string>();

  constructor(
    private readonly table: Table,
    private readonly setup: Setup,
    private readonly columns: RosterColumns,
    blocks: TitledBlock[],
  ) {
    this.rules = rulesIn(table, setup.leaveOut);
    this.strikes = new Strikes(table);
    this.spansSheets = setup.blocks !== undefined && sheetsOf(table).length > 1;
    for (const { title, rows } of blocks) {
      const absence = this.underTitle(title);
      if (absence) for (const row of rows) this.byTitle.set(row, absence);
    }
  }

  /** A withdrawal counts before all else, because after offers only that frees her place. */
  of(row: number, categoryRow: number, moreRows: number[] | undefined): Absence | undefined {
    const rule = this.ruleFor(row, categoryRow, moreRows);
    const byTitle = this.byTitle.get(row) ?? this.byCategoryTitle(row) ?? this.bySheet(row);
    const isStruck = this.strikes.isRowStruck(row, this.columns.id);
    const byStrike = isStruck ? absenceAs(this.setup.struckRows, STRUCK) : undefined;
    const absence: Absence | undefined = rule
      ? { by: "column", header: rule.header, text: rule.text }
      : (byTitle ?? byStrike);
    if (!absence) return undefined;
    const hasWithdrawn =
      byTitle === "withdrawn" || byStrike === "withdrawn" || this.isMarkedWithdrawn(row, rule?.column);
    return hasWithdrawn ? "withdrawn" : absence;
  }

  /** Of the rows that are read as taking part. */
  reportStrikes(rows: number[]): void {
    const { table, strikes, columns } = this;
    const struck = rows.filter((row) => strikes.isRowStruck(row, columns.id));
    askAboutStruck(
      table,
      this.setup,
      struck.map((row) => ({ row, idColumn: columns.id })),
    );
    strikes.warnOfCells(rows, columns.id);
  }

  private underTitle(title: string): Absence | undefined {
    const part = statedPart(this.setup, title);
    if (part) this.titlesMet.add(title);
    return absenceAs(part, { by: "title", header: "", text: title });
  }

  private bySheet(row: number): Absence | undefined {
    return this.spansSheets ? this.underTitle(this.table.ref(row, 0).sheet) : undefined;
  }

  /** Where titles are the categories, the user may say that one is not. */
  private byCategoryTitle(row: number): Absence | undefined {
    const { category } = this.columns;
    if (!this.setup.blocks || this.setup.categoryFrom !== "title" || category === undefined) return undefined;
    return this.underTitle(this.table.text(row, category));
  }

  private ruleFor(row: number, categoryRow: number, moreRows: number[] | undefined): PlacedRule | undefined {
    const { table, columns, setup } = this;
    for (const rule of this.rules) {
      const { column, text } = rule;
      const own = moreRows ? rowWithValue(table, table.text(row, columns.id), [row, ...moreRows], column) : row;
      if (holdsText(table, column === columns.category ? categoryRow : own, column, text)) return rule;
    }
    const column = setup.status === undefined ? undefined : columns.withdrawals.get(setup.status);
    if (column === undefined || !saysIneligible(table, setup, row, column)) return undefined;
    return { column, header: table.names[column], text: table.text(row, column) };
  }

  private isMarkedWithdrawn(row: number, besides: number | undefined): boolean {
    const { table, setup, columns } = this;
    return [...columns.withdrawals].some(
      ([header, column]) => column !== besides && saysWithdrawn(table, setup, row, header, column),
    );
  }
}

/** Each person once, and nobody who has withdrawn on another row. Rows with no id cannot be told apart, and all stay. */
export function distinctPeople(leftOut: LeftOut[], withdrawn: string[]): LeftOut[] {
  const gone = new Set(leftOut.length > 0 ? withdrawn.map(canonicalText) : []);
  const byPerson = groupBy(leftOut, ({ id, row }) => canonicalText(id) || row);
  return Array.from(byPerson.values(), ([first]) => first).filter(({ id }) => !gone.has(canonicalText(id)));
}
