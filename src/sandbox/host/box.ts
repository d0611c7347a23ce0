// Blocks of cells: their geometry and their A1 addresses.

import { HostError } from "./errors.ts";

export const ROWS = 1_048_576;
export const COLUMNS = 16_384;

/** A block of cells. All four bounds are inclusive and count from 0. */
export interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const EVERYTHING: Box = { top: 0, left: 0, bottom: ROWS - 1, right: COLUMNS - 1 };

export function boxAt(top: number, left: number, rows = 1, columns = 1): Box {
  const box = { top, left, bottom: top + rows - 1, right: left + columns - 1 };
  if (rows < 1 || columns < 1 || !encloses(EVERYTHING, box))
    throw new HostError("InvalidArgument", "The range is off the sheet.");
  return box;
}

export const heightOf = (box: Box): number => box.bottom - box.top + 1;
export const widthOf = (box: Box): number => box.right - box.left + 1;

export function encloses(outer: Box, inner: Box): boolean {
  return (
    outer.top <= inner.top && outer.left <= inner.left && outer.bottom >= inner.bottom && outer.right >= inner.right
  );
}

export function overlap(a: Box, b: Box): Box | undefined {
  const box = {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
  return box.top <= box.bottom && box.left <= box.right ? box : undefined;
}

export function around(a: Box, b: Box): Box {
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

export function moved(box: Box, rows: number, columns: number): Box {
  return boxAt(box.top + rows, box.left + columns, heightOf(box), widthOf(box));
}

const AXES = {
  rows: { first: "top", last: "bottom", size: ROWS },
  columns: { first: "left", last: "right", size: COLUMNS },
} as const;

/** After inserting (or, with a negative count, deleting) rows or columns. Undefined if nothing of it is left. */
export function shifted(box: Box, axis: "rows" | "columns", at: number, count: number): Box | undefined {
  const { first, last, size } = AXES[axis];
  if (box[first] === 0 && box[last] === size - 1) return box;
  const start = box[first] < at ? box[first] : Math.max(at, box[first] + count);
  const end = box[last] < at ? box[last] : Math.max(at - 1, box[last] + count);
  return start <= end ? { ...box, [first]: start, [last]: Math.min(end, size - 1) } : undefined;
}

function letters(column: number): string {
  let name = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
    name = String.fromCharCode(65 + ((rest - 1) % 26)) + name;
  return name;
}

function columnIndex(name: string): number {
  return [...name].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function addressOf(box: Box, anchor = ""): string {
  const wholeRows = widthOf(box) === COLUMNS;
  const wholeColumns = heightOf(box) === ROWS;
  const corner = (row: number, column: number): string => {
    if (wholeRows) return `${anchor}${row + 1}`;
    if (wholeColumns) return `${anchor}${letters(column)}`;
    return `${anchor}${letters(column)}${anchor}${row + 1}`;
  };
  const single = heightOf(box) === 1 && widthOf(box) === 1;
  return single ? corner(box.top, box.left) : `${corner(box.top, box.left)}:${corner(box.bottom, box.right)}`;
}

export function parseBox(address: string): Box {
  const corners = address
    .replaceAll("$", "")
    .split(":")
    .map((corner) => {
      const [, column, row] = /^([A-Z]*)(\d*)$/.exec(corner) ?? [];
      if (!column && !row) throw new HostError("InvalidArgument", `"${address}" is not an address.`);
      if (!row) return boxAt(0, columnIndex(column), ROWS, 1);
      if (!column) return boxAt(Number(row) - 1, 0, 1, COLUMNS);
      return boxAt(Number(row) - 1, columnIndex(column));
    });
  return corners.reduce(around);
}
