import * as v from "valibot";

// One step for each released format, from what it stored to what the next one stores.

const STORED = v.looseObject({ format: v.number() });
type Stored = v.InferOutput<typeof STORED>;

const FROM_FORMAT: Partial<Record<number, (stored: Stored) => Stored>> = {
  // The columns that format 1 did not store need the cells, so `intake/recognise/format-1.ts` finds them on each run.
  1: (stored) => ({ ...stored, format: 2 }),
  // Format 3 only adds. A round that lacks what it adds has a reading that nobody has confirmed.
  2: (stored) => ({ ...stored, format: 3 }),
};

/** Anything that is no released format comes back as it is. */
export function migrated(data: unknown): unknown {
  if (!v.is(STORED, data)) return data;
  const step = FROM_FORMAT[data.format];
  return step ? migrated(step(data)) : data;
}
