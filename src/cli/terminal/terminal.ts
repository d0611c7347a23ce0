import { cellLabel, cellName, type CellRef } from "../../common/address.ts";
import { labelOf } from "../../intake/answer-labels.ts";
import type { Finding, FindingGroup } from "../../intake/findings.ts";
import { answersTo, sentenceOf } from "../../intake/wording.ts";
import { commandWords } from "../../messages/documents.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { verifyWords } from "../../messages/verify.ts";
import type { Opened } from "../commands/open-round.ts";
import { flagsFor } from "../flags/answer-flags.ts";
import { printableLine } from "./printable.ts";
import { clearProgress } from "./progress.ts";
import { howToGiveMeanings, unreadTextsIn } from "./unread-texts.ts";

// What the command says on standard error.

/** Of more findings of one kind, only the cells are listed. */
const IN_FULL = 20;

export function say(line: string): void {
  clearProgress();
  process.stderr.write(`${printableLine(line)}\n`);
}

interface Manner {
  words: Words;
  nameOf: (cell: CellRef) => string;
  inFull: number;
  /** Whether the command has flags with which to answer. */
  offersFlags: boolean;
}

function lineOf(label: string, finding: Finding, { words, nameOf, offersFlags }: Manner): string {
  const { cell } = finding;
  const more = { ...commandWords(words).findings, ...verifyWords(words).findings };
  const text = sentenceOf(finding, words, { more }) + unreadTextsIn(finding, words, nameOf);
  const options = answersTo(finding, words).map((answer) => `${flagsFor(answer)} (${labelOf(answer, words)})`);
  const remedy = offersFlags && options.length > 0 ? commandWords(words).answers(options) : "";
  const where = cell ? ` ${nameOf(cell)}` : "";
  return `${label}${where}: ${text}${remedy}${offersFlags ? howToGiveMeanings(finding, words) : ""}`;
}

function sayGroup({ severity, items, total }: FindingGroup, manner: Manner): void {
  const { words, nameOf, inFull } = manner;
  const label = words.severities[severity];
  const told = items.slice(0, inFull);
  for (const finding of told) say(lineOf(label, finding, manner));
  if (total <= inFull) return;
  const cells = items.slice(inFull).flatMap(({ cell }) => (cell ? nameOf(cell) : []));
  say(`${label}: ${commandWords(words).moreAlike(total - told.length, cells)}`);
}

/** A cell that came from a flag or another file goes by that. */
function nameIn({ labels, source, language }: Opened, cell: CellRef): string {
  const label = labels.get(cell.sheet);
  if (label === undefined) return source.workbook ? cellLabel(cell) : cellName(cell);
  return label.startsWith("--")
    ? commandWords(wordsFor(language)).listItem(label, cell.row)
    : `${label} ${cellName(cell)}`;
}

export function sayFindings(groups: FindingGroup[], opened: Opened, inFull = IN_FULL): void {
  const manner = {
    words: wordsFor(opened.language),
    nameOf: (cell: CellRef) => nameIn(opened, cell),
    inFull,
    offersFlags: true,
  };
  for (const group of groups) sayGroup(group, manner);
}

/** For findings about a workbook as it stands, which no flag can change. */
export function sayEveryFinding(groups: FindingGroup[], words: Words): void {
  for (const group of groups) sayGroup(group, { words, nameOf: cellLabel, inFull: Infinity, offersFlags: false });
}
