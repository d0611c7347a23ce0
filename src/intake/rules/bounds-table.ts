import type { CellRef } from "../../common/address.ts";
import { type Cell, type Grid, isBlank, textOf } from "../../common/grid.ts";
import type { Problem } from "../../engine/problem.ts";
import { Findings } from "../findings.ts";
import { findHeader } from "../headers.ts";
import type { Wanted } from "../meanings/unread.ts";
import { type Bound, BOUNDS, type Setup } from "../setup.ts";
import { Table } from "../table.ts";
import { NameList } from "../values/spellings.ts";
import { bare, columnsOfKind } from "../vocabulary.ts";

// The table of weights where it holds bounds: a row per category, under headers. A blank cell asks nothing.

const PLAIN_HEADERS: Record<Bound, RegExp> = {
  minimum: /^(min(imum)?s?(seats|places|awards)?|atleast|floor|下限|最低(人数|枠|件数)?|最小)$/,
  maximum: /^(max(imum)?s?(seats|places|awards)?|atmost|cap|ceiling|上限|最大(人数|枠|件数)?)$/,
  size: /^((category)?sizes?|enrol?lment|population|規模|在籍者?数|母数)$/,
};

/** The bounds that these headers plainly name. It is for offering them: reading follows only the setup. */
export function boundsNamedBy(headers: readonly Cell[]): NonNullable<Setup["bounds"]> {
  const named = BOUNDS.flatMap((bound) => {
    const header = headers.map(textOf).find((text) => PLAIN_HEADERS[bound].test(bare(text)));
    return header === undefined ? [] : [[bound, header] as const];
  });
  return Object.fromEntries(named);
}

/** By category. */
export type BoundCells = Record<Bound, Map<string, { count: number; at: CellRef }>>;

export interface BoundsTable {
  weights?: Record<string, string>;
  bounds: BoundCells;
}

/** Where the categories, the weights and the setup's bounds stand. */
export interface BoundColumns {
  table: Table;
  category?: number;
  weight?: number;
  bounds: [Bound, number | undefined][];
}

export function boundColumns(grid: Grid, setup: Setup, findings: Findings): BoundColumns {
  const named = BOUNDS.filter((bound) => setup.bounds?.[bound] !== undefined);
  const headers = named.map((bound) => setup.bounds![bound]!);
  const table = new Table(grid, findHeader(grid, headers), findings);
  const bounds: BoundColumns["bounds"] = named.map((bound, index) => [bound, table.column(headers[index])]);
  const isFree = (column: number): boolean => bounds.every(([, taken]) => taken !== column);
  const weight = columnsOfKind(table.headers, "weight").find(isFree);
  const likeliest = [
    table.find(setup.category) ?? [],
    columnsOfKind(table.headers, "category"),
    [...table.names.keys()],
  ];
  const category = likeliest.flat().find((column) => column !== weight && isFree(column));
  return { table, category, weight, bounds };
}

/**
 * The row of each category. A name that nobody has may be a misspelling, so it is a problem while some category has no row.
 * After offers it stays as it is written, since its applicants may all have left.
 */
function rowsByCategory(table: Table, column: number, categories: NameList, setup: Setup): Map<string, number> {
  const { findings } = table;
  const rows = new Map<string, number>();
  const unknown: { name: string; row: number }[] = [];
  for (const row of table.rows) {
    // The user has said that this row is for nobody.
    if (isBlank(table.cell(row, column)) && table.retypedText(row, column) !== undefined) continue;
    const name = table.name(row, column);
    if (name === undefined) continue;
    const category = categories.find(name) ?? (setup.isAfterOffers ? name : undefined);
    if (category === undefined) unknown.push({ name, row });
    else if (rows.has(category)) findings.problem("listedTwice", { at: table.ref(row, column), name });
    else rows.set(category, row);
  }
  const options = categories.all();
  for (const { name, row } of unknown) {
    const at = table.ref(row, column);
    const wanted = (): Wanted => ({ kind: "name", mayBeBlank: true, options });
    const report = (): void => findings.problem("boundsOfNobody", { at, name, nearest: categories.nearest(name) });
    if (rows.size === options.length) findings.note("nobodyApplied", { at, name });
    else table.reading(row, column, wanted, report);
  }
  return rows;
}

export function readBounds(grid: Grid, categories: NameList, setup: Setup, findings: Findings): BoundsTable {
  const { table, category: nameColumn, weight, bounds: columns } = boundColumns(grid, setup, findings);
  const bounds: BoundCells = { minimum: new Map(), maximum: new Map(), size: new Map() };
  if (nameColumn === undefined) {
    findings.problem("boundsWithoutCategory", { at: table.headerRef() });
    return { bounds };
  }
  table.readAs(setup.readAs ?? []);
  const weights = new Map<string, string>();
  for (const [category, row] of rowsByCategory(table, nameColumn, categories, setup)) {
    const isGiven = (column: number | undefined): column is number =>
      column !== undefined && !isBlank(table.cell(row, column));
    if (isGiven(weight)) weights.set(category, table.quantity(row, weight) ?? "1");
    for (const [bound, column] of columns) {
      if (!isGiven(column)) continue;
      const count = table.count(row, column);
      if (count !== undefined) bounds[bound].set(category, { count, at: table.ref(row, column) });
    }
  }
  return { weights: weights.size > 0 ? Object.fromEntries(weights) : undefined, bounds };
}

/** Only those that are asked for, so that a round without bounds is the same problem as ever. */
export function boundsForEngine(bounds: BoundCells | undefined): Pick<Problem, "minimums" | "maximums" | "sizes"> {
  const given = BOUNDS.flatMap((bound) => {
    const counts = [...(bounds?.[bound] ?? [])].map(([category, { count }]) => [category, count] as const);
    const asking = counts.filter(([, count]) => bound !== "minimum" || count > 0);
    return asking.length > 0 ? [[`${bound}s`, Object.fromEntries(asking)] as const] : [];
  });
  return Object.fromEntries(given);
}
