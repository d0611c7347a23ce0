import type { Findings } from "../../../intake/findings.ts";
import { rangesIn } from "../../../intake/setup.ts";
import type { Request } from "../../saved/book.ts";
import type { SheetDisplay } from "../../workbook/display-facts.ts";
import { checkDisguises } from "./disguises.ts";
import { checkLookAlikes } from "./look-alikes.ts";
import { checkSurroundings, headersOn, type CheckedSheet } from "./surroundings.ts";

// Comparing values says nothing of what a reader sees. This warns wherever the two may differ.

/** Returns the names of the sheets that were checked. */
export function checkDisplay(
  { book, plan }: Request,
  checked: CheckedSheet[],
  findings: Findings,
): { resultSheets: string[]; inputSheets: string[] } {
  const displayOf = (name: string): SheetDisplay => {
    const display = book.displays?.find(({ sheet }) => sheet === name);
    if (!display) throw new Error("A sheet cannot be verified without its display.");
    return display;
  };
  const inUse = new Set(rangesIn(plan.areas).map(([, { sheet }]) => sheet));
  const inputs = book.grids.filter(({ sheet }) => inUse.has(sheet));
  const others = book.grids.filter(({ sheet }) => !inUse.has(sheet));
  const resultSheets = checked.map(({ grid }) => grid.sheet);
  const occasional = Object.values(book.results).filter(({ sheet }) => !resultSheets.includes(sheet));
  checkLookAlikes({ inputs, occasional, others }, checked, findings);

  for (const one of checked) {
    const { grid, dateHeaders, hasChart } = one;
    const isFreeToHoldDates = (header: string): boolean =>
      dateHeaders.includes(header) || !one.headers.includes(header);
    const dateColumns = headersOn(one).flatMap((header, column) => (isFreeToHoldDates(header) ? column : []));
    checkDisguises({ grid, display: displayOf(grid.sheet), result: { dateColumns, hasChart } }, findings);
    checkSurroundings(one, findings);
  }
  for (const grid of inputs) checkDisguises({ grid, display: displayOf(grid.sheet) }, findings);
  return { resultSheets, inputSheets: inputs.map(({ sheet }) => sheet) };
}
