// How much one round trip to Excel may carry.

/** Excel on the web refuses 5 MB. Staying far below keeps each round trip short enough not to block the pane. */
export const BATCH_BYTES = 1_200_000;
export const BATCH_CELLS = 100_000;

const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

function bytesOfCharacter(code: number): number {
  if (code < SPACE) return "\\u0000".length;
  if (code === QUOTE || code === BACKSLASH) return 2;
  return code < 0x80 ? 1 : 3;
}

function bytesOfText(text: string): number {
  let bytes = '""'.length;
  for (let index = 0; index < text.length; index++) bytes += bytesOfCharacter(text.charCodeAt(index));
  return bytes;
}

/** At most so many, as JSON in UTF-8. They are counted, since office.js spells every cell out anyway. */
export function bytesOfRow(row: readonly unknown[]): number {
  let bytes = "[]".length + row.length;
  for (const cell of row) bytes += typeof cell === "string" ? bytesOfText(cell) : String(cell).length;
  return bytes;
}

export function bytesOfRows(rows: readonly unknown[][]): number {
  return rows.reduce((sum, row) => sum + bytesOfRow(row), 0);
}
