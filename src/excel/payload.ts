// How much one round trip to Excel may carry.

/** Excel on the web refuses 5 MB. Staying far below keeps each round trip short enough not to block the pane. */
export const BATCH_BYTES = 1_200_000;
export const BATCH_CELLS = 100_000;

const encoder = new TextEncoder();

export function bytesOf(value: unknown): number {
  return encoder.encode(JSON.stringify(value)).length;
}
