import { textOf } from "../../common/grid.ts";
import type { Findings } from "../findings.ts";
import type { Inputs } from "../inputs.ts";
import { dateSerialIn } from "../values/numbers.ts";

/** Text is always counted from 1900, so it does not compare rightly with date cells that count from 1904. */
export function warnOfMixedCalendars({ setup, roster, isFrom1904 }: Inputs, findings: Findings): void {
  if (!isFrom1904) return;
  const { table } = roster;
  const ordering = [...setup.order.map(({ header }) => header), setup.tieBreaker?.header, setup.latest?.time];
  for (const column of new Set(ordering.map((header) => table.find(header)))) {
    if (column === undefined) continue;
    const dated = table.rows.filter((row) => dateSerialIn(table.cell(row, column)) !== undefined);
    const typed = dated.filter((row) => typeof table.cell(row, column) === "string");
    if (typed.length === dated.length) continue;
    for (const row of typed) {
      findings.warning("textAmong1904Dates", { at: table.ref(row, column), text: textOf(table.cell(row, column)) });
    }
  }
}
