import { cellLabel, cellName, type CellRef } from "../../common/address.ts";
import { labelOf } from "../../intake/answer-labels.ts";
import type { Finding, FindingCode, FindingGroup } from "../../intake/findings.ts";
import { answersTo, sentenceOf } from "../../intake/wording.ts";
import { commandWords } from "../../messages/documents.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { Unused } from "../../messages/reading-facts.ts";
import { recoveryWords } from "../../messages/recovery.ts";
import { verifyWords } from "../../messages/verify.ts";
import type { Opened } from "../commands/open-round.ts";
import { flagsFor } from "../flags/answer-flags.ts";
import { printableLine } from "./printable.ts";
import { clearProgress } from "./progress.ts";
import { howToGiveMeanings, unreadTextsIn } from "./unread-texts.ts";

// What the command says on standard error.

/** Of more findings of one kind, only the cells are listed. */
const IN_FULL = 20;

/** The findings that share a line, the more pressing first: the open guesses, the checklist, and the criteria that hardly anyone meets. */
const TOGETHER: FindingCode[][] = [["inDoubt", "guessed"], ["mayMatter", "notUsed"], ["shutsOut"]];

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

export function toldOf(finding: Finding, words: Words): string {
  const { findings, flagsFor: remedies } = commandWords(words);
  const more = { ...findings, ...verifyWords(words).findings, ...recoveryWords(words).findings };
  const remedy: Partial<Record<FindingCode, string>> = remedies;
  return sentenceOf(finding, words, { more }) + (remedy[finding.code] ?? "");
}

function labelledFlags(finding: Finding, words: Words): string[] {
  return answersTo(finding, words).map((answer) => `${flagsFor(answer)} (${labelOf(answer, words)})`);
}

/** A guess has too many rivals for labels. The checklist's columns share one remedy, since each may have many uses. */
function optionsAmongOthers(finding: Finding, words: Words): string[] {
  const { unused } = finding.facts as { unused?: Unused };
  if (unused && (unused.what === "column" || finding.answers?.length === 1)) return [];
  return finding.code === "guessed" ? answersTo(finding, words).map(flagsFor) : labelledFlags(finding, words);
}

function lineOf(label: string, finding: Finding, { words, nameOf, offersFlags }: Manner): string {
  const { cell } = finding;
  const options = labelledFlags(finding, words);
  const remedy = offersFlags && options.length > 0 ? commandWords(words).answers(options) : "";
  const where = cell ? ` ${nameOf(cell)}` : "";
  const text = toldOf(finding, words) + unreadTextsIn(finding, words, nameOf);
  return `${label}${where}: ${text}${remedy}${offersFlags ? howToGiveMeanings(finding, words) : ""}`;
}

/** One finding among several on a line. */
function partOf(finding: Finding, { words, nameOf }: Manner): string {
  const flags = optionsAmongOthers(finding, words);
  const remedy = flags.length > 0 ? commandWords(words).answers(flags) : "";
  return `${nameOf(finding.cell!)}: ${toldOf(finding, words)}${remedy}`;
}

/** So that a workbook in unknown words gets a warning or two, and not one for each column. */
function sayTogether(groups: FindingGroup[], manner: Manner): void {
  if (groups.length === 0) return;
  const { words } = manner;
  const text = commandWords(words);
  const parts = groups.flatMap(({ items }) => items.map((finding) => partOf(finding, manner)));
  const unkept = groups.reduce((sum, { total, items }) => sum + total - items.length, 0);
  if (unkept > 0) parts.push(text.moreAlike(unkept, []));
  if (groups.some(({ code }) => code === "notUsed")) parts.push(text.checklistRemedy);
  say(`${words.severities[groups[0].severity]} ${parts.join(" | ")}`);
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
  const alone = groups.filter(({ code }) => !TOGETHER.flat().includes(code));
  for (const group of alone.filter(({ severity }) => severity !== "note")) sayGroup(group, manner);
  for (const codes of TOGETHER) {
    const sharing = codes.flatMap((code) => groups.filter((group) => group.code === code));
    sayTogether(sharing, manner);
  }
  for (const group of alone.filter(({ severity }) => severity === "note")) sayGroup(group, manner);
}

/** For findings about a workbook as it stands, which no flag can change. */
export function sayEveryFinding(groups: FindingGroup[], words: Words): void {
  for (const group of groups) sayGroup(group, { words, nameOf: cellLabel, inFull: Infinity, offersFlags: false });
}
