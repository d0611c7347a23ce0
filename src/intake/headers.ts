import { columnName, type CellRef } from "../common/address.ts";
import { groupBy } from "../common/collections.ts";
import { filledCount, isBlank, refIn, textOf, type Cell, type Grid } from "../common/grid.ts";
import { fold, sameName } from "./values/spellings.ts";
import { columnsOfKind, type HeaderKind } from "./vocabulary.ts";

// Where a table's header stands, and what it calls each column.

const HEADER_SEARCH_ROWS = 100;

/** What survey tools put beneath a question that has no parts. */
const PLACEHOLDER = /^((open-ended )?response|回答)$/i;

export interface Header {
  /** The lower row, if there are two, and -1 if there is none. */
  row: number;
  /** Blank where a column has no header. */
  headers: string[];
  /** With the heading above, where there is one: "Academic record GPA" for the header "GPA". */
  labels: string[];
}

export const NO_HEADER: Header = { row: -1, headers: [], labels: [] };

/** Where there is no header, the first row stands in for it. */
export function headerCell(grid: Grid, { row }: Pick<Header, "row">, column = 0): CellRef {
  return refIn(grid, Math.max(0, row), column);
}

/** The first row with the best score, or undefined if none scores. */
export function bestRow({ cells }: Grid, score: (cells: Cell[], row: number) => number): number | undefined {
  const scores = cells.slice(0, HEADER_SEARCH_ROWS).map(score);
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : undefined;
}

/** Whether any of the headers names one of the kinds in plain words. */
export function hasKind(headers: readonly Cell[], ...kinds: HeaderKind[]): boolean {
  return kinds.some((kind) => columnsOfKind(headers, kind).length > 0);
}

export function rowWithKinds(grid: Grid, kinds: HeaderKind[]): number | undefined {
  const rows = grid.cells.slice(0, HEADER_SEARCH_ROWS);
  const headersByKind = headersAmong(rows, kinds);
  return bestRow(grid, (row) => headersByKind.filter((headers) => row.some((cell) => headers.has(cell))).length);
}

/** For each kind, the texts that name it. Nearly all rows are applicants', so trying row by row would be slow. */
export function headersAmong(rows: Cell[][], kinds: HeaderKind[]): Set<Cell>[] {
  const texts = [...new Set(rows.flat())].filter((cell) => typeof cell === "string");
  return kinds.map((kind) => new Set(columnsOfKind(texts, kind).map((index) => texts[index])));
}

/** The first row that is no title: titles are single cells, or are set off by a blank row from something wider. */
export function firstWideRow({ cells }: Grid): number {
  const counts = cells.slice(0, HEADER_SEARCH_ROWS).map(filledCount);
  const widest = Math.max(0, ...counts);
  const isHeader = (count: number, row: number): boolean => count === widest || (count >= 2 && counts[row + 1] !== 0);
  return Math.max(0, counts.findIndex(isHeader));
}

export function isPlaceholder(cell: Cell | undefined): boolean {
  return PLACEHOLDER.test(textOf(cell));
}

/** A heading spans the columns to its right, merged or not, as far as the next heading. */
function joinedHeader(upper: Cell[], lower: Cell[]): Omit<Header, "row"> {
  const parts = lower.map((cell) => (isPlaceholder(cell) ? "" : textOf(cell)));
  const headers: string[] = [];
  const labels: string[] = [];
  let heading = "";
  for (let column = 0; column < Math.max(upper.length, lower.length); column++) {
    const above = textOf(upper[column]);
    const part = parts[column] ?? "";
    if (above !== "" || part === "") heading = above;
    const label = `${heading} ${part}`.trim();
    const isWord = /^\p{L}/u.test(part);
    const standsAlone = isWord && parts.filter((other) => sameName(other, part)).length === 1;
    headers.push(standsAlone ? part : label);
    labels.push(label);
    if (part === "") heading = "";
  }
  return { headers, labels };
}

export function headerAt({ cells }: Grid, row: number, twoRows = false): Header {
  const own = cells[row] ?? [];
  if (twoRows && row > 0) return { row, ...joinedHeader(cells[row - 1], own) };
  const headers = own.map(textOf);
  return { row, headers, labels: headers };
}

/**
 * A name for each column that no other has, so that any can be chosen: "Rank (2)" for the second of two headed Rank,
 * and "[D]" for a column with entries but no header.
 */
export function columnNames({ cells, left }: Grid, { row, headers }: Header): string[] {
  const alike = groupBy([...headers.keys()], (column) => fold(headers[column]));
  const names = headers.map((header, column) => {
    const twins = alike.get(fold(header))!;
    return header === "" || twins.length === 1 ? header : `${header} (${twins.indexOf(column) + 1})`;
  });
  for (let below = row + 1; below < cells.length; below++) {
    for (let column = 0; column < cells[below].length; column++) {
      if (!names[column] && !isBlank(cells[below][column])) names[column] = `[${columnName(left + column)}]`;
    }
  }
  return Array.from(names, (name = "") => name);
}

/** The header that has the most of the wanted columns. */
export function findHeader(grid: Grid, wanted: (string | undefined)[], twoRows = false): Header {
  const keys = wanted.flatMap((header) => (header ? fold(header) : []));
  const found = (row: number): number => {
    const present = headerAt(grid, row, twoRows).headers.map(fold);
    // One of two columns with the same header is wanted as "Rank (2)".
    return keys.filter((key) => present.includes(key) || present.includes(key.replace(/\(\d+\)$/, ""))).length;
  };
  const row = bestRow(grid, (_, index) => found(index));
  if (row === undefined) return headerAt(grid, firstWideRow(grid) + (twoRows ? 1 : 0), twoRows);
  // Where the wanted columns are headed in the upper row alone, that row passes for the lower one too.
  const isUpper = twoRows && found(row + 1) >= found(row);
  return headerAt(grid, isUpper ? row + 1 : row, twoRows);
}
