import { InvalidArgumentError } from "commander";
import { Findings } from "../../intake/findings.ts";
import { sentenceOf } from "../../intake/wording.ts";
import { commandWords } from "../../messages/documents.ts";
import { HELP } from "../../messages/en/help.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { PAPER_KINDS, type PaperKind, type Sheet } from "../../report/sheet.ts";
import { lettersToSend, type Since } from "../../round/papers/letters-to-send.ts";
import { plainLists } from "../../round/papers/plain-lists.ts";
import type { Saved } from "../../round/saved/saved.ts";
import { writesWorkbook, type OutputFlags } from "../files/output.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import type { Opened } from "./open-round.ts";

// What `run` needs for the papers.

export interface PaperFlags extends OutputFlags {
  papers?: PaperKind[];
  programme?: string;
  changedSince?: Since;
}

function isPaper(name: string | undefined): name is PaperKind {
  return PAPER_KINDS.some((kind) => kind === name);
}

export function parsePapers(value: string, earlier: PaperKind[] = []): PaperKind[] {
  const names = value.split(",").map((name) => name.trim());
  if (!names.every(isPaper)) throw new InvalidArgumentError(HELP.paperChoices(PAPER_KINDS));
  return [...earlier, ...names];
}

export function parseStep(value: string): Since {
  if (value === "last") return value;
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError(HELP.stepChoices);
  return Number(value);
}

export function checkPaperFlags(flags: PaperFlags, words: Words): void {
  const command = commandWords(words);
  if (flags.papers && !writesWorkbook(flags)) throw new CommandError(command.papersNeedWorkbook, EXIT.usage);
  if (flags.programme !== undefined && (flags.print !== "lists" || writesWorkbook(flags)))
    throw new CommandError(command.programmeNeedsLists, EXIT.usage);
  if (flags.changedSince !== undefined && (flags.print !== "letters" || writesWorkbook(flags)))
    throw new CommandError(command.changedNeedsLetters, EXIT.usage);
}

/** A paper that is only printed is kept nowhere, since no workbook is written. */
export function papersAskedFor({ papers = [], print }: PaperFlags): PaperKind[] {
  return isPaper(print) ? [...papers, print] : papers;
}

/** The part of a paper that the flags ask for. */
export function partToPrint(sheet: Sheet, saved: Saved | undefined, { language }: Opened, flags: PaperFlags): Sheet {
  const findings = new Findings();
  const part =
    sheet.kind === "lists"
      ? plainLists(sheet, flags.programme, findings)
      : lettersToSend(sheet, flags.changedSince, saved, findings);
  if (!part) throw new CommandError(sentenceOf(findings.list()[0].items[0], wordsFor(language)), EXIT.usage);
  return part;
}
