import { groupBy } from "../../common/collections.ts";
import type { Cell } from "../../common/grid.ts";
import type { Table } from "../table.ts";
import { levelIn, type Levels } from "../values/levels.ts";
import { roughNumber } from "../values/numbers.ts";

/** Whether each roster column is compared in numbers or in levels, so that no criterion mixes the two. */
export class Scales {
  private readonly settled = new Map<string, Levels | undefined>();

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

  private measuredCells(header: string): Cell[] {
    const { roster } = this;
    const column = roster.find(header);
    if (column === undefined) return [];
    const cells = roster.rows.map((row) => roster.cell(row, column));
    return cells.filter((cell) => (levelIn(cell) ?? roughNumber(cell)) !== undefined);
  }
}
