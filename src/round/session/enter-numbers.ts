import { groupBy } from "../../common/collections.ts";
import type { NumberCell } from "../jobs/number-cells.ts";
import { checkWritable } from "../workbook/refusals.ts";
import { during } from "../workbook/unexpected.ts";
import type { Workbook } from "../workbook/workbook.ts";

/** Puts each value in its cell, as the user would by typing there. Throws if it cannot write. */
export function enterNumbers(workbook: Workbook, cells: NumberCell[]): Promise<void> {
  const bySheet = groupBy(cells, ({ at }) => at.sheet);
  return workbook.visit(async (visit) => {
    checkWritable(visit.survey, { adds: false, changes: [...bySheet.keys()] });
    const writer = await visit.startWriting([]);
    for (const [sheet, own] of bySheet) {
      const entries = own.map(({ at: { row, column }, value }) => ({ row, column, value }));
      await during("writing", () => writer.enter(sheet, entries));
    }
  });
}
