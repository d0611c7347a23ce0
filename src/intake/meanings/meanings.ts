import { memoized } from "../../common/collections.ts";
import { type Cell, filledCount, type Grid, textOf } from "../../common/grid.ts";
import { CELL_ABOVE } from "../../messages/text-patterns.ts";
import type { TextMeaning } from "../setup.ts";
import { fold, includesName } from "../values/spellings.ts";

// The user says once what a text means, and it is read as if she had retyped it. Her cells stay as they are.

/** Finds the names in a text that may list several. */
type Splitter = (text: string, isKnown: (name: string) => boolean) => string[];

/** Digits become a number, as they do when typed, unless that would lose any. */
function asTyped(means: string): Cell {
  const number = Number(means);
  return Number.isFinite(number) && String(number) === means ? number : means;
}

/** The meanings that hold in one column. Case, spaces and character width do not matter. */
export class ColumnMeanings {
  private readonly byText = new Map<string, string>();
  private readonly dittos = new Set<string>();
  private readonly keyOf = memoized(fold);

  /** `names` are all that the column goes by. A meaning for it wins over one for every column. */
  constructor(meanings: TextMeaning[] = [], names: string[] = []) {
    const general = meanings.filter(({ column }) => column === undefined);
    const own = meanings.filter(({ column }) => column !== undefined && includesName(names, column));
    const latest = new Map([...general, ...own].map(({ text, means }) => [fold(text), means]));
    for (const [key, means] of latest) {
      if (means === CELL_ABOVE) this.dittos.add(key);
      else this.byText.set(key, means);
    }
  }

  get hasDittos(): boolean {
    return this.dittos.size > 0;
  }

  isDitto(cell: Cell): boolean {
    return this.dittos.has(this.keyOf(textOf(cell)));
  }

  get isEmpty(): boolean {
    return this.byText.size === 0;
  }

  /** Undefined if she has said nothing of this text. */
  of(text: string): string | undefined {
    return this.isEmpty ? undefined : this.byText.get(this.keyOf(text));
  }

  read(cell: Cell): Cell {
    const means = this.of(textOf(cell));
    return means === undefined ? cell : asTyped(means);
  }

  /** Each name in a list, with the text that stands for it. What a text means is never looked up again. */
  namesIn(text: string, split: Splitter, isKnown: (name: string) => boolean): { name: string; written: string }[] {
    const parts = split(text, (name) => isKnown(name) || this.of(name) !== undefined);
    return parts.flatMap((written) => {
      const means = this.of(written);
      const names = means === undefined ? [written] : split(means, isKnown).filter(Boolean);
      return names.map((name) => ({ name, written }));
    });
  }
}

export const NO_MEANINGS = new ColumnMeanings();

/** The grid with the cell above in place of each ditto mark. Beneath the header, a title or a gap, the mark stays. */
export function withoutDittos(grid: Grid, headerRow: number, byColumn: ColumnMeanings[]): Grid {
  const columns = byColumn.flatMap((meanings, column) => (meanings.hasDittos ? column : []));
  if (columns.length === 0) return grid;
  const cells = [...grid.cells];
  for (let row = headerRow + 2; row < cells.length; row++) {
    const above = cells[row - 1];
    if (filledCount(above) < 2) continue;
    for (const column of columns) {
      if (byColumn[column].isDitto(cells[row][column] ?? "")) cells[row] = cells[row].with(column, above[column] ?? "");
    }
  }
  return { ...grid, cells };
}

/** The grid as if its cells beneath the header had been retyped. Rows that do not change are shared with it. */
export function retyped(grid: Grid, headerRow: number, byColumn: ColumnMeanings[]): Grid {
  const columns = byColumn.flatMap((meanings, column) => (meanings.isEmpty ? [] : column));
  const retype = (written: Cell[]): Cell[] => {
    let cells = written;
    for (const column of columns) {
      const cell = written[column] ?? "";
      const meant = byColumn[column].read(cell);
      if (meant !== cell) cells = cells.with(column, meant);
    }
    return cells;
  };
  return { ...grid, cells: grid.cells.map((cells, row) => (row > headerRow ? retype(cells) : cells)) };
}

/** Equal for two meanings of which only one can hold. */
export function subjectOf({ column = "", text }: TextMeaning): string {
  return JSON.stringify([fold(column), fold(text)]);
}

export function withoutMeanings(meanings: TextMeaning[] = [], removed: TextMeaning[]): TextMeaning[] {
  const subjects = new Set(removed.map(subjectOf));
  return meanings.filter((meaning) => !subjects.has(subjectOf(meaning)));
}
