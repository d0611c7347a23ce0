/** Both ends belong to it. */
export interface Span {
  from: number;
  to: number;
}

/** How many of the sorted values pass a test that holds for the lowest ones. */
function countWhile(sorted: Float64Array, holds: (value: number) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Returns the way to tell whether a value lies in two of the spans or more. */
export function overlapsOf(spans: Span[]): (value: number) => boolean {
  const starts = Float64Array.from(spans, ({ from }) => from).sort();
  const ends = Float64Array.from(spans, ({ to }) => to).sort();
  return (value) => countWhile(starts, (from) => from <= value) - countWhile(ends, (to) => to < value) > 1;
}
