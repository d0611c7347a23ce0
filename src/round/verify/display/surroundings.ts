import { cellName, type CellRef } from "../../../common/address.ts";
import { cellAt, isBlank, refIn, type Grid } from "../../../common/grid.ts";
import type { Findings } from "../../../intake/findings.ts";
import { headerRowOf, isBare, STATUS_ROW, storable, type SheetKind } from "../../../report/sheet.ts";
import { plainValue, sameValue } from "../../workbook/plain-values.ts";

// What stands on a result sheet besides the columns that were compared.

/** A result sheet that was compared, with what belongs on it. */
export interface CheckedSheet {
  kind: SheetKind;
  grid: Grid;
  title: string;
  /** What A2 may say. The first is this version's. */
  statuses: string[];
  /** Those of our columns, wherever they stand. */
  headers: string[];
  dateHeaders: string[];
  hasChart: boolean;
}

export function headersOn({ grid, kind }: CheckedSheet): string[] {
  const row = headerRowOf(kind);
  const width = grid.left + (grid.cells[row - grid.top]?.length ?? 0);
  return Array.from({ length: width }, (_, column) => String(plainValue(cellAt(grid, row, column))));
}

function checkLine(grid: Grid, row: number, allowed: string[], findings: Findings): void {
  const found = plainValue(cellAt(grid, row, 0));
  if (allowed.some((line) => sameValue(storable(line), found))) return;
  const at = { sheet: grid.sheet, row, column: 0 };
  findings.warning("notAsShown", { at, kind: "rewritten", line: allowed[0] });
}

/** Of two columns with one header, the first was compared. */
function checkAddedColumns(checked: CheckedSheet, findings: Findings): void {
  const headers = headersOn(checked);
  for (const [column, header] of headers.entries()) {
    const isOurs = checked.headers.includes(header) && headers.indexOf(header) === column;
    if (isOurs || isBlank(header)) continue;
    const at = { sheet: checked.grid.sheet, row: headerRowOf(checked.kind), column };
    findings.warning("notChecked", { at, kind: "addedColumn", header });
  }
}

/** Rows beneath the table are compared as its own, so only what is above it or under no header is left. */
function cellsOutside(checked: CheckedSheet): CellRef[] {
  const { grid, kind } = checked;
  const headers = headersOn(checked);
  const headerRow = headerRowOf(kind);
  const outside: CellRef[] = [];
  for (const [rowIndex, cells] of grid.cells.entries()) {
    const row = grid.top + rowIndex;
    for (const [columnIndex, cell] of cells.entries()) {
      const column = grid.left + columnIndex;
      const hasPlace = row < headerRow ? column === 0 && row <= STATUS_ROW : !isBlank(headers[column]);
      if (!hasPlace && !isBlank(cell)) outside.push(refIn(grid, rowIndex, columnIndex));
    }
  }
  return outside;
}

export function checkSurroundings(checked: CheckedSheet, findings: Findings): void {
  if (!isBare(checked.kind)) {
    checkLine(checked.grid, 0, [checked.title], findings);
    checkLine(checked.grid, STATUS_ROW, checked.statuses, findings);
  }
  checkAddedColumns(checked, findings);
  const [at, ...others] = cellsOutside(checked);
  if (at) findings.warning("notChecked", { at, kind: "outside", alike: others.map(cellName) });
}
