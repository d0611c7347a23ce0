import type { CellRef } from "../common/address.ts";
import { memoized } from "../common/collections.ts";
import { toFifteenDigits } from "../common/digits.ts";
import { filledCount, isBlank, refIn, textOf, type Cell, type Grid } from "../common/grid.ts";
import type { ColumnName } from "../messages/shapes.ts";
import type { Findings } from "./findings.ts";
import { columnNames, type Header } from "./headers.ts";
import { SIXTEEN_DIGITS } from "./limits.ts";
import { gradesIn, toArrange, type Grade } from "./meanings/grades.ts";
import { ColumnMeanings, NO_MEANINGS, retyped, withoutDittos } from "./meanings/meanings.ts";
import type { Wanted } from "./meanings/unread.ts";
import type { TextMeaning } from "./setup.ts";
import { readId, readName } from "./values/names.ts";
import { NumberReader, plainNumber, type NumberKind } from "./values/numbers.ts";
import { fold } from "./values/spellings.ts";
import { isTotalLabel } from "./vocabulary.ts";

/** A row beyond the grid is blank too. */
export function isBlankRow(cells: readonly Cell[] | undefined): boolean {
  return cells?.every(isBlank) ?? true;
}

/** -1 in a blank row. */
export function firstFilled(cells: readonly Cell[]): number {
  return cells.findIndex((cell) => !isBlank(cell));
}

const FIRST_LETTER = /^[a-z]/i;

function startsWithLetter(cell: Cell): boolean {
  return typeof cell === "string" && FIRST_LETTER.test(cell);
}

/** A label such as "Total" among nothing but figures. Two figures could be an id and a rank, so then it must be plain and first. */
function isTotalsRow(row: readonly Cell[]): boolean {
  // An id and a category settle it for most rows, without the search for a label.
  if (row.findIndex(startsWithLetter) !== row.findLastIndex(startsWithLetter)) return false;
  const label = row.findIndex(isTotalLabel);
  if (label < 0) return false;
  const others = row.filter((cell, column) => column !== label && !isBlank(cell));
  const leads = row.slice(0, label).every(isBlank) && !/^total\s/i.test(textOf(row[label]));
  return others.every((cell) => /^-?\d/.test(textOf(cell))) && (leads || others.length <= 1);
}

/** The row of field codes, such as {"ImportId":"QID1"}, that some survey tools put beneath the header. */
export function isSurveyRow(row: readonly Cell[]): boolean {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.length > 0 && filled.every((cell) => /^\{".+":.+\}$/.test(textOf(cell)));
}

/** The rows that hold data: not blank, not the header again, not a total. */
export function dataRows(grid: Grid, headerRow: number, findings: Findings): number[] {
  const header = grid.cells[headerRow] ?? [];
  const keys = header.map((cell) => fold(textOf(cell)));
  const named = keys.flatMap((key, column) => (key ? [column] : []));
  const isHeader = (cell: Cell | undefined, column: number): boolean =>
    typeof cell === "string" ? fold(cell) === keys[column] : cell === header[column];
  // The last header is tried first, as it is most often above numbers, which need no folding.
  const repeatsHeader = (cells: Cell[]): boolean =>
    named.length > 0 && named.findLast((column) => !isHeader(cells[column], column)) === undefined;

  const rows: number[] = [];
  for (let row = headerRow + 1; row < grid.cells.length; row++) {
    const cells = grid.cells[row];
    if (cells.every(isBlank)) continue;
    const mayBeTooWide = grid.delimited && headerRow >= 0 && cells.length > header.length;
    if (mayBeTooWide && filledCount(cells.slice(header.length)) > 0) {
      findings.problem("rowTooWide", { at: refIn(grid, row, header.length) });
    }
    if (repeatsHeader(cells)) findings.note("repeatedHeader", { at: refIn(grid, row, named[0] ?? 0) });
    else if (isTotalsRow(cells)) findings.note("totalsRow", { at: refIn(grid, row, cells.findIndex(isTotalLabel)) });
    else if (rows.length === 0 && isSurveyRow(cells)) findings.note("surveyRow", { at: refIn(grid, row, 0) });
    else rows.push(row);
  }
  return rows;
}

/** What a table that was joined from several parts knows beyond its cells. */
interface Joined {
  rows: number[];
  names: string[];
  /** Where a cell really stands in the workbook. */
  origin: (row: number, column: number) => CellRef;
}

/** What a meaning may make of a cell that should hold a number. */
export interface Leeway {
  mayBeBlank?: boolean;
  /** Its numbers are compared with other columns', so its own texts cannot be numbered by their order alone. */
  sharesScale?: boolean;
  /** The columns in which a text means the same. */
  alike?: number[];
}

/** A grid under a header. Rows and columns are indices into the grid. */
export class Table {
  readonly headerRow: number;
  readonly headers: string[];
  readonly labels: string[];
  /** What a setup calls each column. Blank for one that has neither header nor entries. */
  readonly names: string[];
  rows: number[];
  /** Before any meanings. */
  private writtenCells: Cell[][];
  private meanings: ColumnMeanings[] = [];
  /** A few names fill a whole column, so each is checked once. */
  private readonly soundNames = new Map<Cell, string>();
  private readonly readerOf = memoized((column: number) => {
    const cells = (): Cell[] => this.rows.map((row) => this.cell(row, column));
    return new NumberReader(cells, this.names[column], this.findings, this.grid.decimalComma);
  });

  constructor(
    public grid: Grid,
    header: Header,
    readonly findings: Findings,
    private readonly joined?: Joined,
  ) {
    this.writtenCells = grid.cells;
    this.headerRow = header.row;
    this.names = joined?.names ?? columnNames(grid, header);
    this.headers = this.names.map((_, column) => header.headers[column] ?? "");
    this.labels = this.names.map((_, column) => header.labels[column] ?? "");
    this.rows = joined?.rows ?? dataRows(grid, header.row, findings);
  }

  get isJoined(): boolean {
    return this.joined !== undefined;
  }

  cell(row: number, column: number): Cell {
    return this.grid.cells[row][column] ?? "";
  }

  /** From now on, each of these cells is read as if the text at its head were written in it too. */
  copyDown(covered: { row: number; column: number; head: number }[]): void {
    if (covered.length === 0) return;
    const cells = [...this.writtenCells];
    for (const { row, column, head } of covered) {
      cells[row] = this.names.map((_, own) => cells[own === column ? head : row][own] ?? "");
    }
    this.writtenCells = cells;
    this.grid = { ...this.grid, cells };
  }

  /** From now on, each of these texts is read as what it means. */
  readAs(meanings: TextMeaning[]): void {
    this.meanings = this.names.map(
      (name, column) => new ColumnMeanings(meanings, [name, this.headers[column], this.labels[column]]),
    );
    const spelledOut = withoutDittos(this.grid, this.headerRow, this.meanings);
    this.writtenCells = spelledOut.cells;
    this.grid = retyped(spelledOut, this.headerRow, this.meanings);
    this.rows = this.rows.filter((row) => !isBlankRow(this.grid.cells[row]));
  }

  /** The cell as the user has it, whatever it means. */
  written(row: number, column: number): Cell {
    return this.writtenCells[row][column] ?? "";
  }

  /** Her own text, if the cell is read as something else. */
  retypedText(row: number, column: number): string | undefined {
    const written = this.written(row, column);
    return written === this.cell(row, column) ? undefined : textOf(written);
  }

  meaningsIn(column: number): ColumnMeanings {
    return this.meanings.at(column) ?? NO_MEANINGS;
  }

  /** For the names that a cell lists. None if the cell has a meaning as a whole. */
  partMeanings(row: number, column: number): ColumnMeanings {
    return this.retypedText(row, column) === undefined ? this.meaningsIn(column) : NO_MEANINGS;
  }

  /** What `work` cannot read is told once for the column, with what is `wanted` there. */
  reading<Result>(row: number, column: number, wanted: () => Wanted, work: () => Result, alike = [column]): Result {
    return this.findings.reading(
      () => ({
        text: textOf(this.written(row, column)),
        columns: alike.map((one) => this.names[one]).filter(Boolean),
        wanted,
      }),
      work,
    );
  }

  text(row: number, column: number): string {
    return textOf(this.cell(row, column));
  }

  /** One for each row of data, or none if there is no such column. */
  textsIn(column: number | undefined): string[] {
    return column === undefined ? [] : this.rows.map((row) => this.text(row, column));
  }

  ref(row: number, column: number): CellRef {
    return this.joined ? this.joined.origin(row, column) : refIn(this.grid, row, column);
  }

  headerRef(column = 0): CellRef {
    return this.ref(Math.max(0, this.headerRow), column);
  }

  /** Undefined if there is no such column, or more than one, or if no name is given. */
  find(name: string | undefined): number | undefined {
    if (name === undefined) return undefined;
    const key = fold(name);
    for (const names of [this.names, this.labels]) {
      const keys = names.map(fold);
      const first = keys.indexOf(key);
      if (first >= 0 && first === keys.lastIndexOf(key)) return first;
    }
    return undefined;
  }

  /** Like `find`, but says why there is none. */
  column(name: string): number | undefined {
    const column = this.find(name);
    if (column !== undefined) return column;
    const twin = this.headers.map(fold).lastIndexOf(fold(name));
    if (twin >= 0) this.findings.problem("columnTwice", { at: this.headerRef(twin), header: name });
    else this.findings.problem("columnMissing", { at: this.headerRef(), header: name, candidates: [] });
    return undefined;
  }

  name(row: number, column: number): string | undefined {
    const cell = this.cell(row, column);
    let name = this.soundNames.get(cell);
    if (name === undefined) {
      const label: ColumnName = this.names[column] || { term: "category" };
      name = readName(cell, this.ref(row, column), label, this.findings);
      if (name !== undefined) this.soundNames.set(cell, name);
    }
    return name;
  }

  id(row: number, column: number): string | undefined {
    return readId(this.cell(row, column), this.ref(row, column), this.names[column], this.findings);
  }

  number(row: number, column: number, kind: NumberKind = "score", leeway?: Leeway): number | undefined {
    const cell = this.cell(row, column);
    // By far the commonest case, and one with nothing to report.
    const plain = plainNumber(cell);
    if (plain > 0 && plain < SIXTEEN_DIGITS) return toFifteenDigits(plain);
    return this.readNumber(row, column, kind, leeway, (reader, at) => reader.number(cell, at, kind));
  }

  count(row: number, column: number): number | undefined {
    return this.readNumber(row, column, "count", {}, (reader, at) => reader.count(this.cell(row, column), at));
  }

  quantity(row: number, column: number): string | undefined {
    return this.readNumber(row, column, "number", {}, (reader, at) => reader.quantity(this.cell(row, column), at));
  }

  /** Undefined unless it is a column of grades, with no numbers of its own. */
  grades(column: number, kind: NumberKind = "score"): Grade[] | undefined {
    const written = this.rows.map((row) => this.written(row, column));
    return gradesIn(written, kind, this.meaningsIn(column));
  }

  /** Whether all its numbers are the user's own, given to grades. */
  holdsGrades(column: number): boolean {
    return !this.meaningsIn(column).isEmpty && this.grades(column) !== undefined;
  }

  private readNumber<Value>(
    row: number,
    column: number,
    kind: NumberKind,
    leeway: Leeway | undefined,
    read: (reader: NumberReader, at: CellRef) => Value,
  ): Value {
    const wanted = (): Wanted => {
      const { mayBeBlank = false, sharesScale } = leeway ?? {};
      const grades = sharesScale ? undefined : this.grades(column, kind);
      return { kind: "number", mayBeBlank, grades: grades && toArrange(grades, kind) };
    };
    return this.reading(row, column, wanted, () => read(this.readerOf(column), this.ref(row, column)), leeway?.alike);
  }
}

/** Those that its rows stand on. */
export function sheetsOf(table: Table): string[] {
  return [...new Set(table.rows.map((row) => table.ref(row, 0).sheet))];
}
