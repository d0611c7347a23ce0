// The sizes, colours and positions that Excel reports. Sizes are in points.

import { boxAt, COLUMNS, encloses, heightOf, ROWS, widthOf, type Box } from "../box.ts";
import type { Shape, Sheet } from "../sheet.ts";
import type { Workbook } from "../workbook.ts";
import { Collection, type Members } from "./building-blocks.ts";

const USUAL = { rowHeight: 15, columnWidth: 48 };

/** A size that was set on any cell holds for its whole row or column. */
function sizesOf(sheet: Sheet, property: "RowHeight" | "ColumnWidth", from: number, count: number): number[] {
  const sizes = new Array<number>(count).fill(property === "RowHeight" ? USUAL.rowHeight : USUAL.columnWidth);
  for (const { box, value } of sheet.styles.filter((style) => style.property === property)) {
    const [first, last] = property === "RowHeight" ? [box.top, box.bottom] : [box.left, box.right];
    const size = typeof value === "number" ? value : USUAL.rowHeight;
    sizes.fill(size, Math.max(0, first - from), Math.max(0, last + 1 - from));
  }
  return sizes;
}

export function rowProperties(sheet: Sheet, box: Box): { rowHidden: boolean; format: { rowHeight: number } }[] {
  return sizesOf(sheet, "RowHeight", box.top, heightOf(box)).map((rowHeight, index) => ({
    rowHidden: sheet.hiddenRows.has(box.top + index),
    format: { rowHeight },
  }));
}

export function columnProperties(sheet: Sheet, box: Box): { columnHidden: boolean; format: { columnWidth: number } }[] {
  return sizesOf(sheet, "ColumnWidth", box.left, widthOf(box)).map((columnWidth, index) => ({
    columnHidden: sheet.hiddenColumns.has(box.left + index),
    format: { columnWidth },
  }));
}

/** Excel answers null for a mix. */
export function strikethroughOf(sheet: Sheet, box: Box): boolean | null {
  if (!sheet.styles.some(({ property }) => property === "FontStrikethrough")) return false;
  const [first, ...others] = new Set(sheet.styleOver<boolean | null>(box, "FontStrikethrough", false).flat());
  return others.length === 0 ? first : null;
}

export function cellProperties(sheet: Sheet, box: Box): object[][] {
  const sizes = sheet.styleOver(box, "FontSize", 11);
  const strikes = sheet.styleOver<boolean | null>(box, "FontStrikethrough", false);
  const fills = sheet.styleOver(box, "FillColor", "#FFFFFF");
  return sheet.styleOver(box, "FontColor", "#000000").map((row, i) =>
    row.map((color, j) => ({
      format: { font: { color, size: sizes[i][j], strikethrough: strikes[i][j] }, fill: { color: fills[i][j] } },
    })),
  );
}

export function linkProperties(sheet: Sheet, box: Box): object[][] {
  return sheet.map(box, (row, column) => {
    const link = sheet.links.find((one) => encloses(one.box, boxAt(row, column)));
    return link ? { hyperlink: { address: link.address } } : {};
  });
}

/** Of a drawing that covers these cells. */
export function positionOf(sheet: Sheet, box: Box = boxAt(0, 0)): Record<"Top" | "Left" | "Height" | "Width", number> {
  const corner = boxAt(0, 0, Math.min(ROWS, box.bottom + 1), Math.min(COLUMNS, box.right + 1));
  const heights = rowProperties(sheet, corner).map(({ rowHidden, format }) => (rowHidden ? 0 : format.rowHeight));
  const widths = columnProperties(sheet, corner).map(({ columnHidden, format }) =>
    columnHidden ? 0 : format.columnWidth,
  );
  const total = (sizes: number[]): number => sizes.reduce((sum, size) => sum + size, 0);
  return {
    Top: total(heights.slice(0, box.top)),
    Left: total(widths.slice(0, box.left)),
    Height: total(heights.slice(box.top)),
    Width: total(widths.slice(box.left)),
  };
}

/** A new shape lies over A1. */
export function shapesOf(book: Workbook, sheet: Sheet): object {
  const wrap = ({ id, name, box }: Shape): Members => ({
    Id: id,
    Name: name,
    Type: "GeometricShape",
    Visible: true,
    ...positionOf(sheet, box),
  });
  const AddGeometricShape = (type: string): object => {
    book.allowChange(sheet);
    const shape = { id: book.guid(), name: `${type} ${book.nextId()}`, box: boxAt(0, 0) };
    sheet.shapes.push(shape);
    return wrap(shape);
  };
  return Object.assign(new Collection(() => sheet.shapes.map(wrap)), { AddGeometricShape });
}
