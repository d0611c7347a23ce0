import type { CellRef } from "../../common/address.ts";
import { compareKeys } from "../../common/collections.ts";
import { type Cell, cellAt, type Grid, isBlank, textOf } from "../../common/grid.ts";
import { Findings } from "../../intake/findings.ts";
import { headingsIn } from "../../intake/programmes/headings.ts";
import type { PlanReading } from "../../intake/review/review.ts";
import { boundColumns, type BoundColumns } from "../../intake/rules/bounds-table.ts";
import { readBudget } from "../../intake/rules/budget-cell.ts";
import { type Bound, namesBounds, type Role, type Setup } from "../../intake/setup.ts";
import { Table } from "../../intake/table.ts";
import { readCapacities, readLabelledValues } from "../../intake/values/labelled-values.ts";
import { NameList } from "../../intake/values/spellings.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import type { Request } from "../saved/book.ts";

// Where the numbers of a round stand, so that the user can type others in their place. It writes nothing.

export type NumberRole = Extract<Role, "capacities" | "budget" | "weights" | "programmes">;
export type NumberColumn = "capacity" | "budget" | "weight" | Bound | "places";

export interface NumberCell {
  at: CellRef;
  /** As it is written, before any meaning. */
  value: string | number;
}

/** A group, a category or a programme. A number that has no cell yet is missing. */
export interface NumberRow {
  /** Blank for a budget, and for a group that has only its number. */
  name: string;
  cells: Partial<Record<NumberColumn, NumberCell>>;
}

export interface NumberCells {
  rows: NumberRow[];
  /** Of the table of weights. */
  headers?: string[];
}

function numberCell(at: CellRef, cell: Cell): NumberCell {
  return { at, value: typeof cell === "number" ? cell : textOf(cell) };
}

function inGrid(grid: Grid, at: CellRef): NumberCell {
  return numberCell(at, cellAt(grid, at.row, at.column));
}

function inTable(table: Table, row: number, column: number): NumberCell {
  return numberCell(table.ref(row, column), table.written(row, column));
}

function capacities({ sources: { capacities: grid }, setup }: PlanReading): NumberCells {
  const read = grid && readCapacities(grid, new Findings(), setup.readAs);
  if (!grid || !read?.cells) return { rows: [] };
  return {
    rows: read.cells.map((at, group) => ({ name: read.groupNames[group], cells: { capacity: inGrid(grid, at) } })),
  };
}

function budget({ sources: { budget: grid }, setup }: PlanReading): NumberCells {
  const at = grid && readBudget(grid, new Findings(), setup)?.at;
  return { rows: [{ name: "", cells: grid && at ? { budget: inGrid(grid, at) } : {} }] };
}

function rowsOfWeights(grid: Grid, setup: Setup): NumberRow[] {
  const pairs = readLabelledValues(grid, "weight", new Findings(), setup.readAs) ?? [];
  return pairs.map(({ label, value }) => ({ name: textOf(label?.cell), cells: { weight: inGrid(grid, value.at) } }));
}

function rowsOfBounds({ table, category, weight, bounds }: BoundColumns, setup: Setup): NumberRow[] {
  if (category === undefined) return [];
  table.readAs(setup.readAs ?? []);
  const columns: [NumberColumn, number | undefined][] = [["weight", weight], ...bounds];
  return table.rows.map((row) => ({
    name: table.text(row, category),
    cells: Object.fromEntries(
      columns.flatMap(([kind, column]) => (column === undefined ? [] : [[kind, inTable(table, row, column)]])),
    ),
  }));
}

/** The table's own rows, then the categories that it lacks. */
function weights({ sources: { weights: grid }, setup, roster }: PlanReading): NumberCells {
  const names = [...(roster?.categories.keys() ?? [])].sort(compareKeys);
  const categories = new NameList(names);
  const columns = grid && boundColumns(grid, setup, new Findings());
  let written: NumberRow[] = [];
  if (grid && columns) written = namesBounds(setup) ? rowsOfBounds(columns, setup) : rowsOfWeights(grid, setup);
  const listed = written
    .filter(({ name }) => name !== "")
    .map((row) => ({ ...row, name: categories.find(row.name) ?? row.name }));
  const taken = new Set(listed.map(({ name }) => name));
  const lacking = names.filter((name) => !taken.has(name)).map((name) => ({ name, cells: {} }));
  return { rows: [...listed, ...lacking], headers: columns?.table.names.filter(Boolean) };
}

function programmes({ sources: { programmes: table }, setup }: PlanReading): NumberCells {
  const name = table?.find(setup.placement?.programmes?.name);
  const places = table?.find(setup.placement?.programmes?.places);
  if (!table || name === undefined || places === undefined) return { rows: [] };
  const headings = new Set(headingsIn(table, places).map(({ row }) => row));
  const listed = table.rows.filter((row) => !headings.has(row) && !isBlank(table.cell(row, name)));
  return {
    rows: listed.map((row) => ({ name: table.text(row, name), cells: { places: inTable(table, row, places) } })),
  };
}

export function numberCells({ book, plan, role }: Request & { role: NumberRole }): NumberCells {
  return { capacities, budget, weights, programmes }[role](readPlan(book, plan, new Findings()));
}
