import { isError, textOf, type Cell } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import { fitsRule } from "../leave-out.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { sameName } from "../values/spellings.ts";
import { meansIneligible, meansWithdrawn } from "../vocabulary.ts";

/** What the user has said that a cell's text means in its column, if anything. */
export function statedMeaning({ meanings = [] }: Setup, header: string, cell: Cell): boolean | undefined {
  return meanings.find((one) => sameName(one.header, header) && fitsRule(textOf(cell), one.text))?.withdrawn;
}

export function meaningAnswers(header: string, text: string): Decision[] {
  return [true, false].map((withdrawn) => ({ kind: "meaning", header, text, withdrawn }));
}

/** The status column, and any other in which the user has said that some text marks a withdrawal. */
export function withdrawalHeaders({ status, meanings = [] }: Setup): string[] {
  const marking = meanings.filter(({ withdrawn }) => withdrawn).map(({ header }) => header);
  return [...new Set(status === undefined ? marking : [status, ...marking])];
}

/** In the status column every word must be understood, or this is undefined. In others, only the stated ones count. */
export function saysWithdrawn(
  table: Table,
  setup: Setup,
  row: number,
  header: string,
  column: number,
): boolean | undefined {
  const cell = table.cell(row, column);
  const stated = statedMeaning(setup, header, cell);
  return stated ?? (header === setup.status ? meansWithdrawn(cell, table.headers[column]) : false);
}

/** Of her cell in the status column, unless the user has said what its text means. */
export function saysIneligible(table: Table, setup: Setup, row: number, column: number): boolean {
  const cell = table.cell(row, column);
  if (setup.ineligibleIsWithdrawn || !meansIneligible(cell, table.headers[column])) return false;
  return statedMeaning(setup, table.names[column], cell) === undefined;
}

export function isWithdrawn(table: Table, setup: Setup, row: number, columns: Map<string, number>): boolean {
  for (const [header, column] of columns) {
    const withdrawn = saysWithdrawn(table, setup, row, header, column);
    if (withdrawn) return true;
    if (withdrawn === undefined) {
      const status = table.text(row, column);
      const answers: Decision[] = [...meaningAnswers(header, status), { kind: "leaveOut", header, text: status }];
      table.findings.problem("unknownStatus", {
        at: table.ref(row, column),
        answers,
        status,
        isError: isError(status),
      });
    }
  }
  return false;
}
