import { contains, overlaps, sharesColumns, type Area, type CellRef } from "../common/address.ts";
import { groupBy } from "../common/collections.ts";
import { cellAt, crop, extentOf, filledCount, isBlank, refIn, type Cell, type Grid } from "../common/grid.ts";
import type { Findings } from "./findings.ts";
import { hasKind } from "./headers.ts";
import { looksLikeMoney } from "./rules/money.ts";
import {
  type Areas,
  isParted,
  namesBounds,
  type PartedRole,
  rangesIn,
  type Role,
  roleOf,
  ROLES,
  type Setup,
} from "./setup.ts";
import { isBlankRow } from "./table.ts";
import { TOPIC_OF } from "./topics.ts";
import { runsAcross, type ValueKind } from "./values/labelled-values.ts";
import { looksNumeric } from "./values/numbers.ts";
import { isTotalLabel } from "./vocabulary.ts";

// From the ranges that were picked once to the cells that they stand for today, since lists grow.

/** The cells of each range. The roster and the programmes may have several parts. */
export type Regions = Partial<Record<Exclude<Role, PartedRole>, Grid>> & Record<PartedRole, Grid[]>;

export function regionsFrom(parts: { role: Role; grid: Grid }[]): Regions {
  const regions: Regions = { roster: [], programmes: [] };
  for (const { role, grid } of parts) {
    if (isParted(role)) regions[role].push(grid);
    else regions[role] = grid;
  }
  return regions;
}

/** By role, and the parts of one role in their order. */
export function gridsIn(regions: Regions): { role: Role; grid: Grid }[] {
  return ROLES.flatMap((role) => [regions[role] ?? []].flat().map((grid) => ({ role, grid })));
}

type Side = "up" | "down" | "left" | "right";

/** The sheet that a range is on, and the other ranges there, into which it may not grow. */
interface Surroundings {
  /** The weights are a table under headers, with bounds beside them or in their place. */
  hasBounds: boolean;
  grid: Grid;
  others: Area[];
  findings: Findings;
}

/** The row or column that touches an area on one side. */
export function strip(area: Area, side: Side): Area {
  switch (side) {
    case "up":
      return { ...area, top: area.top - 1, rows: 1 };
    case "down":
      return { ...area, top: area.top + area.rows, rows: 1 };
    case "left":
      return { ...area, left: area.left - 1, columns: 1 };
    case "right":
      return { ...area, left: area.left + area.columns, columns: 1 };
  }
}

function joined(area: Area, next: Area): Area {
  const top = Math.min(area.top, next.top);
  const left = Math.min(area.left, next.left);
  const bottom = Math.max(area.top + area.rows, next.top + next.rows);
  const right = Math.max(area.left + area.columns, next.left + next.columns);
  return { ...area, top, left, rows: bottom - top, columns: right - left };
}

function cellsIn(grid: Grid, { top, left, rows, columns }: Area): Cell[] {
  return Array.from({ length: rows * columns }, (_, i) =>
    cellAt(grid, top + Math.floor(i / columns), left + (i % columns)),
  );
}

function holdsAnything(grid: Grid, { top, left, rows, columns }: Area): boolean {
  for (let row = top; row < top + rows; row++) {
    for (let column = left; column < left + columns; column++) {
      if (!isBlank(cellAt(grid, row, column))) return true;
    }
  }
  return false;
}

export function areaOfCell({ sheet, row, column }: CellRef): Area {
  return { sheet, top: row, left: column, rows: 1, columns: 1 };
}

export function cornerOf({ sheet, top, left }: Area): CellRef {
  return { sheet, row: top, column: left };
}

export function overlapsAny(area: Area, others: Area[]): boolean {
  return others.some((other) => overlaps(other, area));
}

function growToward(grid: Grid, start: Area, side: Side, others: Area[]): Area {
  let area = start;
  let next = strip(area, side);
  while (!overlapsAny(next, others) && holdsAnything(grid, next)) {
    area = joined(area, next);
    next = strip(area, side);
  }
  return area;
}

/** Takes in neighbouring rows and columns until it meets a blank one or another range. */
export function grow(grid: Grid, start: Area, sides: Side[], others: Area[] = []): Area {
  let area = start;
  let before: Area;
  // Growing on one side may bring new neighbours on another.
  do {
    before = area;
    for (const side of sides) area = growToward(grid, area, side, others);
  } while (area !== before);
  return area;
}

/** An id, a category and a rank. Anything narrower, after a gap, is taken for a legend or a signature. */
const LIST_WIDTH = 3;

function isNarrowerThanList(grid: Grid, area: Area): boolean {
  const width = Math.min(LIST_WIDTH, area.columns);
  for (let top = area.top; top < area.top + area.rows; top++) {
    if (filledCount(cellsIn(grid, { ...area, top, rows: 1 })) >= width) return false;
  }
  return true;
}

/** A list takes in what was added beneath it, even after blank rows, as far as the next range. */
function listArea(picked: Area, { grid, others, findings }: Surroundings): Area {
  const block = grow(grid, picked, ["left", "right", "down"], others);
  const end = block.top + block.rows;
  const beneath = others.filter((other) => sharesColumns(other, block) && other.top >= end);
  const bottom = Math.min(
    grid.top + grid.cells.length,
    ...beneath.map((other) => grow(grid, other, ["up"], [block]).top),
  );
  let area = block;
  for (let row = end; row < bottom; row++) {
    const line = { ...block, top: row, rows: 1 };
    if (cellsIn(grid, line).every(isBlank)) continue;
    const next = grow(grid, line, ["down"], others);
    const at = { sheet: grid.sheet, row, column: block.left };
    if (isNarrowerThanList(grid, next)) {
      findings.warning("rowsBelowLeftOut", { at });
      break;
    }
    findings.note("rowsBelow", { at });
    area = joined(area, next);
    row = next.top + next.rows;
  }
  return area;
}

/** The same for a formula, which has the list's own cells and blank ones, and no other range. */
export function listWithin(grid: Grid, picked: Area, findings: Findings): Grid {
  return crop(grid, areaToday("roster", picked, { grid, others: [], findings, hasBounds: false }));
}

function warnOfValueLeftOut(next: Area, { grid, others, findings }: Surroundings): void {
  const cells = cellsIn(grid, next);
  const at = { sheet: grid.sheet, row: next.top, column: next.left };
  const holdsValue = cells.some(looksNumeric) && !cells.some(isTotalLabel);
  if (holdsValue && !others.some((other) => contains(other, at))) findings.warning("valueLeftOut", { at });
}

/** Picked with its header, a line of values grows with its list. Picked without, it is just what was picked. */
function valuesArea(picked: Area, kind: ValueKind, surroundings: Surroundings): Area {
  const { grid, others } = surroundings;
  const across = runsAcross(crop(grid, picked), kind);
  const onward = across ? "right" : "down";
  const start = across ? { ...picked, columns: 1 } : { ...picked, rows: 1 };
  const area = hasKind(cellsIn(grid, start), kind) ? grow(grid, picked, [onward], others) : picked;
  warnOfValueLeftOut(strip(area, onward), surroundings);

  const breadth = across ? area.rows : area.columns;
  if (breadth > 1) return area;
  const beside = strip(area, across ? "up" : "left");
  const isName = (cell: Cell): boolean => !isBlank(cell) && (kind === "weight" || !looksNumeric(cell));
  const hasNamesBeside = cellsIn(grid, beside).every(isName) && !overlapsAny(beside, others);
  return hasNamesBeside ? joined(area, beside) : area;
}

/** An amount that was picked alone takes in its label, from its left or from above. */
function budgetArea(picked: Area, { grid, others }: Surroundings): Area {
  const cellOf = ({ top, left }: Area): Cell => cellAt(grid, top, left);
  if (picked.rows * picked.columns > 1 || !looksLikeMoney(cellOf(picked))) return picked;
  const label = [strip(picked, "left"), strip(picked, "up")].find((beside) => {
    const cell = cellOf(beside);
    return typeof cell === "string" && !isBlank(cell) && !looksLikeMoney(cell) && !overlapsAny(beside, others);
  });
  return label ? joined(picked, label) : picked;
}

function areaToday(role: Role, picked: Area, surroundings: Surroundings): Area {
  const clipped = extentOf(crop(surroundings.grid, picked));
  const start = { ...picked, rows: Math.max(1, clipped.rows), columns: Math.max(1, clipped.columns) };
  if (role === "budget") return budgetArea(start, surroundings);
  if (role === "weights" && surroundings.hasBounds) {
    return grow(surroundings.grid, start, ["left", "right", "down"], surroundings.others);
  }
  if (role === "capacities") return valuesArea(start, "capacity", surroundings);
  if (role === "weights" || role === "statisticWeights") return valuesArea(start, "weight", surroundings);
  return listArea(start, surroundings);
}

function regionToday(role: Role, picked: Area, surroundings: Surroundings): Grid | undefined {
  const { grid, findings } = surroundings;
  const region = crop(grid, areaToday(role, picked, surroundings));
  if (!region.cells.every(isBlankRow)) return region;
  findings.problem("rangeEmpty", { at: refIn(region, 0, 0), role });
  return undefined;
}

/** The cells that each picked range stands for today. `grids` holds the used range of each sheet concerned. */
export function regionsOf(grids: Grid[], areas: Areas, findings: Findings, setup: Pick<Setup, "bounds"> = {}): Regions {
  const hasBounds = namesBounds(setup);
  const parts: { role: Role; grid: Grid }[] = [];
  const ranges = rangesIn(areas);
  const gridsByName = groupBy(grids, ({ sheet }) => sheet);
  const rangesBySheet = groupBy(ranges, ([, { sheet }]) => sheet);
  for (const [range, picked] of ranges) {
    const grid = gridsByName.get(picked.sheet)?.at(0);
    const role = roleOf(range);
    if (!grid || !role) continue;
    const others = rangesBySheet.get(picked.sheet)!.flatMap(([other, area]) => (other === range ? [] : area));
    const region = findings.about(TOPIC_OF[role], () =>
      regionToday(role, picked, { grid, others, findings, hasBounds }),
    );
    if (region) parts.push({ role, grid: region });
  }
  return regionsFrom(parts);
}
