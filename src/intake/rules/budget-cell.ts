import type { CellRef } from "../../common/address.ts";
import { type Grid, isBlank, refIn, textOf } from "../../common/grid.ts";
import { unitFinder } from "../../common/units.ts";
import type { Quantity } from "../../engine/problem.ts";
import { Findings } from "../findings.ts";
import { ColumnMeanings } from "../meanings/meanings.ts";
import type { Setup } from "../setup.ts";
import { looksLikeMoney, MoneyReader } from "./money.ts";

export interface Budget {
  amount: Quantity;
  at: CellRef;
}

/** One cell, perhaps under or beside a label. `money` has read the costs, and so knows their currency. */
export function readBudget(
  grid: Grid,
  findings: Findings,
  { readAs }: Setup,
  money = new MoneyReader(() => [], findings, grid.decimalComma),
): Budget | undefined {
  const filled = grid.cells.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (isBlank(cell) ? [] : { cell, at: refIn(grid, row, column) })),
  );
  const value = filled.at(-1);
  const label = filled.at(-2);
  if (!value || filled.length > 2 || (label && looksLikeMoney(label.cell))) {
    findings.problem("budgetNotOneCell", { at: refIn(grid, 0, 0) });
    return undefined;
  }
  const columns = label ? [textOf(label.cell)] : [];
  const cell = new ColumnMeanings(readAs, columns).read(value.cell);
  if (grid.units) money.noteFormat(cell, value.at, unitFinder(grid.units));
  const amount = findings.reading(
    () => ({ text: textOf(value.cell), columns, wanted: () => ({ kind: "number", mayBeBlank: false }) }),
    () => money.amount(cell, value.at, { term: "budget" }),
  );
  return amount === undefined ? undefined : { amount, at: value.at };
}
