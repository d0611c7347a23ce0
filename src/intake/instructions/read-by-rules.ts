import { isBlank, type Cell, type Grid } from "../../common/grid.ts";
import type { Findings } from "../findings.ts";
import { rosterTable } from "../roster/join-parts.ts";
import { readRoster, type Roster } from "../roster/roster.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import type { RosterRules } from "./instructions.ts";

function fillCategoriesDown(table: Table, setup: Setup): void {
  const id = table.find(setup.id);
  const category = table.find(setup.category);
  if (id === undefined || category === undefined) return;
  let above: Cell = "";
  for (const row of table.rows) {
    const cells = table.grid.cells[row];
    if (!isBlank(cells[category])) above = cells[category];
    else if (!isBlank(cells[id])) cells[category] = above;
  }
}

/** Reads values as a formula gets them: with no formats and no merges. They may be changed in place. */
export function readByRules(values: Grid, { setup, fillsDown }: RosterRules, findings: Findings): Roster | undefined {
  const table = rosterTable([{ ...values, merges: [] }], setup, findings);
  // Reports a column that has gone, since there are no programmes here that could have it.
  for (const { header } of setup.leaveOut ?? []) table.column(header);
  if (fillsDown) fillCategoriesDown(table, setup);
  return readRoster(table, setup);
}
