import type { CellRef } from "../../common/address.ts";
import { refIn, textOf, type Cell, type Grid } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import type { Findings } from "../findings.ts";
import { columnNames, findHeader, firstWideRow, headerAt, type Header } from "../headers.ts";
import type { Setup } from "../setup.ts";
import { dataRows, firstFilled, Table } from "../table.ts";
import { fold, includesName, sameName } from "../values/spellings.ts";
import { blocksIn } from "./blocks.ts";

// Joins a roster's sheets and blocks into one table, whose cells still know where they stand.

const MOST_OFFERED = 5;
const FOREIGN_TOTAL =
  /^(anzahl|summe|gesamt|durchschnitt|effectif|moyenne|totale|totaal|media|promedio|razem|人数|总计|합계)[:：]?$/i;

interface Part {
  grid: Grid;
  header: Header;
  /** By what the roster calls them. */
  names: string[];
  rows: number[];
  category?: { cell: Cell; at: CellRef };
}

/** A column of the joined table, and where its header stands. */
interface JoinedColumn {
  name: string;
  part: Part;
  column: number;
}

/** Where a row of the joined table stands. */
interface Origin {
  part: Part;
  row: number;
  /** The part's own column for each joined one, or -1. */
  columns: number[];
}

function neededHeaders({ id, category, order, rankColumns, layout }: Setup): string[] {
  const needed = layout === "rows" ? [id, category, order[0]?.header] : [id, ...rankColumns];
  return needed.filter((header) => header !== undefined);
}

function withAliases(headers: string[], { sameColumns = [] }: Setup): string[] {
  return [...headers, ...sameColumns.filter(({ as }) => includesName(headers, as)).map(({ header }) => header)];
}

export function rosterHeader(grid: Grid, setup: Setup): Header {
  if (setup.layout === "columns") return headerAt(grid, firstWideRow(grid));
  return findHeader(grid, withAliases(neededHeaders(setup), setup), setup.twoHeaderRows);
}

function namesIn(grid: Grid, header: Header, { sameColumns = [] }: Setup): string[] {
  const own = columnNames(grid, header);
  return own.map((name) => {
    const alias = sameColumns.find((same) => sameName(same.header, name) && !includesName(own, same.as));
    return alias?.as ?? name;
  });
}

/** With no category cell to be missed, a total in another language would pass for an applicant. */
function rowsOfPart(grid: Grid, header: Header, setup: Setup, findings: Findings): number[] {
  const rows = dataRows(grid, header.row, findings);
  if (hasCategoryColumn(setup)) return rows;
  return rows.filter((row) => {
    const column = firstFilled(grid.cells[row]);
    const isTotal = FOREIGN_TOTAL.test(textOf(grid.cells[row][column]));
    if (isTotal) findings.note("totalsRow", { at: refIn(grid, row, column) });
    return !isTotal;
  });
}

function wholePart(grid: Grid, setup: Setup, findings: Findings): Part {
  const header = rosterHeader(grid, setup);
  const name = setup.categoryFrom === "sheet" ? grid.sheet : setup.soleCategory;
  return {
    grid,
    header,
    names: namesIn(grid, header, setup),
    rows: rowsOfPart(grid, header, setup, findings),
    category: name === undefined ? undefined : { cell: name, at: refIn(grid, header.row, 0) },
  };
}

function titledParts(grid: Grid, setup: Setup, findings: Findings): Part[] {
  const idHeaders = withAliases(setup.id === undefined ? [] : [setup.id], setup);
  const blocks = blocksIn(grid, rosterHeader(grid, setup), idHeaders, setup.twoHeaderRows);
  return blocks.flatMap(({ header, title, from, to }) => {
    // Rows between a shared header and this block belong to other blocks.
    const cells = grid.cells.slice(0, to).map((row, index) => (index > header.row && index < from ? [] : row));
    const own = { ...grid, cells };
    const rows = rowsOfPart(own, header, setup, findings);
    const at = title && refIn(grid, title.row, title.column);
    if (rows.length === 0) {
      if (title && title.row > header.row) findings.warning("titleWithoutRows", { at });
      return [];
    }
    if (!at) {
      findings.problem("blockWithoutTitle", { at: refIn(grid, from, 0) });
      return [];
    }
    const category = { cell: grid.cells[title.row][title.column], at };
    return { grid: own, header, names: namesIn(own, header, setup), rows, category };
  });
}

/** Leaves out a part that lacks a column which another has, since each of its rows would repeat that fault. */
function completeParts(parts: Part[], setup: Setup, findings: Findings): Part[] {
  const needed = neededHeaders(setup).filter((header) => parts.some(({ names }) => includesName(names, header)));
  return parts.filter(({ grid, header, names }) => {
    const lacking = needed.filter((name) => !includesName(names, name));
    const spare = names.filter((name) => name !== "" && !includesName(needed, name)).slice(0, MOST_OFFERED);
    for (const name of lacking) {
      const answers = spare.map((other): Decision => ({ kind: "sameColumn", header: other, as: name }));
      findings.problem("partLacksColumn", { at: refIn(grid, header.row, 0), answers, header: name });
    }
    return lacking.length === 0;
  });
}

/** Every column of any part once, with the first part that has it. */
function unionOfColumns(parts: Part[]): JoinedColumn[] {
  const columns = new Map<string, JoinedColumn>();
  for (const part of parts) {
    part.names.forEach((name, column) => {
      if (name !== "" && !columns.has(fold(name))) columns.set(fold(name), { name, part, column });
    });
  }
  return [...columns.values()];
}

/** By row of the joined table. Its header has none, and nor have the gaps between rows. */
function originsOf(parts: Part[], joined: JoinedColumn[]): (Origin | undefined)[] {
  const origins: (Origin | undefined)[] = [undefined];
  for (const part of parts) {
    const keys = part.names.map(fold);
    const columns = joined.map(({ name }) => keys.indexOf(fold(name)));
    for (const row of part.rows) {
      // Keeps the gaps, by which a remark beneath the list is told from an applicant.
      const followsOn = row - 1 === origins.at(-1)?.row || row - 1 === part.header.row;
      if (!followsOn) origins.push(undefined);
      origins.push({ part, row, columns });
    }
  }
  return origins;
}

function cellsFrom({ part, row, columns }: Origin): Cell[] {
  return [...columns.map((column) => part.grid.cells[row][column] ?? ""), part.category?.cell ?? ""];
}

function refFrom({ part, row, columns }: Origin, column: number): CellRef {
  if (column === columns.length && part.category) return part.category.at;
  return refIn(part.grid, row, Math.max(0, columns[column] ?? 0));
}

function headerRefOf({ part, column }: JoinedColumn): CellRef {
  return refIn(part.grid, part.header.row, column);
}

function headerOver(columns: JoinedColumn[]): Header {
  return {
    row: 0,
    headers: columns.map(({ name, part, column }) => (part.header.headers[column] ? name : "")),
    labels: columns.map(({ part, column }) => part.header.labels[column] ?? ""),
  };
}

function mergesIn(parts: Part[]): Grid["merges"] {
  const areKnown = parts.some(({ grid }) => grid.merges);
  return areKnown ? parts.flatMap(({ grid }) => grid.merges ?? []) : undefined;
}

/** A category that no column holds gets a last column without a name. */
function join(parts: Part[], findings: Findings): Table {
  const columns = unionOfColumns(parts);
  const origins = originsOf(parts, columns);
  const names = [...columns.map(({ name }) => name), ""];
  const body = origins.slice(1).map((from) => (from ? cellsFrom(from) : []));
  const grid = { ...parts[0].grid, cells: [names, ...body], merges: mergesIn(parts) };
  const rows = origins.flatMap((from, row) => (from ? row : []));
  const origin = (row: number, column: number): CellRef => {
    const from = origins[row];
    return from ? refFrom(from, column) : headerRefOf(columns[column] ?? columns[0]);
  };
  return new Table(grid, headerOver(columns), findings, { rows, names, origin });
}

export function hasCategoryColumn({ layout, categoryFrom, soleCategory }: Setup): boolean {
  return layout !== "rows" || (categoryFrom === undefined && soleCategory === undefined);
}

export function rosterTable(grids: Grid[], setup: Setup, findings: Findings): Table {
  const [first] = grids;
  const asItStands = (): Table => new Table(first, rosterHeader(first, setup), findings);
  if (grids.length === 1 && hasCategoryColumn(setup)) return asItStands();
  const byTitle = setup.layout === "rows" && setup.categoryFrom === "title";
  const parts = grids.flatMap((grid) =>
    byTitle ? titledParts(grid, setup, findings) : wholePart(grid, setup, findings),
  );
  const complete = completeParts(parts, setup, findings).filter(({ names }) => names.some(Boolean));
  return complete.length > 0 ? join(complete, findings) : asItStands();
}
