import { extname } from "node:path";
import { cellLabel, cellName, type CellRef } from "../common/address.ts";
import { labelOf } from "../intake/answer-labels.ts";
import type { FindingGroup } from "../intake/findings.ts";
import { wordsFor, type Words } from "../messages/index.ts";
import type { Sheet } from "../report/sheet.ts";
import type { Plan } from "../intake/setup.ts";
import type { Publication } from "../round/jobs/publication.ts";
import { flagsFor } from "./answer-flags.ts";
import { sheetToCsv } from "./csv.ts";
import { CommandError, EXIT } from "./errors.ts";
import { isSameFile, writeAtomically } from "./files.ts";
import type { Opened } from "./open-round.ts";

const IN_FULL = 20;

export interface OutputFlags {
  out?: string;
  overwrite?: boolean;
}

export function say(line: string): void {
  // A cell's text must not be able to drive the terminal.
  process.stderr.write(`${line.replace(/\p{Cc}/gu, " ")}\n`);
}

/** Returns whether any is a problem. */
export function printFindings(groups: FindingGroup[], words: Words, opened?: Opened, inFull = IN_FULL): boolean {
  const where = (cell: CellRef): string => {
    const label = opened?.labels.get(cell.sheet);
    if (label) return label.startsWith("--") ? words.command.listItem(label, cell.row) : `${label} ${cellName(cell)}`;
    return opened && !opened.source.parts ? cellName(cell) : cellLabel(cell);
  };
  for (const { severity, items, total } of groups) {
    const label = words.severities[severity];
    for (const { cell, text, answers = [] } of items.slice(0, inFull)) {
      const options = answers.map((answer) => `${flagsFor(answer)} (${labelOf(answer, words)})`);
      const remedy = opened && options.length > 0 ? words.command.answers(options) : "";
      say(`${label}${cell ? ` ${where(cell)}` : ""}: ${text}${remedy}`);
    }
    const cells = items.slice(inFull).flatMap(({ cell }) => (cell ? where(cell) : []));
    if (total > inFull) say(`${label}: ${words.command.moreAlike(total - Math.min(inFull, items.length), cells)}`);
  }
  return groups.some(({ severity }) => severity === "problem");
}

export function writesWorkbook({ out }: OutputFlags): boolean {
  return out !== undefined && /^\.xls[xm]$/i.test(extname(out));
}

/** Checked before the work, so that a long run does not end in a refusal. */
export function checkOutput({ files, language, source }: Opened, flags: OutputFlags): void {
  const text = wordsFor(language).command;
  const { out, overwrite } = flags;
  if (out === undefined) return;
  if (!writesWorkbook(flags) && extname(out).toLowerCase() !== ".csv")
    throw new CommandError(text.outputKind, EXIT.usage);
  if (!overwrite && files.some((file) => isSameFile(file, out)))
    throw new CommandError(text.wouldOverwrite(out), EXIT.usage);
  const wanted = source.parts?.hasMacroType() ? ".xlsm" : ".xlsx";
  if (writesWorkbook(flags) && extname(out).toLowerCase() !== wanted)
    throw new CommandError(text.outputExtension(wanted), EXIT.usage);
}

/** To a workbook, every sheet goes; to CSV, only `printed`. `plan` is given when its ranges are to be remembered. */
export async function deliver(
  opened: Opened,
  publication: Publication,
  plan: Plan | undefined,
  printed: Sheet,
  flags: OutputFlags,
): Promise<void> {
  const words = wordsFor(opened.language);
  if (flags.out === undefined) return void process.stdout.write(sheetToCsv(printed));
  // Without the byte-order mark, Excel reads a CSV file in the local code page.
  if (!writesWorkbook(flags))
    return writeAtomically(flags.out, `\uFEFF${sheetToCsv(printed)}`, words.command.cannotWrite);
  const { writeWorkbook } = await import("../xlsx/write.ts");
  const { bytes, copies } = writeWorkbook(opened, publication, plan, words);
  writeAtomically(flags.out, bytes, words.command.cannotWrite);
  for (const copy of copies) say(words.pane.editsKept(copy));
  say(words.command.wrote(flags.out));
}
