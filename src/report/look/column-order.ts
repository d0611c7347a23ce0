// The order of a table's columns on its sheet. CSV keeps the order in which they were built, since programs count them.

import { indexOfColumn, type Sheet, type SheetKind } from "../sheet.ts";

export const READ_BY_POSITION: SheetKind[] = ["log", "frozen"];

/** A chart and shading need their columns side by side. */
export function hasFixedOrder({ kind, chart, shading }: Sheet): boolean {
  return READ_BY_POSITION.includes(kind) || chart !== undefined || shading !== undefined;
}

function orderOnNewSheet(sheet: Sheet): number[] {
  const { columns } = sheet;
  const placeOf = (index: number): number => {
    const { isAside, standsAfter } = columns[index];
    if (isAside) return columns.length + index;
    return standsAfter === undefined ? index : indexOfColumn(sheet, standsAfter) + 0.5;
  };
  return [...columns.keys()].sort((a, b) => placeOf(a) - placeOf(b));
}

/**
 * The columns' indexes, from left to right. Those whose headers are `standing` on the sheet stay in their order,
 * since a table's column cannot be moved without breaking the formulas that use it.
 */
export function columnOrder(sheet: Sheet, standing: string[]): number[] {
  if (hasFixedOrder(sheet)) return [...sheet.columns.keys()];
  const headers = sheet.columns.map(({ header }) => header);
  const order = [...new Set(standing)].map((header) => headers.indexOf(header)).filter((index) => index >= 0);
  const preferred = orderOnNewSheet(sheet);
  for (const [place, index] of preferred.entries()) {
    if (order.includes(index)) continue;
    const after = place === 0 ? -1 : order.indexOf(preferred[place - 1]);
    order.splice(after + 1, 0, index);
  }
  return order;
}

/** The sheet as it stands in a workbook. */
export function arranged({ columnOrder: order, ...sheet }: Sheet): Sheet {
  if (!order || order.every((index, place) => index === place)) return sheet;
  const columns = order.map((index) => sheet.columns[index]);
  return { ...sheet, columns, rows: sheet.rows.map((row) => order.map((index) => row[index])) };
}
