import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { CellValueType, type IRange } from "@univerjs/presets";
import { heightOf, widthOf, type Box } from "../host/box.ts";
import type { CellValue } from "../host/coercion.ts";
import type { Host } from "../host/host.ts";
import type { Sheet } from "../host/sheet.ts";
import type { Workbook } from "../host/workbook.ts";
import { formulaForGrid } from "./formula-for-grid.ts";

/** The parameters of the grid's mutations. Each kind has only some of them. */
export interface Mutation {
  subUnitId: string;
  range: IRange;
  cellValue?: Record<number, Record<number, unknown>>;
  name: string;
  sheet: { id: string; name: string };
  from: { subUnitId: string };
  to: { subUnitId: string };
}

export function boxOf({ startRow, startColumn, endRow, endColumn }: IRange): Box {
  return { top: startRow, left: startColumn, bottom: endRow, right: endColumn };
}

/** Passes on to the host what the user, or a formula, has done in the grid. */
export function followEdit(host: Host, shown: FWorkbook, kind: string, change: Mutation): void {
  const { book } = host;
  if (kind === "insert-sheet") {
    book.addSheet(change.sheet.name, change.sheet.id);
    return;
  }
  const sheet = book.sheets.find(({ id }) => id === (change.subUnitId ?? change.to?.subUnitId));
  if (!sheet) return;

  if (/^(insert|remove)-(row|col)s?$/.test(kind)) {
    shiftCells(book, sheet, kind, boxOf(change.range));
  } else if (kind === "set-range-values") {
    copyCells(shown, sheet, change.cellValue);
  } else if (kind === "set-worksheet-name") {
    book.rename(sheet, change.name);
  } else if (kind === "remove-sheet") {
    book.deleteSheet(sheet);
  } else if (/^move-|^reorder/.test(kind)) {
    // The grid is copied whole, so a chosen range does not follow a move as it would in Excel.
    const source = book.sheet(change.from?.subUnitId ?? sheet.id);
    for (const moved of new Set([sheet, source])) copyWholeSheet(shown, moved);
  } else {
    return;
  }
  host.notify(kind === "remove-sheet" ? "deleted" : "changed", sheet);
}

function shiftCells(book: Workbook, sheet: Sheet, kind: string, box: Box): void {
  const sign = kind.startsWith("insert") ? 1 : -1;
  if (kind.includes("-row")) book.shift(sheet, "rows", box.top, sign * heightOf(box));
  else book.shift(sheet, "columns", box.left, sign * widthOf(box));
}

function copyWholeSheet(shown: FWorkbook, sheet: Sheet): void {
  sheet.cells = [];
  copyCells(shown, sheet, shown.getSheetBySheetId(sheet.id)!.getSheet().getCellMatrix().getMatrix());
}

/** `cells` says only which to copy: their contents are read from the grid. */
function copyCells(shown: FWorkbook, sheet: Sheet, cells: Mutation["cellValue"]): void {
  const source = shown.getSheetBySheetId(sheet.id)!;
  for (const [rowKey, columns] of Object.entries(cells ?? {})) {
    const row = Number(rowKey);
    for (const column of Object.keys(columns ?? {}).map(Number)) {
      const range = source.getRange(row, column);
      const raw = source.getSheet().getCellRaw(row, column);
      const value: CellValue = raw?.t === CellValueType.BOOLEAN ? Boolean(raw.v) : (raw?.v ?? "");
      const format = typeof value === "number" ? range.getNumberFormat() : undefined;
      const inGrid = range.getFormula() || undefined;
      const formula = inGrid === formulaForGrid(sheet, row, column) ? sheet.formula(row, column) : inGrid;
      sheet.put(row, column, { value, formula, format });
    }
  }
}
