import { extname } from "node:path";
import { commandWords } from "../../messages/documents.ts";
import { type Language, wordsFor, type Words } from "../../messages/index.ts";
import { lettersOn } from "../../report/letters/sendable.ts";
import type { Sheet, SheetKind } from "../../report/sheet.ts";
import type { SessionState } from "../../round/session/session-state.ts";
import type { Opened } from "../commands/open-round.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { beginStep } from "../terminal/progress.ts";
import { printPieces } from "../terminal/standard-output.ts";
import { say } from "../terminal/terminal.ts";
import { sheetToCsv } from "./csv.ts";
import { replacedDrawWarning, replacedRowsWarning } from "./earlier-result.ts";
import { isSameFile, writableTarget } from "./paths.ts";
import { writeFile } from "./write-file.ts";

// Where a result goes: to standard output, a CSV file or a workbook.

export interface OutputFlags {
  out?: string;
  overwrite?: boolean;
  print?: SheetKind;
}

export function writesWorkbook({ out }: OutputFlags): boolean {
  return out !== undefined && /^\.xls[xm]$/i.test(extname(out));
}

export function writesDocument({ out, print }: OutputFlags): boolean {
  return out !== undefined && extname(out).toLowerCase() === ".docx" && print === "letters";
}

/** Checked before the work, so that a long run does not end in a refusal. */
export function checkOutput({ files, language, source }: Opened, flags: OutputFlags): void {
  const text = commandWords(wordsFor(language));
  const { out, overwrite } = flags;
  if (out === undefined) return;
  const extension = extname(out).toLowerCase();
  const isKnownKind = writesWorkbook(flags) || writesDocument(flags) || extension === ".csv";
  if (!isKnownKind) throw new CommandError(text.outputKind, EXIT.usage);
  if (!overwrite && files.some((file) => isSameFile(file, out)))
    throw new CommandError(text.wouldOverwrite(out), EXIT.usage);
  const wanted = source.workbook?.hasMacros() ? ".xlsm" : ".xlsx";
  if (writesWorkbook(flags) && extension !== wanted) throw new CommandError(text.outputExtension(wanted), EXIT.usage);
  writableTarget(out, wordsFor(language));
}

function warn(warning: string | undefined, words: Words): void {
  if (warning !== undefined) say(`${words.severities.warning}: ${warning}`);
}

async function writeCsv(text: string, out: string, words: Words): Promise<void> {
  // Without the byte-order mark, Excel reads a CSV file in the local code page.
  const csv = `\uFEFF${text}`;
  const warning = replacedRowsWarning(out, csv, words);
  await writeFile(out, csv, words);
  warn(warning, words);
}

export async function writeWorkbook(bytes: Uint8Array, out: string, state: SessionState, words: Words): Promise<void> {
  const warning = await replacedDrawWarning(out, state.workbook?.saved, words);
  await writeFile(out, bytes, words);
  warn(warning, words);
  for (const copy of state.finished?.copies ?? []) say(words.pane.editsKept(copy));
  for (const { what, sheet, cells } of state.finished?.uncarried ?? []) {
    if (what !== "formula") warn(`${words.pane.uncarriedAt(sheet, cells)} ${words.pane.uncarried[what]}`, words);
  }
  say(commandWords(words).wrote(out));
}

export async function writeLetters(sheet: Sheet, out: string, language: Language, words: Words): Promise<void> {
  // Loaded only here, since it takes longer to load than most runs take.
  const { lettersDocument } = await import("../../word/letters-document.ts");
  await writeFile(out, await lettersDocument(lettersOn(sheet), language), words);
  say(commandWords(words).wroteLetters(sheet.rows.length, out));
}

export function deliverCsv(sheet: Sheet, { out }: OutputFlags, words: Words): Promise<void> {
  const pieces = sheetToCsv(sheet, beginStep("writing"));
  return out === undefined ? printPieces(pieces, words) : writeCsv([...pieces].join(""), out, words);
}
