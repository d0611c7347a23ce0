import { canonicalText } from "../../engine/ticket.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { MAX_NAME_LENGTH } from "../../intake/limits.ts";
import { wordsFor, type Language, type Words } from "../../messages/index.ts";
import { assignmentSheet } from "../../report/assignment.ts";
import { lotterySheets } from "../../report/lottery.ts";
import { placementSheets } from "../../report/placement.ts";
import { probabilitiesSheet } from "../../report/probabilities.ts";
import { recordSheet, type HistoryEvent, type RecordFacts } from "../../report/record.ts";
import { missedGroup, type RoundResult } from "../../report/round-result.ts";
import { MAX_TABLE_ROWS, SHEET_KINDS, tabulate, TooManyRows, type Sheet, type SheetKind } from "../../report/sheet.ts";
import { summarySheet } from "../../report/summary.ts";
import { warnOfGaps } from "./absent-categories.ts";
import type { Plan } from "../../intake/setup.ts";
import type { Book } from "../book.ts";
import { changesSheet, changesSince, type Change } from "./changes.ts";
import { inputFingerprint, resultFingerprint, sourceDigest } from "../saved/fingerprints.ts";
import { isSampleRound, withoutSampleRound } from "../samples/leaving-sample.ts";
import { publicationOf, savedFor, type Publication } from "./publication.ts";
import { publishedTable } from "../saved/result-tables.ts";
import { seedOf, type Tally } from "../saved/saved.ts";
import { readAndReview, type Account } from "./read-plan.ts";
import { solve } from "./solve.ts";
import { VERSION } from "../version.ts";

export interface Request {
  book: Book;
  plan: Plan;
  language: Language;
}

export interface DrawRequest {
  seed: string;
  /** Needed for every draw but the first. */
  reason: string;
}

export interface RunRequest extends Request {
  time: string;
  draw?: DrawRequest;
  /** An open question stops the run, instead of leaving its guess in force. */
  needsAnswers?: boolean;
}

export interface RunOutput {
  findings: FindingGroup[];
  /** Missing if there was a problem: then nothing is to be written. */
  publication?: Publication;
  changes?: Change[];
  account?: Account;
}

/** Sheets that say something about one moment, and stay as they are when the round is run again. */
export const OCCASIONAL: SheetKind[] = ["changes", "audit", "speeds"];

/** From grids to finished sheets. */
export function runRound({ book: opened, plan, language, time, draw, needsAnswers }: RunRequest): RunOutput {
  const words = wordsFor(language);
  const findings = new Findings(words);
  const book = withoutSampleRound(opened, plan);
  if (draw) checkDraw(draw, seedOf(book.saved) !== undefined, findings);
  if (findings.blocked) return { findings: findings.list() };
  const { read, account } = readAndReview(book, plan, findings);
  if (needsAnswers && !findings.blocked && findings.list().some(({ isQuestion }) => isQuestion)) {
    findings.problem("answerFirst");
  }
  const inputs = findings.blocked ? undefined : read.inputs;
  if (!inputs) return { findings: findings.list(), account };

  const fingerprint = inputFingerprint(inputs);
  const history: HistoryEvent[] = [...(book.saved?.history ?? [])];
  if (history.length > 0 && history.at(-1)?.inputs !== fingerprint)
    history.push({ event: "edit", time, inputs: fingerprint });
  if (draw)
    history.push({
      event: "draw",
      time,
      inputs: fingerprint,
      seed: canonicalText(draw.seed)!,
      reason: draw.reason.trim(),
    });
  const round = solve(inputs, seedOf({ history }), findings);
  const stamp = round && { version: VERSION, time, inputs: fingerprint, result: resultFingerprint(round) };
  const sheets = stamp && resultSheets(inputs, round, { ...stamp, history }, findings);
  if (!sheets) return { findings: findings.list() };
  warnOfGaps(inputs, round, findings);
  if (seedOf(opened.saved) !== seedOf(book.saved)) findings.note("sampleDrawDropped");

  const changes = changesSince(book, round);
  const before = book.saved?.last;
  // A draw changes "1 or 2" into a group, which the Lottery sheet tells better.
  if (before && changes?.length && before.inputs !== fingerprint)
    sheets.push(changesSheet(changes, before.time, time, words));
  sheets.push(...emptiedSheets(book, sheets, book === opened ? OCCASIONAL : [], words));
  sheets.sort((a, b) => SHEET_KINDS.indexOf(a.kind) - SHEET_KINDS.indexOf(b.kind));
  const last = { ...stamp, language, source: sourceDigest(inputs, fingerprint), tally: tallyOf(inputs, round) };
  // A real draw must never be marked as a sample's, which would let a later run drop it.
  const mayBeSample = book.saved?.sample ?? seedOf(book.saved) === undefined;
  const sample = (mayBeSample && isSampleRound(book, plan)) || undefined;
  const publication = publicationOf(book, sheets, {
    ...savedFor({ ...plan, setup: read.setup }, book.saved),
    history,
    last,
    sample,
  });
  return { findings: findings.list(), publication, changes, account };
}

function checkDraw({ seed, reason }: DrawRequest, drawnBefore: boolean, findings: Findings): void {
  if (canonicalText(seed) === undefined) findings.problem("badSeed");
  if (Math.max(seed.length, reason.length) > MAX_NAME_LENGTH)
    findings.problem("textTooLong", { limit: MAX_NAME_LENGTH });
  if (drawnBefore && reason.trim() === "") findings.problem("reasonNeeded");
}

export function resultSheets(
  { setup, roster }: Inputs,
  round: RoundResult,
  stamp: Pick<RecordFacts, "version" | "time" | "inputs" | "result" | "history">,
  findings: Findings,
  words = findings.words,
): Sheet[] | undefined {
  const order = setup.layout === "rows" ? setup.order : [];
  const facts = { ...stamp, order, withdrawn: roster.withdrawn, capacityRule: setup.capacityRule?.rule };
  try {
    const sheets = [
      assignmentSheet(round, setup.explanations, words),
      probabilitiesSheet(round, words),
      summarySheet(round, words),
      ...lotterySheets(round, words),
      ...placementSheets(round, words),
      recordSheet(round, facts, words),
    ];
    const tooLong = sheets.find(({ rows }) => rows.length > MAX_TABLE_ROWS);
    if (tooLong) throw new TooManyRows(tooLong.kind);
    return sheets;
  } catch (error) {
    if (error instanceof TooManyRows)
      return findings.problem("resultTooLong", { sheet: findings.words.tabs[error.kind] });
    throw error;
  }
}

/** A sheet that this run has no use for is emptied, not deleted: formulas may point at it. */
function emptiedSheets(book: Book, written: Sheet[], spared: SheetKind[], words: Words): Sheet[] {
  return SHEET_KINDS.flatMap((kind) => {
    const unused = !spared.includes(kind) && !written.some((sheet) => sheet.kind === kind);
    const headers = unused ? publishedTable(book, kind)?.headers.filter(Boolean) : undefined;
    if (!headers) return [];
    const fields = (headers.length > 0 ? headers : [words.headers.id]).map((header) => ({
      header,
      fromUser: true,
      value: () => "",
    }));
    return { kind, title: words.titles[kind], status: words.sheets.unused, ...tabulate([], fields) };
  });
}

function tallyOf({ roster }: Inputs, round: RoundResult): Tally {
  const { ids, result, tiedFor, placement, problem, tieBreaker } = round;
  const tied = new Set([...tiedFor.rank, ...tiedFor.group]).size;
  const tiedInOrder = placement?.order.ties.flatMap((tie) => tie.ids).length ?? 0;
  const settled = placement?.settled;
  return {
    applicants: ids.length,
    groups: problem.capacities.length,
    withdrawn: roster.withdrawn.length,
    missed: ids.filter((id) => result.group(id) === missedGroup(round)).length,
    tied,
    tiedInOrder,
    needsDraw: tied + tiedInOrder > 0 && problem.seed === undefined && !tieBreaker,
    placed: settled && ids.filter((id) => settled.programmeOf(id) !== undefined).length,
  };
}
