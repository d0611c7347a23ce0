import { textOf, type Cell } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { sameName } from "../values/spellings.ts";
import { meansWithdrawn } from "../vocabulary.ts";

/** What the user has said that a cell's text means in its column, if anything. */
export function statedMeaning({ meanings = [] }: Setup, header: string, cell: Cell): boolean | undefined {
  return meanings.find((one) => sameName(one.header, header) && sameName(one.text, textOf(cell)))?.withdrawn;
}

export function meaningAnswers(header: string, text: string): Decision[] {
  return [true, false].map((withdrawn) => ({ kind: "meaning", header, text, withdrawn }));
}

/** The status column, and any other in which the user has said that some text marks a withdrawal. */
export function withdrawalHeaders({ status, meanings = [] }: Setup): string[] {
  const marking = meanings.filter(({ withdrawn }) => withdrawn).map(({ header }) => header);
  return [...new Set(status === undefined ? marking : [status, ...marking])];
}

/** In the status column every word must be understood. In others, such as Notes, only the stated ones count. */
export function isWithdrawn(table: Table, setup: Setup, row: number, columns: Map<string, number>): boolean {
  for (const [header, column] of columns) {
    const cell = table.cell(row, column);
    const stated = statedMeaning(setup, header, cell);
    const isStatus = header === setup.status;
    const withdrawn = stated ?? (isStatus ? meansWithdrawn(cell, table.headers[column]) : false);
    if (withdrawn) return true;
    if (withdrawn === undefined) {
      const answers = meaningAnswers(header, textOf(cell));
      table.findings.problem("unknownStatus", { at: table.ref(row, column), answers, status: textOf(cell) });
    }
  }
  return false;
}
