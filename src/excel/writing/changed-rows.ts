import type { Cell, Grid } from "../../common/grid.ts";
import { headerRowOf, isBare, type Sheet, type Value } from "../../report/sheet.ts";
import type { Target } from "../../round/workbook/workbook.ts";
import type { ExistingTable, Span } from "./layout.ts";

// Which rows of a result table must be written. One edit to a roster leaves most of them as they stand.

/** Writing so many rows again costs less than a second range does. */
const SHORT_GAP = 10;
/** Each range adds to a request, whatever it holds. So a long table bridges longer gaps. */
const MOST_SPANS = 100;
/** A short table is written whole, since emptying it is then one action, which cannot fail half-way. */
const FEWEST_ROWS = 200;
/** Such text reads the same as a formula or an error, and resetting its format takes away its apostrophe. */
const PASSES_FOR_FORMULA = /^[=+\-@#]/;

function standsAsIs(row: Value[], standing: Cell[] | undefined): boolean {
  const isKept = (value: Value, column: number): boolean =>
    value === standing![column] && !(typeof value === "string" && PASSES_FOR_FORMULA.test(value));
  return row.length === standing?.length && row.every(isKept);
}

/** Sorting raises no change event, and events can be late, so the table itself is asked. */
function isWhereItWasRead(shown: Grid, { kind }: Sheet, { table, range }: ExistingTable): boolean {
  const isRearranged = table.autoFilter.isDataFiltered || Boolean(table.sort.fields?.length);
  const startsInPlace = range.rowIndex === headerRowOf(kind) && range.columnIndex === 0;
  return !isRearranged && startsInPlace && range.rowIndex + range.rowCount === shown.cells.length;
}

function canBePatched(shown: Grid, sheet: Sheet): boolean {
  const { kind, columns, rows } = sheet;
  const isPlain = !isBare(kind) && !sheet.keptRows && !columns.some(({ own }) => own);
  const headers = columns.map(({ header }) => header);
  const hasSameColumns = shown.top === 0 && shown.left === 0 && standsAsIs(headers, shown.cells[headerRowOf(kind)]);
  return isPlain && hasSameColumns && rows.length >= FEWEST_ROWS;
}

/** Undefined if the whole table must be written. */
export function changedRows({ sheet, shown }: Target, existing: ExistingTable | undefined): Span[] | undefined {
  if (!shown || !existing || !canBePatched(shown, sheet) || !isWhereItWasRead(shown, sheet, existing)) return undefined;
  const firstRow = headerRowOf(sheet.kind) + 1;
  const bridged = Math.max(SHORT_GAP, sheet.rows.length / MOST_SPANS);
  const spans: Span[] = [];
  for (const [index, row] of sheet.rows.entries()) {
    if (standsAsIs(row, shown.cells[firstRow + index])) continue;
    const last = spans.at(-1);
    if (last && index - last.to <= bridged) last.to = index + 1;
    else spans.push({ from: index, to: index + 1 });
  }
  return spans;
}
