import { groupBy } from "../../common/collections.ts";
import { type Cell, isBlank, refIn } from "../../common/grid.ts";
import { CELL_ABOVE } from "../../messages/text-patterns.ts";
import type { Decision } from "../decisions.ts";
import { meaningsFor } from "../meanings/decide-meanings.ts";
import { coveredCells, mergeFinder } from "../parts/merges.ts";
import { gridsIn, type Regions } from "../regions.ts";
import type { Setup } from "../setup.ts";
import { Table } from "../table.ts";
import { TOPIC_OF } from "../topics.ts";
import type { TableAccount } from "./account.ts";
import type { Context } from "./context.ts";

// Cells of the tables in use that a reader would take otherwise than they are read: hidden, merged or dittoed.

const DITTO = /^\s*(["＂〃″”“„]|''|,,|-["〃]-|ditto|dito|dto\.?|idem|同上|仝|(same )?as above)\s*$/i;
const IDLE: TableAccount["columns"][number]["uses"] = ["carried", "contact"];

function decidingColumns(table: Table, { columns }: TableAccount): number[] {
  const deciding = columns.filter(({ uses }) => uses.some((use) => !IDLE.includes(use)));
  return deciding.flatMap(({ name }) => table.find(name) ?? []);
}

function isDitto(cell: Cell): boolean {
  return typeof cell === "string" && DITTO.test(cell);
}

function askAboutDittos(table: Table, columns: number[]): void {
  for (const column of columns) {
    const name = table.names[column];
    const row = table.rows.find((one) => isDitto(table.cell(one, column)));
    if (row === undefined) continue;
    const text = table.text(row, column);
    const answers: Decision[] = [
      { kind: "means", meanings: meaningsFor([name], text, CELL_ABOVE) },
      { kind: "meant", result: "ditto-marks" },
    ];
    table.findings.question("dittoMark", { at: table.ref(row, column), answers, column: name, text });
  }
}

/** Titles are merged across too, but stand alone in their rows. */
function warnOfMergesAcross(table: Table, columns: number[]): void {
  const wide = table.grid.merges?.filter((merge) => merge.columns > 1) ?? [];
  if (wide.length === 0) return;
  const mergeAt = mergeFinder(wide);
  const rows = table.rows.filter(
    (row) => table.names.filter((name, column) => name && table.text(row, column)).length > 1,
  );
  for (const column of columns) {
    const row = rows.find((one) => {
      const at = table.ref(one, column);
      return isBlank(table.written(one, column)) && (mergeAt(at)?.left ?? at.column) < at.column;
    });
    if (row !== undefined)
      table.findings.warning("mergedAcross", { at: table.ref(row, column), column: table.names[column] });
  }
}

function warnOfMergesUnread(table: Table, columns: number[], { category, rowPerChoice }: Setup): void {
  if (rowPerChoice) return;
  for (const [column, [{ row }]] of groupBy(coveredCells(table), (cell) => cell.column)) {
    if (columns.includes(column) && column !== table.find(category))
      table.findings.warning("mergeInFirstRow", { at: table.ref(row, column), column: table.names[column] });
  }
}

function warnOfSheets({ findings }: Context, regions: Regions): void {
  // Reading has told of the roster's hidden rows.
  const told = new Set(regions.roster.map(({ sheet }) => sheet));
  for (const { role, grid } of gridsIn(regions)) {
    if (role !== "roster" && role !== "programmes" && role !== "choices" && role !== "rankings") continue;
    const at = refIn(grid, 0, 0);
    findings.about(TOPIC_OF[role], () => {
      if (grid.hasUnknownMerges) findings.warning("mergesUnknown", { at });
      if (role !== "roster" && grid.hasHiddenRows && !told.has(grid.sheet))
        findings.warning("hiddenTableRows", { at, role });
    });
    told.add(grid.sheet);
  }
}

export function warnOfOddCells(context: Context, regions: Regions): void {
  const { setup, sources, tables, findings } = context;
  warnOfSheets(context, regions);
  for (const account of tables) {
    const table = sources[account.role];
    if (!table) continue;
    const columns = decidingColumns(table, account);
    findings.about(TOPIC_OF[account.role], () => {
      if (!setup.meant?.includes("ditto-marks")) askAboutDittos(table, columns);
      if (setup.mergesInFirstRow) warnOfMergesUnread(table, columns, setup);
      warnOfMergesAcross(table, columns);
    });
  }
}
