import { distance } from "fastest-levenshtein";
import type { CellRef } from "../../common/address.ts";
import { type Cell, type Grid, isBlank } from "../../common/grid.ts";
import { Findings } from "../findings.ts";
import { firstWideRow, hasKind } from "../headers.ts";
import { type BoundColumns, boundColumns, boundsNamedBy } from "../rules/bounds-table.ts";
import { EMPTY_SETUP, namesBounds, type Setup } from "../setup.ts";
import { runsAcross } from "../values/labelled-values.ts";
import { looksNumeric } from "../values/numbers.ts";
import { fold } from "../values/spellings.ts";
import { isKind } from "../vocabulary.ts";

// A formula has no setup to name its bounds, so the headers of its range of weights must.

const MOST_TYPOS = 2;

export interface WeightsRange {
  /** As a setup would name them. Missing if the range holds only weights. */
  bounds?: Setup["bounds"];
  /** A column that nothing would read. */
  unknown?: { name: string; at: CellRef };
  /** A 0 that would ask one thing, where the blank that it may stand for asks another. */
  zero?: { column: string; at: CellRef };
}

/** Names along the top with their weights beneath, even if one of those names is "Max". */
function isListAcross(grid: Grid): boolean {
  if (!runsAcross(grid, "weight")) return false;
  const [first, [below = ""] = []] = grid.cells;
  return isKind(below, "weight") || (!hasKind(first, "category") && looksNumeric(below));
}

function boundsUnder(headers: Cell[]): Setup["bounds"] {
  const bounds = boundsNamedBy(headers);
  // Two columns were always category and weight, and saved formulas may weigh by enrolment.
  const mayBeWeights = headers.length === 2 && bounds.minimum === undefined && bounds.maximum === undefined;
  return namesBounds({ bounds }) && !mayBeWeights ? bounds : undefined;
}

function isMisspeltBound(header: string): boolean {
  return ["minimum", "maximum"].some((word) => distance(fold(header), word) <= MOST_TYPOS);
}

function unknownColumn({ table, category, weight, bounds }: BoundColumns): WeightsRange["unknown"] {
  const used = [category, weight, ...bounds.map(([, column]) => column)];
  // Saved formulas may have other columns beside their weights, which must go on being ignored.
  const mayMatter = (column: number): boolean =>
    bounds.length > 0 ? !isKind(table.headers[column], "notes") : isMisspeltBound(table.headers[column]);
  const column = table.names.findIndex((name, own) => name !== "" && !used.includes(own) && mayMatter(own));
  return column < 0 ? undefined : { name: table.names[column], at: table.headerRef(column) };
}

function doubtfulZero(passed: Grid, { table, category, weight, bounds }: BoundColumns): WeightsRange["zero"] {
  // A minimum of 0 asks nothing, just as a blank does.
  const columns = [weight, ...bounds.map(([bound, column]) => (bound === "minimum" ? undefined : column))];
  for (const row of table.rows) {
    if (category === undefined || isBlank(table.cell(row, category))) continue;
    const column = columns.find((own) => own !== undefined && passed.cells[row][own] === 0);
    if (column !== undefined) return { column: table.names[column], at: table.ref(row, column) };
  }
  return undefined;
}

/** Some versions of Excel pass a blank as 0. */
export function withoutZeros(passed: Grid): Grid {
  return { ...passed, cells: passed.cells.map((row) => row.map((cell) => (cell === 0 ? "" : cell))) };
}

export function surveyWeights(passed: Grid): WeightsRange {
  const grid = withoutZeros(passed);
  const headers = grid.cells[firstWideRow(grid)];
  if (headers.some(looksNumeric) || isListAcross(grid)) return {};
  const bounds = boundsUnder(headers);
  if (!bounds && !hasKind(headers, "weight")) return {};
  const columns = boundColumns(grid, { ...EMPTY_SETUP, bounds }, new Findings());
  return { bounds, unknown: unknownColumn(columns), zero: bounds && doubtfulZero(passed, columns) };
}
