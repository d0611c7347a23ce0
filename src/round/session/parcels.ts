// Posting a large roster as one message would block the pane while it is copied, so long lists travel in slices.

const LONG_LIST = 500;
const CELLS_PER_SLICE = 20_000;
/** What an item is taken to weigh if it is no row, or a short one. */
const FEWEST_CELLS = 4;
/** In milliseconds. */
const LONGEST_STRETCH = 30;

export type Parcel = { list: number; slice: unknown[] } | { whole: unknown };

function mapTree(value: unknown, replace: (node: object) => unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Map || value instanceof Blob) return value;
  const replaced = replace(value);
  if (replaced !== undefined) return replaced;
  if (Array.isArray(value)) return value.map((item) => mapTree(item, replace));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTree(item, replace)]));
}

/** V8 takes most rows that `map` or a spread has made for sparse, and posts those three times slower than one made by `push`. */
function dense(item: unknown): unknown {
  if (!Array.isArray(item)) return item;
  const row: unknown[] = [];
  for (const cell of item) row.push(cell);
  return row;
}

export function* pack(value: unknown): Generator<Parcel> {
  const lists: unknown[][] = [];
  const whole = mapTree(value, (node) => {
    if (!Array.isArray(node) || node.length <= LONG_LIST) return undefined;
    lists.push(node);
    return { $list: lists.length - 1 };
  });
  for (const [list, items] of lists.entries()) {
    const cellsPerItem = Math.max(FEWEST_CELLS, Array.isArray(items[0]) ? items[0].length : 0);
    const step = Math.ceil(CELLS_PER_SLICE / cellsPerItem);
    for (let from = 0; from < items.length; from += step)
      yield { list, slice: items.slice(from, from + step).map(dense) };
  }
  yield { whole };
}

/** Gathers parcels, and calls back with each value as it is completed. */
export function unpacker(onValue: (value: unknown) => void): (parcel: Parcel) => void {
  let lists: unknown[][] = [];
  return (parcel) => {
    if ("slice" in parcel) {
      lists[parcel.list] ??= [];
      lists[parcel.list].push(...parcel.slice);
      return;
    }
    const value = mapTree(parcel.whole, (node) => ("$list" in node ? lists[node.$list as number] : undefined));
    lists = [];
    onValue(value);
  };
}

/** Not a timer, since a hidden pane gets only one of those a second. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Lets the pane breathe between parcels. */
export async function send(worker: Worker, request: unknown): Promise<void> {
  let since = performance.now();
  for (const parcel of pack(request)) {
    worker.postMessage(parcel);
    if (performance.now() - since < LONGEST_STRETCH) continue;
    await nextTask();
    since = performance.now();
  }
}
