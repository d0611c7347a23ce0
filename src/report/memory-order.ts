import type { Value } from "./sheet.ts";

// A long table is read twice as fast in the order in which its rows were made. That order is no part of a sheet.

const ordersAsMade = new WeakMap<Value[][], Int32Array>();

/** `indexes` has each row once. */
export function reordered(rows: Value[][], indexes: number[]): Value[][] {
  const inOrder = indexes.map((index) => rows[index]);
  const asMade = new Int32Array(rows.length);
  indexes.forEach((index, place) => (asMade[index] = place));
  ordersAsMade.set(inOrder, asMade);
  return inOrder;
}

/** Every index of the rows, in the order that is quickest to go through. */
export function inMemoryOrder(rows: Value[][]): Iterable<number> {
  return ordersAsMade.get(rows) ?? rows.keys();
}
