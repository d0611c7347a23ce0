// Posting a large roster as one message would block the pane while it is copied, so long lists travel in slices.

const LONG_LIST = 500;
const CELLS_PER_SLICE = 20_000;

export type Parcel = { list: number; slice: unknown[] } | { whole: unknown };

function mapTree(value: unknown, replace: (node: object) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const replaced = replace(value);
  if (replaced !== undefined) return replaced;
  if (Array.isArray(value)) return value.map((item) => mapTree(item, replace));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTree(item, replace)]));
}

export function* pack(value: unknown): Generator<Parcel> {
  const lists: unknown[][] = [];
  const whole = mapTree(value, (node) =>
    Array.isArray(node) && node.length > LONG_LIST ? { $list: lists.push(node) - 1 } : undefined,
  );
  for (const [list, items] of lists.entries()) {
    const step = Math.ceil(CELLS_PER_SLICE / (Array.isArray(items[0]) ? Math.max(4, items[0].length) : 4));
    for (let from = 0; from < items.length; from += step) yield { list, slice: items.slice(from, from + step) };
  }
  yield { whole };
}

/** Gathers parcels, and calls back with each value as it is completed. */
export function unpacker(onValue: (value: unknown) => void): (parcel: Parcel) => void {
  let lists: unknown[][] = [];
  return (parcel) => {
    if ("slice" in parcel) return void (lists[parcel.list] ??= []).push(...parcel.slice);
    const value = mapTree(parcel.whole, (node) => ("$list" in node ? lists[node.$list as number] : undefined));
    lists = [];
    onValue(value);
  };
}
