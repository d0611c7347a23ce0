import { memoized } from "../engine/ordering.ts";
import { toFifteenDigits } from "../engine/quantity.ts";
import type { CellRef } from "./address.ts";
import type { Findings } from "./findings.ts";
import { isBlank, refIn, textOf, type Cell, type Grid } from "./grid.ts";
import { readId, readName } from "./values/names.ts";
import { NumberReader, type NumberKind } from "./values/numbers.ts";
import { fold } from "./values/spellings.ts";
import { columnsOfKind, isTotalLabel, type HeaderKind } from "./vocabulary.ts";

const HEADER_SEARCH_ROWS = 100;

export function filledCount(row: readonly Cell[]): number {
  return row.reduce<number>((count, cell) => count + (isBlank(cell) ? 0 : 1), 0);
}

/** The first row with the best score, or undefined if none scores. */
export function bestRow({ cells }: Grid, score: (row: Cell[]) => number): number | undefined {
  const scores = cells.slice(0, HEADER_SEARCH_ROWS).map(score);
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : undefined;
}

export function rowWithKinds(grid: Grid, kinds: HeaderKind[]): number | undefined {
  return bestRow(grid, (row) => kinds.filter((kind) => columnsOfKind(row, kind).length > 0).length);
}

/** The first row that is no title: titles are single cells, or are set off by a blank row from something wider. */
export function firstWideRow({ cells }: Grid): number {
  const counts = cells.slice(0, HEADER_SEARCH_ROWS).map(filledCount);
  const widest = Math.max(0, ...counts);
  const isHeader = (count: number, row: number): boolean => count === widest || (count >= 2 && counts[row + 1] !== 0);
  return Math.max(0, counts.findIndex(isHeader));
}

/** A label such as "Total" among nothing but figures. Two figures could be an id and a rank, so then it must be plain and first. */
function isTotalsRow(row: readonly Cell[]): boolean {
  const label = row.findIndex(isTotalLabel);
  if (label < 0) return false;
  const others = row.filter((cell, column) => column !== label && !isBlank(cell));
  const leads = row.slice(0, label).every(isBlank) && !/^total\s/i.test(textOf(row[label]));
  return others.every((cell) => /^-?\d/.test(textOf(cell))) && (leads || others.length <= 1);
}

/** A grid under a header row. Rows and columns are indices into the grid. */
export class Table {
  readonly headers: string[];
  /** The rows that hold data: not blank, not the header again, not a total. */
  readonly rows: number[] = [];
  private readonly keys: string[];
  /** A few names fill a whole column, so each is checked once. */
  private readonly soundNames = new Map<Cell, string>();
  private readonly readerOf = memoized((column: number) => {
    const cells = (): Cell[] => this.rows.map((row) => this.cell(row, column));
    return new NumberReader(cells, this.headers[column], this.findings, this.grid.decimalComma);
  });

  constructor(
    readonly grid: Grid,
    readonly headerRow: number,
    readonly findings: Findings,
  ) {
    this.headers = (grid.cells[headerRow] ?? []).map(textOf);
    this.keys = this.headers.map(fold);
    const named = this.keys.flatMap((key, column) => (key ? [column] : []));
    // The last header is tried first, as it is most often above numbers, which need no folding.
    const repeatsHeader = (cells: Cell[]): boolean =>
      named.findLast((column) => !this.isHeader(cells[column], column)) === undefined;
    for (let row = headerRow + 1; row < grid.cells.length; row++) {
      const cells = grid.cells[row];
      if (cells.every(isBlank)) continue;
      if (grid.delimited && filledCount(cells.slice(this.headers.length)) > 0) {
        findings.problem("rowTooWide", this.ref(row, this.headers.length));
      }
      if (repeatsHeader(cells)) findings.note("repeatedHeader", this.ref(row, named[0] ?? 0));
      else if (isTotalsRow(cells)) findings.note("totalsRow", this.ref(row, cells.findIndex(isTotalLabel)));
      else this.rows.push(row);
    }
  }

  isHeader(cell: Cell | undefined, column: number): boolean {
    return typeof cell === "string"
      ? fold(cell) === this.keys[column]
      : cell === this.grid.cells[this.headerRow][column];
  }

  cell(row: number, column: number): Cell {
    return this.grid.cells[row][column] ?? "";
  }

  ref(row: number, column: number): CellRef {
    return refIn(this.grid, row, column);
  }

  has(header: string): boolean {
    return this.keys.includes(fold(header));
  }

  /** Reports a header that is missing or stands twice. */
  column(header: string): number | undefined {
    const [first, last] = [this.keys.indexOf(fold(header)), this.keys.lastIndexOf(fold(header))];
    if (first < 0) return this.findings.problem("columnMissing", this.ref(this.headerRow, 0), header);
    return first === last ? first : this.findings.problem("columnTwice", this.ref(this.headerRow, last), header);
  }

  columnOfKind(kind: HeaderKind): number | undefined {
    return columnsOfKind(this.headers, kind)[0];
  }

  name(row: number, column: number): string | undefined {
    const cell = this.cell(row, column);
    let name = this.soundNames.get(cell);
    if (name === undefined) {
      name = readName(cell, this.ref(row, column), this.headers[column], this.findings);
      if (name !== undefined) this.soundNames.set(cell, name);
    }
    return name;
  }

  id(row: number, column: number): string | undefined {
    return readId(this.cell(row, column), this.ref(row, column), this.headers[column], this.findings);
  }

  number(row: number, column: number, kind?: NumberKind): number | undefined {
    const cell = this.cell(row, column);
    // By far the commonest case, and one with nothing to report.
    if (typeof cell === "number" && cell > 0 && cell < 1e15) return toFifteenDigits(cell);
    return this.readerOf(column).number(cell, this.ref(row, column), kind);
  }

  count(row: number, column: number): number | undefined {
    return this.readerOf(column).count(this.cell(row, column), this.ref(row, column));
  }

  quantity(row: number, column: number): string | undefined {
    return this.readerOf(column).quantity(this.cell(row, column), this.ref(row, column));
  }
}
