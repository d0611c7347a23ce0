import type { Ground } from "../../messages/shapes.ts";
import { byGround, closingRules, holdsText, rulesIn, someOf, type PlacedRule } from "../leave-out.ts";
import { PROGRAMME_STATES, type Setup } from "../setup.ts";
import { Strikes, STRUCK } from "../struck.ts";
import type { Table } from "../table.ts";

// Which programmes are closed: by a text that the user has named, or by a line through their row.

export type Closing = Pick<Setup, "leaveOut" | "placement" | "struckProgrammes">;

export class Closures {
  private readonly rules: PlacedRule[];
  private readonly strikes: Strikes;

  constructor(
    private readonly table: Table,
    private readonly nameColumn: number,
    private readonly setup: Closing,
    roster: Table,
  ) {
    this.rules = rulesIn(table, closingRules(roster, setup));
    this.strikes = new Strikes(table);
  }

  /** Undefined for a programme that is open. */
  groundFor(row: number): Ground | undefined {
    const rule = this.rules.find(({ column, text }) => holdsText(this.table, row, column, text));
    if (rule) return { by: "column", header: rule.header, text: rule.text };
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
