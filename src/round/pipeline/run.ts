import { once } from "../../common/collections.ts";
import { wasAlreadyDue } from "../../common/beacon.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { Findings } from "../../intake/findings.ts";
import { readingState, requireAnswers, type NeededAnswers } from "../../intake/review/policy.ts";
import type { ReadingState } from "../../intake/review/reading-state.ts";
import { warnOfMixedCalendars } from "../../intake/roster/mixed-calendars.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { SHEET_KINDS, type PaperKind, type Sheet, type SheetKind } from "../../report/sheet.ts";
import { type Announcement, standingAnnouncement } from "../saved/beacon.ts";
import type { Book, Request } from "../saved/book.ts";
import { inputFingerprint, resultFingerprint, sourceDigest } from "../saved/fingerprints.ts";
import { checkDrawing, historyAfter } from "../saved/history.ts";
import { withAllOnRecord } from "../saved/recovery/draws-set-aside.ts";
import { seedOf, type Saved } from "../saved/saved.ts";
import { keptChanges } from "../saved/schema/changes-schema.ts";
import type { DrawRequest } from "../saved/seeds.ts";
import { stageFor } from "../saved/stage.ts";
import { afterRun } from "../saved/transitions.ts";
import { VERSION } from "../workbook/version.ts";
import { nameDigests, renamedSince } from "./name-digests.ts";
import { publicationOf } from "./publication.ts";
import { readAndReview, type Account } from "./read-plan.ts";
import type { RunOutput } from "./run-output.ts";
import { isSampleRound, withoutSampleRound } from "./samples/leaving-sample.ts";
import { warnOfAbsentCategories } from "./sheets/absent-categories.ts";
import { changesSheet, type Change } from "./sheets/changes.ts";
import { emptiedSheets, OCCASIONAL, resultSheets, type Solved } from "./sheets/result-sheets.ts";
import { warnOfSmallCategories } from "./sheets/small-categories.ts";
import { tallyOf } from "./sheets/tally.ts";
import { solve } from "./solve.ts";
import { asTrial } from "./trial.ts";

// A run before offers, in two halves: read and solve, then report and remember.

export interface RunRequest extends Request {
  time: string;
  draw?: DrawRequest;
  announced?: Pick<Announcement, "round" | "reason">;
  /** Draws with this seed, and keeps and shows it nowhere. */
  trialSeed?: string;
  /** These open questions stop the run, instead of leaving their guesses in force. */
  needsAnswers?: NeededAnswers;
  /** Asks for a printout of these sheets in place of a publication. After offers there is only the publication. */
  printed?: SheetKind[];
}

export interface SolvedRun extends Omit<Solved, "stamp"> {
  account: Account;
  reading: ReadingState;
  /** The hashing waits until it is needed, since most sheets can be printed without it. */
  fingerprint: () => string;
}

/** The papers that go with a run, and what the workbook is to remember of them. */
export interface RunPapers {
  kinds: PaperKind[];
  sheetsOf: (solved: Solved) => Sheet[];
  contacts: () => string | undefined;
}

interface ReportedRun extends SolvedRun {
  papers: RunPapers;
  /** Since the sheets were last written. */
  changes?: Change[];
  /** Log with one more step, for a run that reopens the round. */
  logged?: { sheet: Sheet; steps: Saved["log"] };
}

type Stamped = Solved & Pick<Saved, "names">;

function warnOfAnnouncement(
  { book, announced, time }: RunRequest,
  fingerprint: () => string,
  findings: Findings,
): void {
  if (announced && wasAlreadyDue({ ...announced, time })) findings.warning("announcedLate", { round: announced.round });
  const standing = announced ? undefined : standingAnnouncement(book.saved?.history);
  if (standing && standing.inputs !== fingerprint()) findings.warning("changedSinceAnnouncing");
}

function warnOfNeedlessAnnouncement({ book, announced }: RunRequest, solved: Solved, findings: Findings): void {
  const standing = announced ?? standingAnnouncement(book.saved?.history);
  const isUndrawn = solved.round.problem.seed === undefined;
  if (standing && isUndrawn && !tallyOf(solved).needsDraw)
    findings.warning("beaconNotNeeded", { round: standing.round });
}

/** Without a run if there was a problem. */
export function solveRun(request: RunRequest, findings: Findings): { run?: SolvedRun; account?: Account } {
  const { plan, draw, trialSeed, needsAnswers, onProgress } = request;
  const book = withoutSampleRound(request.book, plan);
  if (stageFor("run", book.saved, findings)) checkDrawing(book.saved, request, findings);
  if (findings.blocked) return {};

  const words = wordsFor(request.language);
  const { read, account } = readAndReview(book, plan, findings, words);
  requireAnswers(needsAnswers, plan.setup, findings);
  const reading = readingState(plan.setup, findings.list());
  const inputs = read.inputs && { ...read.inputs, isFrom1904: book.isFrom1904 };
  if (!inputs || findings.blocked) return { account };
  onProgress?.(0.25);

  const seed = trialSeed ?? (draw ? canonicalText(draw.seed) : seedOf(book.saved));
  const solved = solve(inputs, seed, findings, words);
  if (!solved) return {};
  onProgress?.(0.6);
  const round = { ...solved, isTrial: trialSeed !== undefined };
  warnOfMixedCalendars(inputs, findings);
  warnOfAbsentCategories(inputs, round, findings);
  warnOfSmallCategories(inputs, round, findings);
  if (seedOf(request.book.saved) !== seedOf(book.saved)) findings.note("sampleDrawDropped");
  const fingerprint = once(() => inputFingerprint(inputs));
  warnOfAnnouncement({ ...request, book }, fingerprint, findings);
  return { run: { inputs, round, account, reading, fingerprint }, account };
}

function stampsOf(run: SolvedRun, { book, time, draw, announced }: RunRequest): Pick<Stamped, "stamp" | "names"> {
  const inputs = run.fingerprint();
  const isDrawn = seedOf(book.saved) !== undefined;
  const names = draw || isDrawn ? nameDigests(run.inputs) : undefined;
  const renamed = names && isDrawn ? renamedSince(book.saved, run.inputs, names) : [];
  const before = book.saved ? withAllOnRecord(book.saved).history : [];
  const history = historyAfter(before, { time, inputs, renamed, announced, draw });
  return {
    names,
    stamp: { version: VERSION, time, inputs, result: resultFingerprint(run.round), reading: run.reading, history },
  };
}

function stamped(run: SolvedRun, request: RunRequest): Stamped {
  const stamps = once(() => stampsOf(run, request));
  return {
    inputs: run.inputs,
    round: run.round,
    get stamp() {
      return stamps().stamp;
    },
    get names() {
      return stamps().names;
    },
  };
}

/** Only after an edit: a draw changes "1 or 2" into a group, which the Lottery sheet tells better. */
function sheetOfChanges({ saved }: Book, solved: Solved, changes: Change[] | undefined, words: Words): Sheet[] {
  const before = saved?.last;
  if (!before || !changes?.length || before.inputs === solved.stamp.inputs) return [];
  return [changesSheet(changes, before.time, solved.stamp.time, words)];
}

/** With the sheets of earlier runs that must now be emptied, in the order of their tabs. */
function withEmptied(sheets: Sheet[], { book, language }: Request, leavesSample: boolean): Sheet[] {
  const kept = [...sheets.map(({ kind }) => kind), ...(leavesSample ? [] : OCCASIONAL)];
  const all = [...sheets, ...emptiedSheets(book, kept, wordsFor(language))];
  return all.sort((a, b) => SHEET_KINDS.indexOf(a.kind) - SHEET_KINDS.indexOf(b.kind));
}

/** The setup that is kept is the one that was read, with any columns that format 1 left out. */
function remember(
  solved: Stamped,
  { papers, logged, changes }: ReportedRun,
  { book, plan, language, trialSeed, draw }: RunRequest,
): Saved {
  const { history, ...stamp } = solved.stamp;
  const source = sourceDigest(solved.inputs, stamp.inputs);
  const isTrial = trialSeed === undefined ? undefined : true;
  const isFirstDraw = draw && seedOf(book.saved) === undefined ? true : undefined;
  const isFrom1904 = solved.inputs.isFrom1904 ? true : undefined;
  return afterRun(
    book.saved,
    { ...plan, setup: solved.inputs.setup },
    {
      history,
      names: solved.names,
      last: {
        ...stamp,
        language,
        source,
        tally: tallyOf(solved),
        isTrial,
        isFirstDraw,
        isFrom1904,
        changes: changes && keptChanges(changes),
      },
      log: logged?.steps ?? book.saved?.log,
      papers: papers.kinds,
      contacts: papers.contacts(),
      isOfSample: isSampleRound(book, plan),
    },
  );
}

export function reportRun(run: ReportedRun, asked: RunRequest, findings: Findings): RunOutput {
  const words = wordsFor(asked.language);
  const book = withoutSampleRound(asked.book, asked.plan);
  const request = { ...asked, book };
  const { trialSeed, printed, onProgress } = request;
  const { papers, changes, account, logged } = run;

  const solved = stamped(run, request);
  const results = resultSheets(solved, words, findings, printed);
  if (!results) return { findings: findings.list() };
  warnOfNeedlessAnnouncement(request, solved, findings);
  onProgress?.(0.85);

  const made = [...results, ...papers.sheetsOf(solved)];
  const shown = trialSeed === undefined ? made : made.map((sheet) => asTrial(sheet, trialSeed, words));
  const sheets = withEmptied([...shown, ...sheetOfChanges(book, solved, changes, words)], request, book !== asked.book);
  const told = { findings: findings.list(), changes, account };
  if (printed) {
    const wanted = sheets.filter(({ kind }) => printed.includes(kind));
    return { ...told, printout: { sheets: wanted, tally: tallyOf(solved), inputFingerprint: run.fingerprint } };
  }
  const all = logged ? [...sheets.filter(({ kind }) => kind !== "log"), logged.sheet] : sheets;
  return { ...told, publication: publicationOf(book, all, remember(solved, run, request)) };
}
