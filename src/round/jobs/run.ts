import { once } from "../../common/collections.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import type { RoundResult } from "../../report/round-result.ts";
import { SHEET_KINDS, type Sheet, type SheetKind } from "../../report/sheet.ts";
import { contactsDigest } from "../papers/contacts-digest.ts";
import { warnOfIds } from "../papers/id-warning.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { sourceBeforeOffers } from "../papers/paper-sources.ts";
import { checkMostlyNew } from "../pipeline/mostly-new.ts";
import { nameDigests, renamedSince } from "../pipeline/name-digests.ts";
import { awaitsConsent, type Consent, type Proposal } from "../pipeline/proposal.ts";
import { publicationOf, savedFor } from "../pipeline/publication.ts";
import { readAndReview, type Account } from "../pipeline/read-plan.ts";
import { isSampleRound, withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import { warnOfAbsentCategories } from "../pipeline/sheets/absent-categories.ts";
import { changesSheet, changesSince, type Change } from "../pipeline/sheets/changes.ts";
import { emptiedSheets, OCCASIONAL, resultSheets, type Solved } from "../pipeline/sheets/result-sheets.ts";
import { tallyOf } from "../pipeline/sheets/tally.ts";
import { solve } from "../pipeline/solve.ts";
import { asTrial } from "../pipeline/trial.ts";
import type { Book, Request } from "../saved/book.ts";
import { inputFingerprint, resultFingerprint, sourceDigest } from "../saved/fingerprints.ts";
import { checkDraw, historyAfter, type DrawRequest } from "../saved/history.ts";
import type { Publication } from "../saved/publish.ts";
import { seedOf, type Saved } from "../saved/saved.ts";
import type { Tally } from "../saved/schema/tally-schema.ts";
import { warnOfUnseen } from "../saved/seeds.ts";
import { VERSION } from "../workbook/version.ts";

export interface RunRequest extends Request, Consent {
  time: string;
  draw?: DrawRequest;
  /** Draws with this seed, and keeps and shows it nowhere. */
  trialSeed?: string;
  /** An open question stops the run, instead of leaving its guess in force. */
  needsAnswers?: boolean;
  /** Asks for a printout of these sheets in place of a publication. After offers there is only the publication. */
  printed?: SheetKind[];
}

/** Sheets that go into no workbook, so nothing is remembered of them. */
export interface Printout {
  sheets: Sheet[];
  tally: Tally;
  /** Worked out if it is asked for. */
  inputFingerprint: () => string;
}

export interface RunOutput {
  findings: FindingGroup[];
  /** Missing if there was a problem: then nothing is to be written. */
  publication?: Publication;
  printout?: Printout;
  changes?: Change[];
  account?: Account;
  /** With no publication, it waits for the user's consent. */
  proposal?: Proposal;
}

type Stamped = Solved & Pick<Saved, "names">;

function read(
  { book, plan, draw, trialSeed, needsAnswers }: RunRequest,
  findings: Findings,
): { inputs?: Inputs; account?: Account } {
  if (book.saved?.season) findings.problem("offersSent");
  else if (trialSeed !== undefined && seedOf(book.saved) !== undefined) findings.problem("trialAfterDraw");
  else if (draw) checkDraw(draw, seedOf(book.saved) !== undefined, findings);
  else warnOfUnseen(seedOf(book.saved), findings);
  if (findings.blocked) return {};
  const { read: reading, account } = readAndReview(book, plan, findings);
  const hasQuestions = findings.list().some(({ isQuestion }) => isQuestion);
  if (needsAnswers && hasQuestions && !findings.blocked) findings.problem("answerFirst");
  return { inputs: findings.blocked ? undefined : reading.inputs, account };
}

function stampsOf(
  inputs: Inputs,
  round: RoundResult,
  { book, time, draw }: RunRequest,
): Pick<Stamped, "stamp" | "names"> {
  const fingerprint = inputFingerprint(inputs);
  const isDrawn = seedOf(book.saved) !== undefined;
  const names = draw || isDrawn ? nameDigests(inputs) : undefined;
  const renamed = names && isDrawn ? renamedSince(book.saved, inputs, names) : [];
  const history = historyAfter(book.saved?.history ?? [], { time, inputs: fingerprint, renamed, draw });
  return { names, stamp: { version: VERSION, time, inputs: fingerprint, result: resultFingerprint(round), history } };
}

/** The hashing waits until it is needed, since most sheets can be printed without it. */
function solveAndStamp(inputs: Inputs, request: RunRequest, findings: Findings): Stamped | undefined {
  const { book, draw, trialSeed } = request;
  const seed = trialSeed ?? (draw ? canonicalText(draw.seed) : seedOf(book.saved));
  const round = solve(inputs, seed, findings);
  if (!round) return undefined;
  const stamps = once(() => stampsOf(inputs, round, request));
  return {
    inputs,
    round: { ...round, isTrial: trialSeed !== undefined },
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

/** What the workbook is to keep. The setup is the one that was read, with any columns that format 1 left out. */
function remember(solved: Stamped, { book, plan, language, trialSeed }: RunRequest): Saved {
  const { history, ...stamp } = solved.stamp;
  // A real draw must never be marked as a sample's, which would let a later run drop it.
  const mayBeSample = book.saved?.sample ?? seedOf(book.saved) === undefined;
  const source = sourceDigest(solved.inputs, stamp.inputs);
  return {
    ...savedFor({ ...plan, setup: solved.inputs.setup }, book.saved),
    history,
    names: solved.names,
    last: { ...stamp, language, source, tally: tallyOf(solved), isTrial: trialSeed === undefined ? undefined : true },
    sample: mayBeSample && isSampleRound(book, plan) ? true : undefined,
  };
}

function printoutOf(solved: Solved, sheets: Sheet[]): Printout {
  return { sheets, tally: tallyOf(solved), inputFingerprint: () => solved.stamp.inputs };
}

/** Undefined unless a standing draw is about to decide mostly new applicants. */
function mostlyNewProposal(
  solved: Solved,
  changes: Change[],
  { book, plan, draw }: RunRequest,
  findings: Findings,
): Proposal | undefined {
  if (draw || seedOf(book.saved) === undefined) return undefined;
  const { round, stamp } = solved;
  // A visit to the sample, and the way back from it, are no new round.
  if (isSampleRound(book, plan) || book.saved?.history.some(({ inputs }) => inputs === stamp.inputs)) return undefined;
  const added = changes.filter(({ what }) => what === "added").length;
  const isMostlyNew = checkMostlyNew(added, round.ids.length, findings);
  return isMostlyNew ? { moves: [], places: [], isMostlyNew, key: stamp.inputs } : undefined;
}

/** From grids to finished sheets: read, solve, report, remember. */
export function runRound(asked: RunRequest): RunOutput {
  const words = wordsFor(asked.language);
  const findings = new Findings(words);
  const book = withoutSampleRound(asked.book, asked.plan);
  const request = { ...asked, book };
  const { trialSeed, printed, onProgress } = request;
  const isWanted = (kind: SheetKind): boolean => printed?.includes(kind) ?? true;

  const { inputs, account } = read(request, findings);
  if (!inputs) return { findings: findings.list(), account };

  onProgress?.(0.25);
  const solved = solveAndStamp(inputs, request, findings);
  onProgress?.(0.6);
  const results = solved && resultSheets(solved, words, findings, printed);
  if (!results) return { findings: findings.list() };
  onProgress?.(0.85);
  warnOfAbsentCategories(inputs, solved.round, findings);
  if (seedOf(asked.book.saved) !== seedOf(book.saved)) findings.note("sampleDrawDropped");

  const changes = trialSeed === undefined ? changesSince(book, solved.round) : undefined;
  const proposal = mostlyNewProposal(solved, changes ?? [], request, findings);
  if (proposal && awaitsConsent(proposal, request)) return { findings: findings.list(), proposal };

  const papers = papersToKeep(request);
  const made = [...results, ...paperSheets(papers.filter(isWanted), () => sourceBeforeOffers(solved), words)];
  warnOfIds(request.papers, solved.round.ids, findings);
  const shown = trialSeed === undefined ? made : made.map((sheet) => asTrial(sheet, trialSeed, words));
  const sheets = withEmptied([...shown, ...sheetOfChanges(book, solved, changes, words)], request, book !== asked.book);
  const told = { findings: findings.list(), changes, account };
  if (printed) {
    const wanted = sheets.filter(({ kind }) => isWanted(kind));
    return { ...told, printout: printoutOf(solved, wanted) };
  }

  const contacts = contactsDigest(inputs, papers);
  const publication = publicationOf(book, sheets, { ...remember(solved, request), papers, contacts });
  return { ...told, publication };
}
