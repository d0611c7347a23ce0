import { extname } from "node:path";
import type { Plan } from "../../intake/setup.ts";
import { commandWords } from "../../messages/documents.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { Sheet } from "../../report/sheet.ts";
import { publish, type Publication } from "../../round/saved/publish.ts";
import { addInputSheets } from "../../round/workbook/add-inputs.ts";
import type { Opened } from "../commands/open-round.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { beginStep } from "../terminal/progress.ts";
import { print } from "../terminal/standard-output.ts";
import { say } from "../terminal/terminal.ts";
import { sheetToCsv } from "./csv.ts";
import { replacedDrawWarning, replacedRowsWarning } from "./earlier-result.ts";
import { isSameFile, writableTarget } from "./paths.ts";
import { writeFile } from "./write-file.ts";

// Where a result goes: to standard output, a CSV file or a workbook.

/** The share of writing a workbook that goes to making its sheets. */
const BEFORE_PACKING = 0.7;

export interface OutputFlags {
  out?: string;
  overwrite?: boolean;
}

/** To a workbook, every sheet goes; to CSV, only `printed`. */
export interface Delivery {
  publication: Publication;
  printed: Sheet;
  /** Given when its ranges are to be remembered. */
  plan?: Plan;
}

export function writesWorkbook({ out }: OutputFlags): boolean {
  return out !== undefined && /^\.xls[xm]$/i.test(extname(out));
}

/** Checked before the work, so that a long run does not end in a refusal. */
export function checkOutput({ files, language, source }: Opened, flags: OutputFlags): void {
  const text = commandWords(wordsFor(language));
  const { out, overwrite } = flags;
  if (out === undefined) return;
  const extension = extname(out).toLowerCase();
  if (!writesWorkbook(flags) && extension !== ".csv") throw new CommandError(text.outputKind, EXIT.usage);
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

export async function writeWorkbook(
  { source, added, language }: Opened,
  { publication, plan }: Omit<Delivery, "printed">,
  out: string,
): Promise<void> {
  const words = wordsFor(language);
  const advance = beginStep("writing");
  const { XlsxWorkbook } = await import("../../xlsx/xlsx-workbook.ts");
  const workbook = source.workbook ?? XlsxWorkbook.empty();
  if (added.length > 0) await addInputSheets(workbook, added);
  const onProgress = (fraction: number): void => advance(BEFORE_PACKING * fraction);
  const { copies } = await workbook.visit((visit) => publish(visit, publication, { plan, words, onProgress }));
  const warning = await replacedDrawWarning(out, publication.saved, words);
  const bytes = workbook.toBytes((fraction) => advance(BEFORE_PACKING + (1 - BEFORE_PACKING) * fraction));
  await writeFile(out, bytes, words);
  warn(warning, words);
  for (const copy of copies) say(words.pane.editsKept(copy));
  say(commandWords(words).wrote(out));
}

export function deliverCsv(sheet: Sheet, { out }: OutputFlags, words: Words): Promise<void> {
  const csv = sheetToCsv(sheet, beginStep("writing"));
  return out === undefined ? print(csv, words) : writeCsv(csv, out, words);
}

export function deliver(opened: Opened, delivery: Delivery, flags: OutputFlags): Promise<void> {
  if (writesWorkbook(flags)) return writeWorkbook(opened, delivery, flags.out!);
  return deliverCsv(delivery.printed, flags, wordsFor(opened.language));
}
