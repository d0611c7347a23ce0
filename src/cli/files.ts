import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import type { Findings } from "../intake/findings.ts";
import type { Grid } from "../common/grid.ts";
import { MAX_FILE_BYTES } from "../intake/limits.ts";
import { freeSheetName, type DefinedNames, type ResultGrids } from "../round/book.ts";
import type { Saved } from "../round/saved/saved.ts";
import { parseCsv } from "./csv.ts";
import { decode } from "./decode.ts";
import { CommandError, EXIT } from "./errors.ts";
import type { Package } from "../xlsx/package.ts";

/** A workbook or a text file. A text file is a workbook of one sheet. */
export interface Source {
  /** The user's own sheets. */
  grids: Grid[];
  results: ResultGrids;
  names: DefinedNames;
  saved?: Saved;
  /** Missing for a text file. */
  parts?: Package;
}

function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/^[A-Z]+: |, \w+( '.*)?$/g, "");
}

export async function openSource(path: string, encoding: string | undefined, findings: Findings): Promise<Source> {
  const text = findings.words.command;
  let bytes: Buffer | undefined;
  try {
    bytes = statSync(path).size > MAX_FILE_BYTES ? undefined : readFileSync(path);
  } catch (error) {
    throw new CommandError(text.cannotRead(path, reasonOf(error)), EXIT.usage);
  }
  if (!bytes) throw new CommandError(text.fileTooLarge(path, MAX_FILE_BYTES));
  const signature = bytes.subarray(0, 4).toString("hex");
  if (signature === "d0cf11e0") throw new CommandError(text.notXlsx(path));
  // Loaded only for workbooks, since its library takes longer to load than a text file takes to run.
  if (signature === "504b0304") return (await import("../xlsx/read.ts")).readWorkbook(bytes, path, findings.words);

  const decoded = decode(bytes, encoding);
  if (!decoded) throw new CommandError(text.unknownEncoding(encoding ?? ""), EXIT.usage);
  if (decoded.text.includes("\0")) throw new CommandError(text.notXlsx(path));
  if (decoded.text.trim() === "") throw new CommandError(text.emptyFile(path));
  if (decoded.guessed) findings.note("encodingGuessed", { file: basename(path), encoding: decoded.guessed });
  const sheet = freeSheetName(
    parse(path)
      .name.replace(/[\\/?*:[\]']/g, " ")
      .trim() || "Roster",
    [],
  );
  return { grids: [parseCsv(decoded.text, sheet, findings)], results: {}, names: new Map() };
}

/** Through links too. */
export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
  return first.dev === second.dev && first.ino === second.ino;
}

/** The file appears whole or not at all. */
export function writeAtomically(
  path: string,
  data: Uint8Array | string,
  cannotWrite: (path: string, reason: string) => string,
): void {
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, data, { flush: true, mode: existsSync(path) ? statSync(path).mode : undefined });
    renameSync(temporary, path);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw new CommandError(cannotWrite(path, reasonOf(error)), EXIT.usage);
  }
}
