import { groupBy, memoized } from "../../common/collections.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import type { Cell } from "../../common/grid.ts";
import type { Table } from "../table.ts";
import { levelIn, type Levels } from "../values/levels.ts";
import { roughNumber } from "../values/numbers.ts";

const MOST_DECIMALS = 20;

function decimalsOf(value: number): number {
  const exact = toFifteenDigits(value);
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(exact.toFixed(decimals)) !== exact) decimals++;
  return decimals;
}

/** Whether each roster column is compared in numbers or in levels, so that no criterion mixes the two. */
export class Scales {
  private readonly settled = new Map<string, Levels | undefined>();
  private readonly decimalsIn = memoized((column: string) =>
    this.measuredCells(column).reduce<number>((most, cell) => Math.max(most, decimalsOf(roughNumber(cell) ?? 0)), 0),
  );

  constructor(private readonly roster: Table) {}

  /**
   * Undefined for numbers. It is the scale that most of the column's cells are on, or else `asked`: that of the first
   * criterion to ask.
   */
  of(column: string, asked: Levels | undefined): Levels | undefined {
    if (!this.settled.has(column)) {
      const byScale = groupBy(this.measuredCells(column), (cell) => levelIn(cell)?.levels);
      const commonest = [...byScale].sort(([, a], [, b]) => b.length - a.length).at(0);
      this.settled.set(column, commonest ? commonest[0] : asked);
    }
    return this.settled.get(column);
  }

  /**
   * The nearest value above or below, in steps as fine as anybody's value is written, so that "more than 3.2" can be
   * told as "at least 3.21". Undefined beyond the end of a scale of levels.
   */
  next(column: string, value: number, direction: 1 | -1): number | undefined {
    const levels = this.of(column, undefined);
    if (levels) return levels[value - 1 + direction] ? value + direction : undefined;
    const decimals = Math.max(decimalsOf(value), this.decimalsIn(column));
    const next = toFifteenDigits(Number((value + direction / 10 ** decimals).toFixed(decimals)));
    return next === value ? undefined : next;
  }

  private measuredCells(header: string): Cell[] {
    const { roster } = this;
    const column = roster.find(header);
    if (column === undefined) return [];
    const cells = roster.rows.map((row) => roster.cell(row, column));
    return cells.filter((cell) => (levelIn(cell) ?? roughNumber(cell)) !== undefined);
  }
}
