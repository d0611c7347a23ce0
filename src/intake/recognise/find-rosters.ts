import { contains, sharesRows, type Area, type CellRef } from "../../common/address.ts";
import { crop, extentOf, filledCount, refIn, widthOf, type Grid } from "../../common/grid.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { areaOfCell, grow } from "../regions.ts";
import { firstFilled, isBlankRow, type Table } from "../table.ts";
import { fold } from "../values/spellings.ts";
import { columnsOfKind } from "../vocabulary.ts";
import { hasClue } from "./clues.ts";
import { plainKindsIn, singleHeader } from "./header-rows.ts";
import { codeStyleOf, commonest, glanceAt, profilesOf, shortened } from "./profile.ts";
import { headersGiven, recogniseRoster, rosterHeaderOf, type FoundRoster, type Given } from "./roster-setup.ts";

// The tables of people on a sheet, and how much each looks like the roster.

/** How much a table looks like the roster. */
export const LIKENESS = {
  /** Such as a sheet of notes. */
  none: 0,
  /** It has ids, or columns that could be lists of them. */
  faint: 1,
  /** The most that a sheet called "Last year" or "Example" gets: it is the roster only if no other could be. */
  sideline: 1.5,
  /** It has ids, and either categories or ranks. */
  partial: 2,
  /** It has all three. */
  complete: 3,
  /** Its plain headers or the user's words say that it is the roster. */
  certain: 4,
};

/** Of two pages that look alike, the one with the header comes first. */
const LESS_WITHOUT_HEADER = 0.25;

/** An entry with more words than this is no id. */
const MOST_WORDS_IN_ID = 4;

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
  const firstHeaded = Math.max(
    0,
    header.row < 0 ? firstFilled(grid.cells[header.top] ?? []) : header.headers.findIndex(Boolean),
  );
  const idColumn = columnsOfKind(header.headers, "id")[0] ?? firstHeaded;
  const anchor = areaOfCell(refIn(grid, header.top, idColumn));
  const { top } = anchor;
  const neighbours = others.filter((area) => sharesRows(area, { ...extent, top }) && area.top + area.rows > top);

  let left = extent.left;
  let right = extent.left + extent.columns;
  let bottom = extent.top + extent.rows;
  for (const other of neighbours) {
    const block = grow(grid, anchor, ["left", "right", "down"], [other]);
    const isBeneath = other.top >= block.top + block.rows && other.left < block.left + block.columns;
    if (isBeneath) bottom = Math.min(bottom, grow(grid, other, ["up"], [block]).top);
    else if (other.left > anchor.left) right = Math.min(right, other.left);
    else left = Math.max(left, other.left + other.columns);
  }
  return { sheet: grid.sheet, top, left, rows: Math.max(1, bottom - top), columns: Math.max(1, right - left) };
}

function withoutTables(grid: Grid, tables: Area[]): Grid {
  const own = tables.filter(({ sheet }) => sheet === grid.sheet);
  if (own.length === 0) return grid;
  const isInside = (at: CellRef): boolean => own.some((table) => contains(table, at));
  const cells = grid.cells.map((row, i) => row.map((cell, j) => (isInside(refIn(grid, i, j)) ? "" : cell)));
  return { ...grid, cells };
}

/** The area with the title above it, if there is one. */
export function withTitle(grid: Grid, area: Area): Area {
  const above = crop(grid, { ...area, top: grid.top, rows: area.top - grid.top }).cells;
  let row = above.findLastIndex((cells) => !isBlankRow(cells));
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
  const cells = crop(grid, area);
  const found = recogniseRoster(cells, given, programmes);
  const table = glanceAt(cells, rosterHeaderOf(cells, { ...given, layout: found.setup.layout }));
  // The first block's title stands above the header.
  const titled = withTitle(grid, area);
  if (titled !== area && found.setup.layout === "rows") {
    const withBlocks = recogniseRoster(crop(grid, titled), given, programmes);
    if (withBlocks.setup.categoryFrom === "title") return { ...withBlocks, grid, area: titled, table };
  }
  return { ...found, grid, area, table };
}

/** One for each sheet that holds more than other tables, or several if blocks stand side by side. */
export function rosterCandidates(
  grid: Grid,
  others: Area[],
  given: Given,
  programmes?: ProgrammeNames,
): RosterCandidate[] {
  const rest = withoutTables(shortened(grid), others);
  if (widthOf(grid) === 0 || rest.cells.every(isBlankRow)) return [];
  const sideBySide = blocksSideBySide(rest);
  if (sideBySide.length === 0) return [candidateAt(grid, areaBelowHeader(grid, others, given), given, programmes)];
  // They were found in a shortened grid, and run to the foot of the real one.
  const bottom = grid.top + grid.cells.length;
  return sideBySide.map((area) => candidateAt(grid, { ...area, rows: bottom - area.top }, given, programmes));
}

function isPlainlyRoster({ setup, table }: RosterCandidate, given: Given): boolean {
  const named = headersGiven(given);
  if (named.length > 0) return named.every((name) => table.find(name) !== undefined);
  return setup.layout === "rows" && plainKindsIn(table.headers).every(Boolean);
}

function likenessOfLists(table: Table): number {
  const couldBeId = (text: string): boolean => text.split(" ").length <= MOST_WORDS_IN_ID;
  const lists = profilesOf(table).filter(({ texts }) => texts.length > 0 && texts.every(couldBeId));
  if (lists.length < 2) return LIKENESS.none;
  const shareStyle = commonest(lists.map(codeStyleOf)).count >= 2;
  return shareStyle ? LIKENESS.complete : LIKENESS.faint;
}

export function rosterLikeness(candidate: RosterCandidate, given: Given = {}): number {
  const { setup, table } = candidate;
  if (table.rows.length === 0) return LIKENESS.none;
  if (isPlainlyRoster(candidate, given)) return LIKENESS.certain;
  if (setup.layout === "columns") return likenessOfLists(table);
  if (setup.id === undefined) return LIKENESS.none;
  if (setup.layout === "rank-columns") return setup.rankColumns.length > 1 ? LIKENESS.complete : LIKENESS.faint;
  const hasCategory = setup.category !== undefined || setup.categoryFrom !== undefined;
  const hasOrder = setup.order.length > 0;
  if (hasCategory && hasOrder) return LIKENESS.complete;
  return hasCategory || hasOrder ? LIKENESS.partial : LIKENESS.faint;
}

/** The first of those that look most like it. */
export function likeliestRoster(candidates: RosterCandidate[], given: Given): RosterCandidate | undefined {
  const likenesses = candidates.map((candidate) => {
    const likeness = rosterLikeness(candidate, given) - (candidate.setup.noHeader ? LESS_WITHOUT_HEADER : 0);
    return hasClue(candidate.grid.sheet, "sideline") ? Math.min(likeness, LIKENESS.sideline) : likeness;
  });
  return candidates[likenesses.indexOf(Math.max(...likenesses))];
}
