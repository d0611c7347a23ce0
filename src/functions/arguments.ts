import type { CellRef } from "../common/address.ts";
import { isBlank, textOf, type Cell, type Grid } from "../common/grid.ts";
import { ProblemError } from "../engine/problem.ts";
import { excelLanguage } from "../excel/language.ts";
import { Findings } from "../intake/findings.ts";
import { readId } from "../intake/values/names.ts";
import { sentenceOf, type Telling } from "../intake/wording.ts";
import { wordsFor, type Words } from "../messages/index.ts";

export type Range = unknown[][];

/** Excel shows no more of an error's message than this. */
const MAX_MESSAGE_LENGTH = 255;

export function abridged(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function cellOf(value: unknown): Cell {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return "";
  // An error cell has a code; a rich value, such as a formatted number, has a basic value.
  const { code, basicValue } = value as { code?: unknown; basicValue?: unknown };
  return cellOf(code ?? basicValue ?? "#VALUE!");
}

export function cellsOf(range: unknown): Cell[][] {
  return Array.isArray(range) ? (range as Range).map((row) => row.map(cellOf)) : [[cellOf(range)]];
}

/** Some versions of Excel pass a blank as 0. Where 0 means nothing else, it is a blank. */
export function zeroAsBlank(cell: Cell): Cell {
  return cell === 0 ? "" : cell;
}

/** Whether an optional range was left out, or points at one blank cell. */
export function isOmitted(range: unknown): boolean {
  const isOneCell = !Array.isArray(range) || (range.length === 1 && (range as Range)[0].length === 1);
  return isOneCell && isBlank(zeroAsBlank(cellsOf(range)[0][0]));
}

/** An argument as a grid of its own name, so that findings point into it. */
export function gridOf(argument: string, cells: Cell[][]): Grid {
  return { sheet: argument, top: 0, left: 0, cells };
}

/** One formula's arguments being read. Bad ones become #VALUE!, with a message that names the argument and row. */
export class Call {
  readonly words: Words = wordsFor(excelLanguage.current());
  readonly findings = new Findings();
  readonly text: Words["formulas"] = this.words.formulas;
  /** An argument has rows, but no addresses. */
  readonly telling: Telling = { nameOf: ({ row }) => this.text.row(row + 1) };
  /** The arguments behind the columns of a roster that was put together from several. */
  rosterArguments: string[] = [];

  /** A message that is too long is cut short, but never its way out. */
  fail(argument: string, message: string, row?: number, wayOut?: string): never {
    const located = this.text.at(argument, row === undefined ? undefined : row + 1, message);
    const ending = wayOut === undefined ? "" : ` ${wayOut}`;
    const full = abridged(located, MAX_MESSAGE_LENGTH - ending.length) + ending;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel shows the message of no other kind
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, full);
  }

  failAt(cell: CellRef, message: string, wayOut?: string): never {
    this.fail(this.argumentAt(cell), message, cell.row >= 0 ? cell.row : undefined, wayOut);
  }

  /** Fails on the first problem found so far. */
  check(argument = ""): void {
    if (!this.findings.blocked) return;
    const [first] = this.findings.list()[0].items;
    const { cell } = first;
    // The pane's sentence gives the budget's cell, and an argument has none.
    const text =
      first.code === "minimumsBeyondBudget"
        ? this.text.minimumsBeyondBudget
        : sentenceOf(first, this.words, this.telling);
    if (!cell) this.fail(argument, text);
    this.failAt(cell, text);
  }

  /** The reading should have refused all that the engine would. If not, the engine's English is still not shown. */
  inEngine<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.fail(this.rosterArguments.includes("roster") ? "roster" : "categories", this.text.unsolvable);
    }
  }

  private argumentAt({ sheet, column }: CellRef): string {
    if (sheet !== "roster") return sheet;
    // The last argument may have several columns.
    return this.rosterArguments[Math.min(column, this.rosterArguments.length - 1)];
  }

  /** Where a finding stands. With no row, it concerns the whole argument. */
  at(argument: string, row = -1): CellRef {
    return { sheet: argument, row, column: 0 };
  }

  list(argument: string, range: Range, length?: number): Cell[] {
    const rows = Array.isArray(range) ? range : [[range]];
    if (rows.length > 1 && rows[0].length > 1) this.fail(argument, this.text.oneColumn);
    const list = rows.length > 1 ? rows.map((row) => cellOf(row[0])) : rows[0].map(cellOf);
    if (length !== undefined && list.length !== length) this.fail(argument, this.text.sameLength(list.length, length));
    return list;
  }

  matrix(argument: string, range: Range, rows: number): Cell[][] {
    const cells = cellsOf(range);
    if (cells.length !== rows) this.fail(argument, this.text.sameLength(cells.length, rows));
    return cells;
  }

  /** A seed or an id. */
  name(argument: string, value: unknown): string {
    const name = readId(zeroAsBlank(cellOf(value)), this.at(argument), argument, this.findings);
    this.check();
    return name!;
  }

  /** Undefined if it was left out. */
  option<Option extends string>(argument: string, value: unknown, options: readonly Option[]): Option | undefined {
    if (isOmitted(value)) return undefined;
    const given = textOf(cellsOf(value)[0][0]).toLowerCase();
    const chosen = options.find((option) => option === given);
    if (chosen === undefined) this.fail(argument, this.text.oneOf(options));
    return chosen;
  }
}
