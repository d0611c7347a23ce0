import { groupBy } from "../../common/collections.ts";
import type { Ground } from "../../messages/shapes.ts";
import { byGround, closingRules, holdsText, rulesIn, someOf, type PlacedRule } from "../leave-out.ts";
import { PROGRAMME_STATES, type Setup } from "../setup.ts";
import { Strikes, STRUCK } from "../struck.ts";
import type { Table } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import type { Heading } from "./headings.ts";

// Which programmes are closed: by a text, heading or sheet that the user has named, or by a line through their row.

export type Closing = Pick<Setup, "leaveOut" | "placement" | "struckProgrammes" | "closedParts" | "mergesInFirstRow">;

export class Closures {
  private readonly rules: PlacedRule[];
  private readonly strikes: Strikes;
  private readonly closingTitles = new Map<number, string>();

  constructor(
    private readonly table: Table,
    private readonly nameColumn: number,
    private readonly setup: Closing,
    roster: Table,
    headings: Heading[],
  ) {
    this.rules = rulesIn(table, closingRules(roster, setup));
    this.strikes = new Strikes(table);
    const sheets = Array.from(
      groupBy(table.rows, (row) => table.ref(row, 0).sheet),
      ([text, rows]) => ({ text, rows }),
    );
    for (const { text, rows } of [...sheets, ...headings]) {
      if (includesName(setup.closedParts, text)) for (const row of rows) this.closingTitles.set(row, text);
    }
  }

  /** Undefined for a programme that is open. */
  groundFor(row: number): Ground | undefined {
    const rule = this.rules.find(({ column, text }) => holdsText(this.table, row, column, text));
    if (rule) return { by: "column", header: rule.header, text: rule.text };
    const title = this.closingTitles.get(row);
    if (title !== undefined) return { by: "title", header: "", text: title };
    return this.setup.struckProgrammes === "closed" && this.strikes.isRowStruck(row, this.nameColumn)
      ? STRUCK
      : undefined;
  }

  /** Says which of these programmes are closed, and asks about the others that are struck through. */
  report(rows: number[]): void {
    const { table, nameColumn, strikes } = this;
    const nameIn = (row: number): string => table.text(row, nameColumn);
    const closed = rows.flatMap((row) => {
      const ground = this.groundFor(row);
      return ground ? { id: nameIn(row), ...ground } : [];
    });
    for (const { why, ids } of byGround(closed)) table.findings.note("closed", { why, ...someOf(ids) });

    const open = rows.filter((row) => !this.groundFor(row));
    strikes.warnOfCells(open, nameColumn);
    const struck = open.filter((row) => strikes.isRowStruck(row, nameColumn));
    if (struck.length === 0 || this.setup.struckProgrammes !== undefined) return;
    const answers = PROGRAMME_STATES.map((as) => ({ kind: "struckProgrammes", as }) as const);
    const at = table.ref(struck[0], nameColumn);
    table.findings.question("struckProgrammes", { at, answers, ...someOf(struck.map(nameIn)) });
  }
}
