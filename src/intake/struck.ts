import type { CellRef } from "../common/address.ts";
import { isBlank } from "../common/grid.ts";
import type { Ground } from "../messages/shapes.ts";
import type { Table } from "./table.ts";

// A line through a row says that it is out, but not why, and a line through one cell may only correct it.

export const STRUCK: Ground = { by: "strike", header: "", text: "" };

function keyOf({ sheet, row, column }: CellRef): string {
  return `${row} ${column} ${sheet}`;
}

export class Strikes {
  private readonly cells: Set<string>;

  constructor(private readonly table: Table) {
    this.cells = new Set(table.grid.struck?.map(keyOf));
  }

  isStruck(row: number, column: number): boolean {
    const { cells, table } = this;
    return cells.size > 0 && cells.has(keyOf(table.ref(row, column))) && !isBlank(table.cell(row, column));
  }

  /** Whether the id or name in `keyColumn` is struck through, or else most of the row. */
  isRowStruck(row: number, keyColumn: number): boolean {
    if (this.cells.size === 0) return false;
    const filled = this.filledColumns(row);
    const struck = filled.filter((column) => this.isStruck(row, column));
    return struck.includes(keyColumn) || 2 * struck.length > filled.length;
  }

  /** One warning for the cells that are struck through in rows that are not. */
  warnOfCells(rows: number[], keyColumn: number): void {
    if (this.cells.size === 0) return;
    const { table } = this;
    const struck = rows
      .filter((row) => !this.isRowStruck(row, keyColumn))
      .flatMap((row) =>
        this.filledColumns(row).flatMap((column) => (this.isStruck(row, column) ? table.ref(row, column) : [])),
      );
    if (struck.length > 0) table.findings.warning("struckCells", { at: struck[0], count: struck.length });
  }

  private filledColumns(row: number): number[] {
    const { table } = this;
    return table.names.flatMap((name, column) => (name === "" || isBlank(table.cell(row, column)) ? [] : column));
  }
}
