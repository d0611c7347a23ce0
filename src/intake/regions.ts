import { contains, overlaps, sharesColumns, type Area } from "../common/address.ts";
import { cellAt, crop, extentOf, filledCount, isBlank, refIn, type Cell, type Grid } from "../common/grid.ts";
import type { Findings } from "./findings.ts";
import { rangesIn, roleOf, type Areas, type Role } from "./setup.ts";
import { runsAcross } from "./values/labelled-values.ts";
import { looksNumeric } from "./values/numbers.ts";
import { isKind, isTotalLabel } from "./vocabulary.ts";

/** The cells of each range. A roster may have several parts. */
export type Regions = Partial<Record<Exclude<Role, "roster">, Grid>> & { roster: Grid[] };

type Side = "up" | "down" | "left" | "right";

function strip(area: Area, side: Side): Area {
  if (side === "up" || side === "down")
    return { ...area, top: side === "up" ? area.top - 1 : area.top + area.rows, rows: 1 };
  return { ...area, left: side === "left" ? area.left - 1 : area.left + area.columns, columns: 1 };
}

function joined(area: Area, next: Area): Area {
  const [top, left] = [Math.min(area.top, next.top), Math.min(area.left, next.left)];
  const rows = Math.max(area.top + area.rows, next.top + next.rows) - top;
  return { ...area, top, left, rows, columns: Math.max(area.left + area.columns, next.left + next.columns) - left };
}

function cellsIn(grid: Grid, { top, left, rows, columns }: Area): Cell[] {
  return Array.from({ length: rows * columns }, (_, i) =>
    cellAt(grid, top + Math.floor(i / columns), left + (i % columns)),
  );
}

/** Takes in neighbouring rows and columns until it meets a blank one or another range. */
export function grow(grid: Grid, start: Area, sides: Side[], others: Area[] = []): Area {
  let area = start;
  for (let before: Area | undefined; before !== area;) {
    before = area;
    for (const side of sides) {
      for (let next = strip(area, side); ; next = strip(area, side)) {
        const taken = others.some((other) => overlaps(other, next));
        if (taken || cellsIn(grid, next).every(isBlank)) break;
        area = joined(area, next);
      }
    }
  }
  return area;
}

/** An id, a category and a rank. Anything narrower, after a gap, is taken for a legend or a signature. */
const LIST_WIDTH = 3;

/** A list takes in what was added beneath it, even after blank rows, as far as the next range. */
function listArea(grid: Grid, picked: Area, others: Area[], findings: Findings): Area {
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
    if (crop(grid, next).cells.every((cells) => filledCount(cells) < Math.min(LIST_WIDTH, block.columns))) {
      findings.warning("rowsBelowLeftOut", { at });
      break;
    }
    findings.note("rowsBelow", { at });
    area = joined(area, next);
    row = next.top + next.rows;
  }
  return area;
}

/** Picked with its header, a line of values grows with its list. Picked without, it is just what was picked. */
function valuesArea(grid: Grid, picked: Area, kind: "capacity" | "weight", others: Area[], findings: Findings): Area {
  const across = runsAcross(crop(grid, picked), kind);
  const onward = across ? "right" : "down";
  const headed = cellsIn(grid, across ? { ...picked, columns: 1 } : { ...picked, rows: 1 }).some((cell) =>
    isKind(cell, kind),
  );
  const area = headed ? grow(grid, picked, [onward], others) : picked;
  const next = strip(area, onward);
  const after = cellsIn(grid, next);
  const nextCell = { sheet: grid.sheet, row: next.top, column: next.left };
  if (after.some(looksNumeric) && !after.some(isTotalLabel) && !others.some((other) => contains(other, nextCell))) {
    findings.warning("valueLeftOut", { at: nextCell });
  }
  if ((across ? area.rows : area.columns) > 1) return area;
  const beside = strip(area, across ? "up" : "left");
  const areNames = cellsIn(grid, beside).every((cell) => !isBlank(cell) && (kind === "weight" || !looksNumeric(cell)));
  const taken = others.some((other) => overlaps(other, beside));
  return areNames && !taken ? joined(area, beside) : area;
}

function areaToday(grid: Grid, role: Role, picked: Area, others: Area[], findings: Findings): Area {
  const clipped = extentOf(crop(grid, picked));
  const start = { ...picked, rows: Math.max(1, clipped.rows), columns: Math.max(1, clipped.columns) };
  if (role === "capacities") return valuesArea(grid, start, "capacity", others, findings);
  if (role === "weights" || role === "statisticWeights") return valuesArea(grid, start, "weight", others, findings);
  return listArea(grid, start, others, findings);
}

/** The cells that each picked range stands for today. `grids` holds the used range of each sheet concerned. */
export function regionsOf(grids: Grid[], areas: Areas, findings: Findings): Regions {
  const regions: Regions = { roster: [] };
  const ranges = rangesIn(areas);
  for (const [range, picked] of ranges) {
    const grid = grids.find(({ sheet }) => sheet === picked.sheet);
    const role = roleOf(range);
    if (!grid || !role) continue;
    const others = ranges.filter(([other, { sheet }]) => other !== range && sheet === picked.sheet);
    const region = crop(
      grid,
      areaToday(
        grid,
        role,
        picked,
        others.map(([, area]) => area),
        findings,
      ),
    );
    if (region.cells.every((row) => row.every(isBlank)))
      findings.problem("rangeEmpty", { at: refIn(region, 0, 0), what: findings.words.roles[role] });
    else if (role === "roster") regions.roster.push(region);
    else regions[role] = region;
  }
  return regions;
}
