// From a setup to the rules by which a formula reads the same roster.

import { columnName } from "../../common/address.ts";
import { isBlank, type Grid } from "../../common/grid.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { instructionsFor, type Instruction, type RosterRules } from "../../intake/instructions/instructions.ts";
import { rulesIn } from "../../intake/leave-out.ts";
import { hasCategoryColumn } from "../../intake/roster/join-parts.ts";
import type { Setup } from "../../intake/setup.ts";

/** A date would show as its serial number. */
function plainColumns({ roster: { table }, carried }: Inputs): string[] {
  const isPlain = (column: number): boolean => table.rows.every((row) => typeof table.cell(row, column) !== "object");
  return carried.filter(isPlain).map((column) => table.names[column]);
}

function setupForFormula(inputs: Inputs, region: Grid): Setup {
  const { setup, roster } = inputs;
  const own = { ...setup, carry: plainColumns(inputs) };
  // The setup names ignored sheets too, which mean nothing to a formula.
  own.ignored = setup.ignored?.filter((name) => roster.table.find(name) !== undefined);
  // Nor do the rules that close programmes.
  own.leaveOut = rulesIn(roster.table, setup.leaveOut);
  if (setup.categoryFrom !== "sheet") return own;
  // A formula is not told the name of its range's sheet.
  return { ...own, categoryFrom: undefined, soleCategory: region.sheet };
}

function hasBlankCategories({ setup, roster: { table, entries } }: Inputs): boolean {
  if (setup.layout !== "rows" || !hasCategoryColumn(setup)) return false;
  return entries.some(({ row, categoryColumn }) => isBlank(table.cell(row, categoryColumn)));
}

export function instructionsOf(
  inputs: Inputs,
  region: Grid,
  spare: Pick<RosterRules, "hasSpareRow" | "hasSpareColumn">,
): Instruction[] {
  const rules = { setup: setupForFormula(inputs, region), fillsDown: hasBlankCategories(inputs), ...spare };
  // A column with no header goes by its letter, which a formula counts from the start of its range.
  const letters = new Map(
    region.cells[0].map((_, column) => [`[${columnName(region.left + column)}]`, `[${columnName(column)}]`]),
  );
  const inRange = (detail: string | undefined): string | undefined => letters.get(detail ?? "") ?? detail;
  return instructionsFor(rules).map(([name, first, second]) => [name, inRange(first), inRange(second)]);
}
