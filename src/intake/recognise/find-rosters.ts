import { sharesRows, type Area } from "../../common/address.ts";
import { crop, extentOf, filledCount, isBlank, widthOf, type Grid } from "../../common/grid.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { grow } from "../regions.ts";
import type { Table } from "../table.ts";
import { fold } from "../values/spellings.ts";
import { columnsOfKind } from "../vocabulary.ts";
import { hasClue } from "./clues.ts";
import { plainKindsIn, singleHeader } from "./header-rows.ts";
import { commonest, glanceAt, profilesOf, shortened } from "./profile.ts";
import { recogniseRoster, rosterHeaderOf, type FoundRoster, type Given } from "./roster-setup.ts";

// The tables of people on a sheet, and how much each looks like the roster.

/** A sheet's table of people, as it would be read alone. */
export interface RosterCandidate extends FoundRoster {
  grid: Grid;
  area: Area;
  table: Table;
}

/** The used range from its header down, less any other table beside or beneath it. */
function areaBelowHeader(grid: Grid, others: Area[], given: Given): Area {
  const header = rosterHeaderOf(withoutTables(shortened(grid), others), given);
  const extent = extentOf(grid);
  const firstHeaded = Math.max(0, header.headers.findIndex(Boolean));
  const anchor = grid.left + (columnsOfKind(header.headers, "id")[0] ?? firstHeaded);
  const top = grid.top + header.top;
  let [left, right, bottom] = [extent.left, extent.left + extent.columns, extent.top + extent.rows];
  for (const other of others.filter((area) => sharesRows(area, { ...extent, top }) && area.top + area.rows > top)) {
    const block = grow(grid, { ...extent, top, rows: 1, left: anchor, columns: 1 }, ["left", "right", "down"], [other]);
    if (other.top >= block.top + block.rows && other.left < block.left + block.columns)
      bottom = Math.min(bottom, grow(grid, other, ["up"], [block]).top);
    else if (other.left > anchor) right = Math.min(right, other.left);
    else left = Math.max(left, other.left + other.columns);
  }
  return { sheet: grid.sheet, top, left, rows: Math.max(1, bottom - top), columns: Math.max(1, right - left) };
}

function withoutTables(grid: Grid, tables: Area[]): Grid {
  const own = tables.filter(({ sheet }) => sheet === grid.sheet);
  if (own.length === 0) return grid;
  const isInside = (row: number, column: number): boolean =>
    own.some(
      ({ top, left, rows, columns }) => row >= top && row < top + rows && column >= left && column < left + columns,
    );
  const cells = grid.cells.map((row, i) => row.map((cell, j) => (isInside(grid.top + i, grid.left + j) ? "" : cell)));
  return { ...grid, cells };
}

/** The area with the title above it, if there is one. */
export function withTitle(grid: Grid, area: Area): Area {
  const above = crop(grid, { ...area, top: grid.top, rows: area.top - grid.top }).cells;
  let row = above.findLastIndex((cells) => !cells.every(isBlank));
  if (row < 0 || filledCount(above[row]) !== 1) return area;
  while (row > 0 && filledCount(above[row - 1]) === 1) row--;
  return { ...area, top: grid.top + row, rows: area.top + area.rows - grid.top - row };
}

/** Blocks that stand side by side repeat their headers along one row. */
function blocksSideBySide(grid: Grid): Area[] {
  const header = singleHeader(shortened(grid));
  const keys = header.headers.map(fold);
  const named = keys.filter(Boolean);
  const starts = keys.flatMap((key, column) => (key === named[0] ? column : []));
  const repeatsWhole = starts.every((start) => keys[start + 1] === named[1]) && named[0] !== named[1];
  if (starts.length < 2 || !repeatsWhole) return [];
  const extent = extentOf(grid);
  return starts.map((start, index) => {
    const own = keys.slice(start, starts[index + 1]);
    const columns = own.includes("") ? own.indexOf("") : own.length;
    return { ...extent, top: grid.top + header.row, rows: extent.rows - header.row, left: grid.left + start, columns };
  });
}

function candidateAt(grid: Grid, area: Area, given: Given, programmes?: ProgrammeNames): RosterCandidate {
  const titled = withTitle(grid, area);
  const found = recogniseRoster(crop(grid, area), given, programmes);
  // The first block's title stands above the header.
  const whole =
    titled === area || found.setup.layout !== "rows" ? found : recogniseRoster(crop(grid, titled), given, programmes);
  const byTitles = whole.setup.categoryFrom === "title";
  const cells = crop(grid, area);
  const table = glanceAt(cells, rosterHeaderOf(cells, { ...given, layout: found.setup.layout }));
  return { ...(byTitles ? whole : found), grid, area: byTitles ? titled : area, table };
}

/** One for each sheet that holds more than other tables, or several if blocks stand side by side. */
export function rosterCandidates(
  grid: Grid,
  others: Area[],
  given: Given,
  programmes?: ProgrammeNames,
): RosterCandidate[] {
  const rest = withoutTables(shortened(grid), others);
  if (widthOf(grid) === 0 || rest.cells.every((cells) => cells.every(isBlank))) return [];
  const sideBySide = blocksSideBySide(rest);
  const areas = sideBySide.length > 0 ? sideBySide : [areaBelowHeader(grid, others, given)];
  const bottom = grid.top + grid.cells.length;
  const whole = areas.map((area) => (sideBySide.length > 0 ? { ...area, rows: bottom - area.top } : area));
  return whole.map((area) => candidateAt(grid, area, given, programmes));
}

/** From 0, for a sheet of notes, to 4, for one whose plain headers or the user's words say that it is the roster. */
export function rosterLikeness({ setup, table }: RosterCandidate, given: Given = {}): number {
  const named = [given.id, given.category, given.order].filter((name) => name !== undefined);
  if (table.rows.length === 0) return 0;
  const isNamed = named.length > 0 && named.every((name) => table.find(name) !== undefined);
  if (isNamed || (named.length === 0 && setup.layout === "rows" && plainKindsIn(table.headers) === 3)) return 4;
  if (setup.layout === "columns") {
    const lists = profilesOf(table).filter(
      ({ texts }) => texts.length > 0 && texts.every((text) => text.split(" ").length <= 4),
    );
    const areCoded = commonest(lists.map(({ pattern }) => pattern.replace(/0+/g, "0"))).count >= 2;
    return lists.length >= 2 ? 1 + 2 * Number(areCoded) : 0;
  }
  if (setup.id === undefined) return 0;
  if (setup.layout === "rank-columns") return setup.rankColumns.length > 1 ? 3 : 1;
  const hasCategory = setup.category !== undefined || setup.categoryFrom !== undefined;
  return 1 + Number(setup.order.length > 0) + Number(hasCategory);
}

export function likeliestRoster(candidates: RosterCandidate[], given: Given): RosterCandidate | undefined {
  // A sheet called "Last year" or "Example" is the roster only if no other could be.
  const likeness = candidates.map((candidate) =>
    Math.min(rosterLikeness(candidate, given), hasClue(candidate.grid.sheet, "sideline") ? 1.5 : Infinity),
  );
  return candidates[likeness.indexOf(Math.max(...likeness))];
}
