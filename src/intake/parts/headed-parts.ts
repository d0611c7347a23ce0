import { filledCount, widthOf, type Cell, type Grid } from "../../common/grid.ts";
import type { Findings } from "../findings.ts";
import { columnNames, headerCell, type Header } from "../headers.ts";
import type { PartedRole, SameColumn } from "../setup.ts";
import { includesName, sameName } from "../values/spellings.ts";
import { looksLikeData, ROWS_COMPARED } from "./first-row.ts";

// What each part of a table calls its columns. One that has no header takes the first part's.

export interface PartRules {
  role: PartedRole;
  /** The headers that every part must have. */
  needed: string[];
  sameColumns: SameColumn[];
  /** No part has a header, not even the first. */
  noHeader?: boolean;
}

export interface HeadedPart {
  grid: Grid;
  /** If it is the first part's, its row is the one above this part's data. */
  header: Header;
  /** By what the whole table calls them. */
  names: string[];
}

export function withAliases(headers: string[], sameColumns: SameColumn[] = []): string[] {
  return [...headers, ...sameColumns.filter(({ as }) => includesName(headers, as)).map(({ header }) => header)];
}

export function namesIn(grid: Grid, header: Header, sameColumns: SameColumn[] = []): string[] {
  const own = columnNames(grid, header);
  return own.map((name) => {
    const alias = sameColumns.find((same) => sameName(same.header, name) && !includesName(own, same.as));
    return alias?.as ?? name;
  });
}

/** The first part's column under which a part starts: its own on the sheet if it fits there, and otherwise the first. */
function startOf(grid: Grid, first: Grid): number {
  const offset = grid.left - first.left;
  return offset > 0 && offset + widthOf(grid) <= widthOf(first) ? offset : 0;
}

/** The row at which a grid starts with rows like the first part's, below any titles. Undefined if it does not. */
export function firstDataRow(grid: Grid, first: Grid, headerRow: number): number | undefined {
  const start = startOf(grid, first);
  const from = headerRow + 1;
  const model: Cell[][] = first.cells.slice(from, from + ROWS_COMPARED).map((cells) => cells.slice(start));
  for (const [row, cells] of grid.cells.slice(0, ROWS_COMPARED).entries()) {
    if (looksLikeData(cells, model)) return row;
    if (filledCount(cells) > 1) return undefined;
  }
  return undefined;
}

function underHeaderOf(first: HeadedPart, grid: Grid, dataRow: number): HeadedPart {
  const start = startOf(grid, first.grid);
  const header = {
    row: dataRow - 1,
    headers: first.header.headers.slice(start),
    labels: first.header.labels.slice(start),
  };
  const borrowed = first.names.slice(start);
  const own = columnNames(grid, header).map((name, column) => borrowed[column] || name);
  return { grid, header, names: own };
}

/** `headerOf` finds a part's own header, if it has one. */
export function headedParts(
  grids: Grid[],
  headerOf: (grid: Grid) => Header,
  { needed, sameColumns, noHeader }: PartRules,
  findings: Findings,
): HeadedPart[] {
  const [first, ...others] = grids.map((grid) => {
    const header = headerOf(grid);
    return { grid, header, names: namesIn(grid, header, sameColumns) };
  });
  const hasNeeded = ({ names }: HeadedPart): boolean => needed.some((name) => includesName(names, name));
  const further = others.map((part) => {
    if (noHeader) return underHeaderOf(first, part.grid, 0);
    const dataRow =
      hasNeeded(first) && !hasNeeded(part) ? firstDataRow(part.grid, first.grid, first.header.row) : undefined;
    if (dataRow === undefined) return part;
    findings.note("partWithoutHeader", { at: headerCell(part.grid, { row: dataRow }) });
    return underHeaderOf(first, part.grid, dataRow);
  });
  return [first, ...further];
}
