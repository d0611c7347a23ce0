import { SetWorksheetColWidthMutation, type FWorksheet } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  VerticalAlign,
  WrapStrategy,
  type FUniver,
  type ICellData,
  type IStyleData,
} from "@univerjs/presets";
import { addressOf, around, boxAt, heightOf, widthOf, type Box } from "../host/box.ts";
import type { Sheet } from "../host/sheet.ts";
import { formulaForGrid } from "./formula-for-grid.ts";

const PIXELS_PER_POINT = 4 / 3;

const STYLES: Record<string, (value: never, cell: unknown) => IStyleData> = {
  FontBold: () => ({ bl: 1 }),
  FontSize: (fs: number) => ({ fs }),
  FontColor: (rgb: string) => ({ cl: { rgb } }),
  FillColor: (rgb: string) => ({ bg: { rgb } }),
  NumberFormat: (pattern: string) => ({ n: { pattern } }),
  HorizontalAlignment: (side: string) => ({ ht: side === "Left" ? 1 : 2 }),
  VerticalAlignment: () => ({ vt: VerticalAlign.TOP }),
  WrapText: () => ({ tb: WrapStrategy.WRAP }),
  ColorScale: ({ maximum }: { maximum: { color: string } }, cell) => {
    const channels = [1, 3, 5].map((at) =>
      Math.round(255 - (255 - parseInt(maximum.color.slice(at, at + 2), 16)) * Number(cell)),
    );
    return Number(cell) > 0 ? { bg: { rgb: `rgb(${channels.join()})` } } : {};
  },
};

/** Copies a sheet of the host's into the grid. Tables and charts are not drawn. */
export function showSheet(sheet: Sheet, shown: FWorksheet, univer: FUniver): void {
  if (shown.getSheetName() !== sheet.name) shown.setName(sheet.name);
  shown.getDataRange().clear();
  const used = sheet.usedBox();
  if (!used) return;
  // Formats may wait beyond the cells in use, for a formula to spill into.
  const formatted = sheet.styles.filter(({ property }) => property === "NumberFormat").map((style) => style.box);
  const box = { ...formatted.reduce(around, used), top: 0, left: 0 };
  if (shown.getMaxRows() < heightOf(box) + 100) shown.setRowCount(heightOf(box) + 500);
  if (shown.getMaxColumns() < widthOf(box) + 5) shown.setColumnCount(widthOf(box) + 10);
  showColumnWidths(sheet, shown, univer);
  shown.getRange(0, 0, heightOf(box), widthOf(box)).setValues(styledCells(sheet, box));
  if (sheet.frozenRows > 0) shown.setFrozenRows(sheet.frozenRows);
}

/** The box must start at A1. */
function styledCells(sheet: Sheet, box: Box): ICellData[][] {
  const layers = Object.entries(STYLES).map(([property, toStyle]) => ({
    toStyle,
    settings: sheet.styleOver<unknown>(box, property, undefined),
  }));
  return sheet.map(box, (row, column): ICellData => {
    // Copied in as a value, it would block its own formula.
    const isSpilled = sheet.spilled.size > 0 && sheet.spilled.has(addressOf(boxAt(row, column)));
    const value = isSpilled ? "" : sheet.value(row, column);
    const style: IStyleData = {};
    for (const { toStyle, settings } of layers) {
      const setting = settings[row][column];
      if (setting !== undefined) Object.assign(style, toStyle(setting as never, value));
    }
    // The grid would otherwise turn text such as "007" into a number.
    const forceText = typeof value === "string" && /^([\d\s.,/%e+-]+|true|false)$/i.test(value);
    return {
      v: value === "" ? null : value,
      f: formulaForGrid(sheet, row, column),
      t: forceText ? CellValueType.FORCE_STRING : undefined,
      s: style,
    };
  });
}

/** `setColumnWidth` would measure every row again for each column. Setting the values afterwards measures them once. */
function showColumnWidths(sheet: Sheet, shown: FWorksheet, univer: FUniver): void {
  for (const { property, box, value } of sheet.styles) {
    if (property === "ColumnWidth" && box.left < shown.getMaxColumns()) {
      univer.syncExecuteCommand(SetWorksheetColWidthMutation.id, {
        unitId: shown.getSheet().getUnitId(),
        subUnitId: shown.getSheetId(),
        ranges: [shown.getRange(0, box.left).getRange()],
        colWidth: Number(value) * PIXELS_PER_POINT,
      });
    }
  }
}
