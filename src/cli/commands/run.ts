import { canonicalText } from "../../engine/ticket.ts";
import { commandWords } from "../../messages/documents.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { Sheet, SheetKind } from "../../report/sheet.ts";
import { recompute } from "../../round/jobs/recompute.ts";
import { reopenRound } from "../../round/jobs/reopen.ts";
import type { Printout, RunOutput } from "../../round/jobs/run.ts";
import { withoutSampleRound } from "../../round/pipeline/samples/leaving-sample.ts";
import type { Change } from "../../round/pipeline/sheets/changes.ts";
import { trialSeed } from "../../round/pipeline/trial.ts";
import type { DrawRequest } from "../../round/saved/history.ts";
import type { Publication } from "../../round/saved/publish.ts";
import { seedOf, timestamp } from "../../round/saved/saved.ts";
import { inputsForCsv, sheetForCsv } from "../files/dates-1904.ts";
import { checkOutput, deliverCsv, writesWorkbook, writeWorkbook } from "../files/output.ts";
import type { RoundFlags } from "../flags/flags.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { accountNotes } from "../terminal/notes.ts";
import { beginStep, SHARES, startProgress } from "../terminal/progress.ts";
import { say, sayFindings } from "../terminal/terminal.ts";
import { papersToExplain, withExplanations } from "./explained.ts";
import { openRound, type Opened } from "./open-round.ts";
import { checkPaperFlags, listsToPrint, papersAskedFor, type PaperFlags } from "./papers.ts";
import { exceptionsIn, sayProposal, type SeasonFlags } from "./season.ts";

export interface RunFlags extends RoundFlags, PaperFlags, SeasonFlags {
  seed?: string;
  trial?: boolean;
}

/** Giving the workbook's own seed again is no new draw. */
function drawAskedFor(
  { seed, reason = "" }: RunFlags,
  drawn: string | undefined,
  words: Words,
): DrawRequest | undefined {
  if (seed === undefined) return undefined;
  if (drawn === undefined) return { seed, reason };
  if (canonicalText(seed) === drawn) return undefined;
  if (reason.trim() === "") throw new CommandError(commandWords(words).reasonNeeded, EXIT.usage);
  return { seed, reason };
}

function kindToPrint({ plan }: Opened, flags: RunFlags, hasOffers: boolean): SheetKind {
  const firstResult = plan.setup.placement ? "placement" : "assignment";
  return flags.print ?? (hasOffers ? "offers" : firstResult);
}

/** Undefined for a workbook, which gets them all. Placement takes its explanations from Assignment. */
function kindsToBuild(opened: Opened, flags: RunFlags): SheetKind[] | undefined {
  if (writesWorkbook(flags)) return undefined;
  const kind = kindToPrint(opened, flags, false);
  return kind === "placement" && opened.plan.setup.explanations ? [kind, "assignment"] : [kind];
}

function sheetToPrint(sheets: Sheet[], kind: SheetKind, opened: Opened, flags: RunFlags): Sheet {
  const words = wordsFor(opened.language);
  const printed = sheets.find((sheet) => sheet.kind === kind);
  if (!printed) throw new CommandError(commandWords(words).noSuchSheet(kind), EXIT.usage);
  if (kind === "lists") return listsToPrint(printed, opened, flags);
  return withExplanations(printed, sheets, flags, words);
}

function asPrintout({ sheets, saved }: Publication): Printout {
  const { tally, inputs } = saved.last!;
  return { sheets, tally, inputFingerprint: () => inputs };
}

function sayOutcome(
  { tally, inputFingerprint }: Printout,
  changes: Change[] | undefined,
  flags: RunFlags,
  words: Words,
): void {
  const { pane, seasonPane } = words;
  say(pane.tally(tally));
  if (flags.trial) say(seasonPane.isTrial);
  if (changes?.length) say(pane.changed(changes.length));
  if (!tally.needsDraw) return;
  say(`${pane.lotteryNeeded}. ${pane.waitingFor(tally)} ${commandWords(words).needsSeed(inputFingerprint())}`);
}

function compute(opened: Opened, flags: RunFlags): RunOutput {
  const { book, plan, language, newReplies } = opened;
  const words = wordsFor(language);
  const papers = [...papersAskedFor(flags), ...papersToExplain(book.saved, flags)];
  const request = { book, plan, language, papers, time: timestamp(new Date()), onProgress: beginStep("computing") };
  if (flags.reopen) return reopenRound({ ...request, reason: flags.reason ?? "" });
  const { saved } = withoutSampleRound(book, plan);
  const exceptions = exceptionsIn(flags, words);
  if (!saved?.season && (newReplies !== undefined || exceptions.length > 0))
    throw new CommandError(words.findings.noOffersYet());
  const drawn = seedOf(saved);
  const seeds =
    saved?.season && drawn === undefined ? { lateSeed: flags.seed } : { draw: drawAskedFor(flags, drawn, words) };
  const how = { trialSeed: flags.trial ? trialSeed() : undefined, printed: kindsToBuild(opened, flags) };
  return recompute({ ...request, ...seeds, ...how, newReplies, exceptions });
}

export async function run(file: string, flags: RunFlags): Promise<number> {
  startProgress(file, writesWorkbook(flags) ? SHARES.toWorkbook : SHARES.toText, wordsFor(flags.language ?? "en"));
  const opened = await openRound(file, flags);
  const { book, plan, language } = opened;
  const words = wordsFor(language);
  checkOutput(opened, flags);
  checkPaperFlags(flags, words);
  sayFindings(opened.findings.list(), opened);
  if (opened.findings.blocked) return EXIT.problem;

  const drawn = seedOf(withoutSampleRound(book, plan).saved);
  const inputs = writesWorkbook(flags) ? opened : inputsForCsv(opened);
  const { findings, publication, printout, changes, account, proposal } = compute(inputs, flags);
  sayFindings(findings, opened);
  if (account) sayFindings(accountNotes(account, words, drawn === undefined), opened, Infinity);
  const result = publication ? asPrintout(publication) : printout;
  if (!result) return EXIT.problem;

  const season = publication?.saved.season;
  if (publication && writesWorkbook(flags)) {
    await writeWorkbook(opened, { publication, plan }, flags.out!);
  } else {
    const printed = sheetToPrint(result.sheets, kindToPrint(opened, flags, season !== undefined), opened, flags);
    await deliverCsv(sheetForCsv(printed, opened), flags, words);
  }
  if (proposal) sayProposal(proposal, words);
  if (season) say(words.seasonPane.tally(season.tally));
  else sayOutcome(result, changes, flags, words);
  return EXIT.done;
}
