import { simplestFraction } from "../../engine/quantity.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import { commandWords } from "../../messages/documents.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { Tally } from "../../round/saved/schema/tally-schema.ts";
import { amountText } from "../../report/money.ts";
import type { Sheet, SheetKind } from "../../report/sheet.ts";
import type { Printout } from "../../round/pipeline/run-output.ts";
import { withoutSampleRound } from "../../round/pipeline/samples/leaving-sample.ts";
import { trialSeed } from "../../round/pipeline/trial.ts";
import type { Publication } from "../../round/saved/publish.ts";
import { type Saved, seedOf } from "../../round/saved/saved.ts";
import type { Action, ActionOutput } from "../../round/session/work-out.ts";
import { countedFrom1900 } from "../files/dates-1904.ts";
import { checkOutput, deliverCsv, writeLetters, writesDocument, writesWorkbook } from "../files/output.ts";
import type { RoundFlags } from "../flags/flags.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { criteriaNotes } from "../terminal/notes.ts";
import { SHARES, startProgress } from "../terminal/progress.ts";
import { say, sayFindings } from "../terminal/terminal.ts";
import { type BeaconFlags, beaconRequestOf, sayAnnouncement } from "./beacon.ts";
import { papersToExplain, withExplanations } from "./explained.ts";
import { openRound, type Opened } from "./open-round.ts";
import { checkPaperFlags, papersAskedFor, partToPrint, type PaperFlags } from "./papers.ts";
import { exceptionsIn, sayProposal, type SeasonFlags } from "./season.ts";
import { readingSession, writingSession } from "./sessions.ts";

export interface RunFlags extends RoundFlags, PaperFlags, SeasonFlags, BeaconFlags {
  seed?: string;
  trial?: boolean;
  strict?: boolean;
}

function kindToPrint({ plan }: Opened, flags: RunFlags, hasOffers: boolean): SheetKind {
  const firstResult = plan.setup.placement ? "placement" : "assignment";
  return flags.print ?? (hasOffers ? "offers" : firstResult);
}

/** Placement takes its explanations from Assignment. */
function kindsToBuild(opened: Opened, flags: RunFlags): SheetKind[] {
  const kind = kindToPrint(opened, flags, false);
  return kind === "placement" && opened.plan.setup.explanations ? [kind, "assignment"] : [kind];
}

function sheetToPrint(sheets: Sheet[], saved: Saved | undefined, opened: Opened, flags: RunFlags): Sheet {
  const kind = kindToPrint(opened, flags, saved?.season !== undefined);
  const words = wordsFor(opened.language);
  const printed = sheets.find((sheet) => sheet.kind === kind);
  if (!printed) throw new CommandError(commandWords(words).noSuchSheet(kind), EXIT.usage);
  if (kind === "lists" || kind === "letters") return partToPrint(printed, saved, opened, flags);
  return withExplanations(printed, sheets, flags, words);
}

function asPrintout({ sheets, saved }: Publication): Printout {
  const { tally, inputs } = saved.last!;
  return { sheets, tally, inputFingerprint: () => inputs };
}

function sayOutcome(
  { tally, inputFingerprint }: Printout,
  { changes, publication, findings }: ActionOutput,
  flags: RunFlags,
  words: Words,
): void {
  const { pane, seasonPane } = words;
  say(pane.tally(tally));
  if (flags.trial) say(seasonPane.isTrial);
  if (changes?.length) say(pane.changed(changes.length));
  // An announcement that no lottery needs is shown only to whoever has just asked for it.
  if (flags.beacon === undefined && findings.some(({ code }) => code === "beaconNotNeeded")) return;
  if (sayAnnouncement(publication?.saved, words) || !tally.needsDraw) return;
  say(`${pane.lotteryNeeded}. ${pane.waitingFor(tally)} ${commandWords(words).needsSeed(inputFingerprint())}`);
}

function sayMoney(money: Tally["money"], hasProgrammes: boolean, words: Words): void {
  if (!money) return;
  const text = commandWords(words).money;
  const written = (amount: number): string => amountText(simplestFraction(amount));
  const { awards, isExpected, next } = money;
  const [budget, used, left] = [money.budget, money.used, Math.abs(money.left)].map(written);
  const spent = money.left < 0 ? text.overspent : text.spent;
  say((isExpected ? text.expected : spent)({ awards, budget, used, left }));
  // With programmes, what is refilled is their places.
  if (hasProgrammes) return;
  if (typeof next === "object") say(text.next(next.id, written(next.cost)));
  else say(next ? text.nextUndrawn : text.nobodyNext);
}

async function actionFor(opened: Opened, flags: RunFlags): Promise<Action> {
  const { book, plan: draft, pairs, newReplies } = opened;
  const { seed, reason = "" } = flags;
  const papers = [...papersAskedFor(flags), ...papersToExplain(book.saved, flags)];
  const needsAnswers = flags.strict ? ("all" as const) : undefined;
  if (flags.reopen) return { name: "reopen", details: { papers, reason, needsAnswers }, draft };
  const details = {
    papers,
    needsAnswers,
    newReplies,
    exceptions: exceptionsIn(flags, pairs),
    replyBy: flags.replyBy,
    lapse: flags.lapseOverdue,
    seed: seed === undefined ? undefined : { seed, reason },
    beacon: await beaconRequestOf(flags, book.saved),
    trialSeed: flags.trial ? trialSeed() : undefined,
    printed: writesWorkbook(flags) ? undefined : kindsToBuild(opened, flags),
  };
  return { name: "run", details, draft };
}

/** The questions themselves are the problem, and need no other to say so. */
function withQuestionsAsProblems(groups: FindingGroup[]): FindingGroup[] {
  const own = groups.filter(({ code }) => code !== "answerFirst");
  return own.map((group) => (group.isQuestion ? { ...group, severity: "problem" } : group));
}

function sayWhatWasFound({ findings, account }: ActionOutput, opened: Opened, { strict }: RunFlags): void {
  const words = wordsFor(opened.language);
  if (findings.some(({ code }) => code === "reasonNeeded"))
    throw new CommandError(commandWords(words).reasonNeeded, EXIT.usage);
  sayFindings(strict ? withQuestionsAsProblems(findings) : findings, opened);
  const isUndrawn = seedOf(withoutSampleRound(opened.book, opened.plan).saved) === undefined;
  if (account) sayFindings(criteriaNotes(account, isUndrawn), opened, Infinity);
}

function resultIn({ publication, printout }: ActionOutput): Printout | undefined {
  return publication ? asPrintout(publication) : printout;
}

async function runToWorkbook(opened: Opened, flags: RunFlags): Promise<ActionOutput> {
  const { session, saveAs } = await writingSession(opened);
  const { output, written } = (await session.perform(await actionFor(opened, flags)))!;
  sayWhatWasFound(output, opened, flags);
  if (written) await saveAs(flags.out!);
  return output;
}

async function runToText(opened: Opened, flags: RunFlags): Promise<ActionOutput> {
  const output = await readingSession(opened).rehearse(await actionFor(opened, flags));
  sayWhatWasFound(output, opened, flags);
  const result = resultIn(output);
  if (!result) return output;
  const words = wordsFor(opened.language);
  const saved = output.publication?.saved;
  const differsFromWorkbook = output.proposal !== undefined || Boolean(output.changes?.length);
  if (writesDocument(flags) && differsFromWorkbook) throw new CommandError(commandWords(words).lettersUnsaved);
  const sheet = sheetToPrint(result.sheets, saved, opened, flags);
  const printed = opened.book.isFrom1904 ? countedFrom1900(sheet) : sheet;
  if (writesDocument(flags)) await writeLetters(printed, flags.out!, saved?.last?.language ?? opened.language, words);
  else await deliverCsv(printed, flags, words);
  return output;
}

export async function run(file: string, flags: RunFlags): Promise<number> {
  startProgress(file, writesWorkbook(flags) ? SHARES.toWorkbook : SHARES.toText, wordsFor(flags.language ?? "en"));
  const opened = await openRound(file, flags);
  const words = wordsFor(opened.language);
  checkOutput(opened, flags);
  checkPaperFlags(flags, words);
  const onlyAnnounces = flags.beacon !== undefined && flags.beaconSignature === undefined;
  if (onlyAnnounces && !writesWorkbook(flags)) throw new CommandError(commandWords(words).workbookNeeded, EXIT.usage);
  sayFindings(opened.findings.list(), opened);
  if (opened.findings.blocked) return EXIT.problem;

  const output = await (writesWorkbook(flags) ? runToWorkbook(opened, flags) : runToText(opened, flags));
  const result = resultIn(output);
  if (!result) return EXIT.problem;
  const { publication, proposal } = output;
  const season = publication?.saved.season;
  if (proposal) sayProposal(proposal, words);
  if (season) say(words.seasonPane.tally(season.tally));
  else sayOutcome(result, output, flags, words);
  sayMoney((season ?? result).tally.money, opened.plan.setup.placement !== undefined, words);
  return EXIT.done;
}
