import { contains, overlaps, type Area } from "../../common/address.ts";
import { crop, isBlank, textOf, type Cell, type Grid } from "../../common/grid.ts";
import { grow } from "../regions.ts";
import type { Role } from "../setup.ts";
import type { Table } from "../table.ts";
import { looksNumeric, roughNumber } from "../values/numbers.ts";
import { columnsOfKind, isKind, type HeaderKind } from "../vocabulary.ts";
import { bestFor, FIT } from "./candidates.ts";
import { hasClue, type Clue } from "./clues.ts";
import { foundTable, mentions, namesIn, recogniseProgrammeName } from "./placement-setup.ts";
import { holdsCounts, profileNamed, profilesOf, shortened } from "./profile.ts";

// Finding the tables of a workbook other than its roster.

const PLAIN_SEARCH_ROWS = 2000;
const BLOCK_SEARCH_ROWS = 200;
const MOST_BLOCKS = 12;

export interface FoundRange {
  role: Role;
  area: Area;
  /** Reading knows only plain headers of seats and weights, so any other is kept out of the range. */
  header?: Area;
}

function belowHeader(role: Role, area: Area): FoundRange {
  return { role, area: { ...area, top: area.top + 1, rows: area.rows - 1 }, header: { ...area, rows: 1 } };
}

export function wholeOf({ area, header }: Pick<FoundRange, "area" | "header">): Area {
  return header ? { ...header, rows: area.rows + 1 } : area;
}

function plainRole(headers: Cell[]): Role | undefined {
  const has = (kind: HeaderKind): boolean => columnsOfKind(headers, kind).length > 0;
  if (has("programme") && has("capacity")) return "programmes";
  if (has("programme") && has("id") && !has("category")) {
    if (has("preference")) return "choices";
    return has("rank") ? "rankings" : undefined;
  }
  if (has("id")) return undefined;
  if (has("capacity") && !has("category") && (has("group") || headers.length <= 2)) return "capacities";
  return has("weight") && has("category") ? "weights" : undefined;
}

/** A column of seats with the groups beside it, and no more: it may touch the ranked lists. */
function capacityColumns(grid: Grid, header: Area, headers: Cell[]): FoundRange | undefined {
  const heads = (kind: HeaderKind, clue: Clue): number[] => {
    const plain = columnsOfKind(headers, kind);
    return plain.length > 0 ? plain : headers.flatMap((cell, column) => (hasClue(textOf(cell), clue) ? column : []));
  };
  const [seats] = heads("capacity", "places");
  const [group = seats] = heads("group", "group");
  if (seats === undefined || Math.abs(seats - group) > 2) return undefined;
  const own = { ...header, left: header.left + Math.min(seats, group), columns: Math.abs(seats - group) + 1 };
  const area = grow(grid, own, ["down"]);
  const below = crop(grid, area).cells.slice(1);
  if (!below.some((cells) => looksNumeric(cells[header.left + seats - area.left] ?? ""))) return undefined;
  return isKind(headers[seats], "capacity") ? { role: "capacities", area } : belowHeader("capacities", area);
}

function plainTableAt(grid: Grid, header: Area): FoundRange | undefined {
  const [headers] = crop(grid, header).cells;
  const runsAcross = isKind(headers[0], "capacity") && headers.length > 1 && headers.slice(1).every(looksNumeric);
  if (runsAcross) return { role: "capacities", area: header };
  const role = plainRole(headers);
  const isAmongLists =
    !role && !headers.some((cell) => isKind(cell, "id") || isKind(cell, "programme")) && headers.length > 2;
  const besideLists =
    (role === "capacities" && headers.length > 2) || (isAmongLists && looksLikeListsBeside(grid, header));
  const seats = besideLists ? capacityColumns(grid, header, headers) : undefined;
  if (seats) return seats;
  return role && { role, area: grow(grid, header, ["down"]) };
}

/** Whether two columns or more beneath this header hold coded ids. */
function looksLikeListsBeside(grid: Grid, header: Area): boolean {
  const { table } = foundTable(crop(grid, { ...header, rows: BLOCK_SEARCH_ROWS }));
  const coded = profilesOf(table).filter(
    ({ content, pattern, isUnique }) => content === "text" && isUnique && pattern.includes("0"),
  );
  return coded.length >= 2 && coded.every(({ label }) => !hasClue(label, "number", "programme", "minimum"));
}

/** Tables whose headers say in plain words what they are. */
export function plainTables(grid: Grid): FoundRange[] {
  const found: FoundRange[] = [];
  grid.cells.slice(0, PLAIN_SEARCH_ROWS).forEach((cells, index) => {
    const anchors = (["capacity", "weight", "programme"] as const).flatMap((kind) => columnsOfKind(cells, kind));
    const seen = new Set<number>();
    for (const column of anchors) {
      const anchor = { sheet: grid.sheet, top: grid.top + index, left: grid.left + column, rows: 1, columns: 1 };
      const header = grow(grid, anchor, ["left", "right"]);
      const table = seen.has(header.left) ? undefined : plainTableAt(grid, header);
      seen.add(header.left);
      if (table) found.push(table);
    }
  });
  return found;
}

/** The blocks of touching cells near the top of a sheet that are large enough to be tables. */
export function blocksOn(grid: Grid, taken: Area[]): Area[] {
  const top = { ...grid, cells: grid.cells.slice(0, BLOCK_SEARCH_ROWS) };
  const blocks: Area[] = [];
  top.cells.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      const at = { sheet: grid.sheet, row: grid.top + row, column: grid.left + column };
      if (isBlank(cell) || [...taken, ...blocks].some((area) => contains(area, at))) return;
      const start = { sheet: at.sheet, top: at.row, left: at.column, rows: 1, columns: 1 };
      blocks.push(grow(top, start, ["right", "down", "left"], taken));
    });
  });
  const tables = blocks.filter(({ rows, columns }) => rows > 1 && columns > 1);
  const isInsideAnother = (area: Area): boolean =>
    tables.some((other) => overlaps(other, area) && other.rows * other.columns > area.rows * area.columns);
  return tables.filter((area) => !isInsideAnother(area)).slice(0, MOST_BLOCKS);
}

/** A name for each row and a number of places, where the headers or the choices made elsewhere say so. */
export function listsProgrammes(table: Table, others: Table[]): boolean {
  const places = bestFor(table, "places", [], FIT.possible);
  if (!places || profilesOf(table).some(({ label }) => hasClue(label, "personId"))) return false;
  // Rows of the roster that stand apart have numbers where a header would be.
  if (table.headers.some((header) => roughNumber(header) !== undefined && !/^\d{4}$/.test(header))) return false;
  const saysPlaces = places.fit >= FIT.byHeader;
  if (!saysPlaces && bestFor(table, "order", [], FIT.byHeader) && bestFor(table, "id", [], FIT.byContent + 1))
    return false;
  const name = profileNamed(table, recogniseProgrammeName(table, others));
  if (!name?.isUnique || hasClue(name.label, "faculty", "group") || isKind(name.name, "category")) return false;
  const saysProgrammes = hasClue(name.label, "programme") || hasClue(table.grid.sheet, "programme");
  if (saysPlaces && saysProgrammes) return true;
  const names = namesIn(table, name.name);
  if (saysPlaces || saysProgrammes) return mentions(names, others) >= 1;
  // With no word to go by, one column that names them could be the roster's categories, and codes could be its ids.
  const isIdLike = name.pattern.includes("0") || name.content === "email";
  return !isIdLike && others.some((other) => other.grid.sheet !== table.grid.sheet && mentions(names, [other]) >= 2);
}

/** Two columns, of groups and seats or of categories and weights, headed in words that are not the plain ones. */
export function hintedValues(grid: Grid, block: Area, table: Table): FoundRange | undefined {
  const profiles = profilesOf(table);
  const headerTop = table.headerRef().row;
  const header = { ...block, top: headerTop, rows: 1 };
  const seats = profiles.find((profile) => hasClue(profile.label, "places") && holdsCounts(profile));
  if (seats && profiles.some(({ label }) => hasClue(label, "group")) && !bestFor(table, "id", [], FIT.byHeader)) {
    return capacityColumns(grid, header, crop(grid, header).cells[0]);
  }
  const [names, values] = profiles;
  const isWeights =
    profiles.length === 2 && hasClue(names.label, "faculty", "department") && hasClue(values.label, "weight");
  const rows = block.top + block.rows - headerTop;
  return isWeights ? belowHeader("weights", { ...block, top: headerTop, rows }) : undefined;
}

interface Block {
  grid: Grid;
  area: Area;
  table: Table;
}

export function freeBlocks(grids: Grid[], taken: Area[]): Block[] {
  return grids.flatMap((grid) =>
    blocksOn(grid, taken).map((block) => {
      const area = grow(grid, block, ["down"], taken);
      return { grid, area, table: foundTable(crop(grid, area)).table };
    }),
  );
}

/** The tables that are not the roster, the likeliest of each role first. */
export function findTables(grids: Grid[], taken: Area[] = []): FoundRange[] {
  const plain = grids.flatMap(plainTables).filter(({ area }) => !taken.some((other) => overlaps(other, area)));
  const blocks = freeBlocks(grids.map(shortened), [...taken, ...plain.map(({ area }) => area)]);
  const hinted = blocks.flatMap((block): FoundRange | [] => {
    const others = blocks.filter((other) => other !== block).map(({ table }) => table);
    const values = hintedValues(block.grid, block.area, block.table);
    return values ?? (listsProgrammes(block.table, others) ? { role: "programmes", area: block.area } : []);
  });
  return [...plain, ...hinted];
}
