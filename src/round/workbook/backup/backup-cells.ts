import * as v from "valibot";
import { type Cell, cellAt, type Grid, textOf } from "../../../common/grid.ts";
import { sha256Hex } from "../../../common/sha256.ts";
import { wordsFor } from "../../../messages/index.ts";
import { LANGUAGES } from "../../../messages/languages.ts";

// The backup as the cells of a hidden sheet: a sentence, a checksum, and base64 in short pieces.
// Each starts with letters, so that no program takes it for a number, a date or a formula.

export const BACKUP_SHEET = "Priority Groups backup";

const PREFIX = "PG-";
const CHECKSUM_PREFIX = `${PREFIX}sha256-`;
/** Some programs cut a text at 255 characters. */
const PIECE_LENGTH = 240;

const BY_MARKER = v.record(v.string(), v.string());
const BACKUP = v.object({
  /** The text of the custom XML part. */
  xml: v.string(),
  /** A digest of the part that this one was about to replace. */
  replaces: v.optional(v.string()),
  /** What each marker marked. */
  references: BY_MARKER,
  /** A digest of the first row of each input range, which tells whether its address still holds. */
  firstRows: BY_MARKER,
});

export type Backup = v.InferOutput<typeof BACKUP>;

/** The texts on each sheet that is named like the backup, or starts like it. */
export type BackupTexts = ReadonlyMap<string, string[]>;

export function isNamedLikeBackup(sheet: string): boolean {
  return sheet.startsWith(BACKUP_SHEET);
}

export const CHECKSUM_CELL = { row: 1, column: 0 };

/** By what stands in that cell, a backup is known under any name. */
export function isChecksum(cell: Cell): boolean {
  return textOf(cell).startsWith(CHECKSUM_PREFIX);
}

export function textsIn(cells: readonly (readonly Cell[])[]): string[] {
  return cells.flat().map(textOf).filter(Boolean);
}

export function backupTextsOf(grids: Iterable<Grid>): BackupTexts {
  const found = [...grids].filter(
    (grid) => isNamedLikeBackup(grid.sheet) || isChecksum(cellAt(grid, CHECKSUM_CELL.row, CHECKSUM_CELL.column)),
  );
  return new Map(found.map(({ sheet, cells }) => [sheet, textsIn(cells)]));
}

/** In every language, since whoever comes upon the sheet may not be the one who ran the round. */
function heading(): string {
  return LANGUAGES.map((language) => wordsFor(language).sheets.backup).join(" ");
}

/** A blank one was added by a run that then failed. Any other sheet of that name is the user's. */
export function isOurBackup(texts: string[]): boolean {
  return texts.length === 0 || texts.some((text) => text.startsWith(PREFIX) || text === heading());
}

/** JSON with nothing in it that base64 or XML would trip over. */
export function asciiJson(data: unknown): string {
  return JSON.stringify(data).replace(
    /[^ -~]|[<>&]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** For column A, from the top. */
export function textsOfBackup(backup: Backup): string[] {
  const encoded = btoa(asciiJson(backup));
  const pieces = Array.from(
    { length: Math.ceil(encoded.length / PIECE_LENGTH) },
    (_, index) => PREFIX + encoded.slice(index * PIECE_LENGTH, (index + 1) * PIECE_LENGTH),
  );
  return [heading(), CHECKSUM_PREFIX + sha256Hex(encoded), ...pieces];
}

/** Undefined if it is damaged. */
export function backupFrom(texts: string[]): Backup | undefined {
  const [checksum, ...pieces] = texts.filter((text) => text.startsWith(PREFIX));
  const encoded = pieces.map((piece) => piece.slice(PREFIX.length)).join("");
  if (checksum !== CHECKSUM_PREFIX + sha256Hex(encoded)) return undefined;
  try {
    return v.parse(BACKUP, JSON.parse(atob(encoded)));
  } catch {
    return undefined;
  }
}
