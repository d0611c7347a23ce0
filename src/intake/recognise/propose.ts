import { sharesRows, type Area } from "../address.ts";
import { crop, extentOf, isBlank, textOf, widthOf, type Cell, type Grid } from "../grid.ts";
import { looksNumeric } from "../values/numbers.ts";
import { grow } from "../regions.ts";
import { EMPTY_SETUP, type Areas, type Layout, type Role, type Setup } from "../setup.ts";
import { firstWideRow, rowWithKinds } from "../table.ts";
import { choiceNumber, columnsOfKind, isKind, meansWithdrawn, type HeaderKind } from "../vocabulary.ts";

const SAMPLE_ROWS = 2000;

function rosterHeaderRow(grid: Grid): number {
  const row = rowWithKinds(grid, ["id", "category", "rank", "score"]);
  const wide = firstWideRow(grid);
  return row !== undefined && (row <= wide || kindsIn(grid.cells[row]) >= 2) ? row : wide;
}

function kindsIn(headers: Cell[]): number {
  const has = (kind: HeaderKind): boolean => columnsOfKind(headers, kind).length > 0;
  return Number(has("id")) + Number(has("category")) + Number(has("rank") || has("score"));
}

/** By the numbers in their headers if all have one, and otherwise as they stand. */
export function inChoiceOrder(headers: string[]): string[] {
  return headers.every(choiceNumber) ? [...headers].sort((a, b) => choiceNumber(a)! - choiceNumber(b)!) : headers;
}

export function choiceColumnsIn(headers: string[]): string[] {
  return inChoiceOrder(headers.filter(choiceNumber));
}

/** The roster's shape and columns, by their headers. What cannot be told is left for the user to choose. */
export function guessColumns(grid: Grid, layout?: Layout): Setup {
  const headerRow = rosterHeaderRow(grid);
  const headers = (grid.cells[headerRow] ?? []).map(textOf);
  const valuesIn = (column: number, rows = SAMPLE_ROWS): Cell[] =>
    grid.cells
      .slice(headerRow + 1, headerRow + 1 + rows)
      .map((row) => row[column])
      .filter((cell) => !isBlank(cell));
  const first = (kind: HeaderKind): string | undefined => headers[columnsOfKind(headers, kind)[0]];
  const [id, category, rank, score] = (["id", "category", "rank", "score"] as const).map(first);
  const numeric = headers.filter((header, column) => {
    const values = valuesIn(column);
    return header && header !== id && values.length > 0 && values.every(looksNumeric);
  });
  const everything = headers.flatMap((header, column) => (header === rank ? [] : valuesIn(column)));
  const idsOnly = !id && !category && !score && new Set(everything).size > 0.7 * everything.length;
  const ranksPerCategory = id && !category && !rank && !score && numeric.length > 1;
  layout ??= idsOnly ? "columns" : ranksPerCategory ? "rank-columns" : "rows";
  if (layout === "columns") return { ...EMPTY_SETUP, layout };

  const status = columnsOfKind(headers, "status").find((column) => {
    const meanings = valuesIn(column, grid.cells.length).map((cell) => meansWithdrawn(cell, headers[column]));
    return meanings.includes(true) || !meanings.includes(undefined);
  });
  const common = {
    ...EMPTY_SETUP,
    layout,
    id,
    status: status === undefined ? undefined : headers[status],
    speed: first("speed"),
    carry: headers.filter(
      (header, column) => header !== id && isKind(header, "name") && headers.indexOf(header) === column,
    ),
  };
  if (layout === "rank-columns") return { ...common, rankColumns: numeric.filter((header) => header !== common.speed) };
  const order: Setup["order"] = rank
    ? [{ header: rank, best: "lowest" }]
    : score
      ? [{ header: score, best: "highest" }]
      : [];
  return { ...common, category: category ?? first("group"), order };
}

function roleOf(headers: Cell[], width: number): Role | undefined {
  const has = (kind: HeaderKind): boolean => columnsOfKind(headers, kind).length > 0;
  if (has("programme") && has("capacity")) return "programmes";
  if (has("programme") && has("id") && !has("category"))
    return has("preference") ? "choices" : has("rank") ? "rankings" : undefined;
  if (has("id")) return undefined;
  if (has("capacity") && !has("category") && (has("group") || width <= 2)) return "capacities";
  return has("weight") && has("category") ? "weights" : undefined;
}

/** Tables other than the roster, found by their headers. */
function findTables(grids: Grid[]): Areas {
  const areas: Areas = {};
  for (const grid of grids) {
    const seen: Area[] = [];
    grid.cells.slice(0, SAMPLE_ROWS).forEach((cells, index) => {
      for (const column of (["capacity", "weight", "programme"] as const).flatMap((kind) =>
        columnsOfKind(cells, kind),
      )) {
        const anchor = { sheet: grid.sheet, top: grid.top + index, left: grid.left + column, rows: 1, columns: 1 };
        const header = grow(grid, anchor, ["left", "right"]);
        if (seen.some(({ top, left }) => top === header.top && left === header.left)) continue;
        seen.push(header);
        const [headers] = crop(grid, header).cells;
        const across = isKind(headers[0], "capacity") && headers.length > 1 && headers.slice(1).every(looksNumeric);
        const role = across ? "capacities" : roleOf(headers, header.columns);
        if (role) areas[role] ??= across ? header : grow(grid, header, ["down"]);
      }
    });
  }
  return areas;
}

/** The used range from its header down, less any other table beside or beneath it. */
function rosterArea(grid: Grid, others: Area[]): Area {
  const headerRow = rosterHeaderRow(grid);
  const extent = extentOf(grid);
  const anchor = grid.left + (columnsOfKind(grid.cells[headerRow] ?? [], "id")[0] ?? 0);
  const top = grid.top + headerRow;
  let [left, right, bottom] = [extent.left, extent.left + extent.columns, extent.top + extent.rows];
  for (const other of others.filter((area) => sharesRows(area, { ...extent, top }))) {
    const block = grow(grid, { ...extent, top, rows: 1, left: anchor, columns: 1 }, ["left", "right", "down"], [other]);
    if (other.top >= block.top + block.rows && other.left < block.left + block.columns)
      bottom = Math.min(bottom, grow(grid, other, ["up"], [block]).top);
    else if (other.left > anchor) right = Math.min(right, other.left);
    else left = Math.max(left, other.left + other.columns);
  }
  return { sheet: grid.sheet, top, left, rows: Math.max(1, bottom - top), columns: Math.max(1, right - left) };
}

/** Finds the roster, preferably on the first sheet given, and whatever other tables the workbook has. */
export function guessRound(grids: Grid[], layout?: Layout): { setup: Setup; areas: Areas } {
  const areas = findTables(grids);
  const filled = grids.filter((grid) => widthOf(grid) > 0);
  const isRoster = (grid: Grid): boolean => kindsIn(grid.cells[rosterHeaderRow(grid)]) === 3;
  const grid = (layout && layout !== "rows" ? undefined : filled.find(isRoster)) ?? filled[0];
  if (!grid) return { setup: EMPTY_SETUP, areas };
  areas.roster = rosterArea(grid, Object.values(areas));
  const roster = crop(grid, areas.roster);
  const setup = guessColumns(roster, layout);
  const choiceColumns = choiceColumnsIn(roster.cells[0]?.map(textOf) ?? []);
  if (areas.programmes && (choiceColumns.length > 0 || areas.choices)) {
    setup.placement = { scores: [], choiceColumns: areas.choices ? [] : choiceColumns };
  }
  return { setup, areas };
}
