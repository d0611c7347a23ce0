import { CellValueType, type ICellData, type IStyleData } from "@univerjs/presets";
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { heightOf, widthOf } from "../host/box.ts";
import type { Sheet } from "../host/sheet.ts";

const PIXELS_PER_POINT = 4 / 3;

const STYLES: Record<string, (value: never, cell: unknown) => IStyleData> = {
  FontBold: () => ({ bl: 1 }),
  FontSize: (fs: number) => ({ fs }),
  FontColor: (rgb: string) => ({ cl: { rgb } }),
  FillColor: (rgb: string) => ({ bg: { rgb } }),
  NumberFormat: (pattern: string) => ({ n: { pattern } }),
  HorizontalAlignment: (side: string) => ({ ht: side === "Left" ? 1 : 2 }),
  ColorScale: ({ maximum }: { maximum: { color: string } }, cell) => {
    const channels = [1, 3, 5].map((at) =>
      Math.round(255 - (255 - parseInt(maximum.color.slice(at, at + 2), 16)) * Number(cell)),
    );
    return Number(cell) > 0 ? { bg: { rgb: `rgb(${channels.join()})` } } : {};
  },
};

/** Copies a sheet of the host's into the grid. Tables and charts are not drawn. */
export function showSheet(sheet: Sheet, shown: FWorksheet): void {
  shown.clear();
  const used = sheet.usedBox();
  if (!used) return;
  const box = { ...used, top: 0, left: 0 };
  if (shown.getMaxRows() < heightOf(box) + 100) shown.setRowCount(heightOf(box) + 500);
  if (shown.getMaxColumns() < widthOf(box) + 5) shown.setColumnCount(widthOf(box) + 10);
  const layers = Object.entries(STYLES).map(([property, toStyle]) => ({
    toStyle,
    values: sheet.styleOver<unknown>(box, property, undefined),
  }));
  const cells = sheet.map(box, (row, column): ICellData => {
    const [v, f] = [sheet.value(row, column), sheet.formula(row, column)];
    const s: IStyleData = {};
    for (const { toStyle, values } of layers)
      if (values[row][column] !== undefined) Object.assign(s, toStyle(values[row][column] as never, v));
    // The grid would otherwise turn text such as "007" into a number.
    const t =
      typeof v === "string" && /^([\d\s.,/%e+-]+|true|false)$/i.test(v) ? CellValueType.FORCE_STRING : undefined;
    return { v: v === "" ? null : v, f, t, s };
  });
  shown.getRange(0, 0, heightOf(box), widthOf(box)).setValues(cells);
  for (const {
    property,
    box: { left },
    value,
  } of sheet.styles) {
    if (property === "ColumnWidth" && left < shown.getMaxColumns())
      shown.setColumnWidth(left, Number(value) * PIXELS_PER_POINT);
  }
  if (sheet.frozenRows > 0) shown.setFrozenRows(sheet.frozenRows);
}
