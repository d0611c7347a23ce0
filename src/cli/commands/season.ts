import type { FindingGroup } from "../../intake/findings.ts";
import { commandWords } from "../../messages/documents.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { startNewRound } from "../../round/jobs/new-round.ts";
import { runRound, type RunOutput } from "../../round/jobs/run.ts";
import { sendOffers } from "../../round/jobs/send-offers.ts";
import type { Proposal } from "../../round/pipeline/proposal.ts";
import { readWholeBook } from "../../round/saved/book.ts";
import { publish } from "../../round/saved/publish.ts";
import { timestamp } from "../../round/saved/saved.ts";
import type { Exception } from "../../round/season/exceptions.ts";
import { checkOutput, deliver, writesWorkbook, type OutputFlags } from "../files/output.ts";
import { pairOf } from "../flags/flag-setup.ts";
import type { RoundFlags } from "../flags/flags.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { say, sayFindings } from "../terminal/terminal.ts";
import { openRound, type Opened } from "./open-round.ts";

// The commands that begin and end a season, and what `run` needs in between.

export interface SeasonFlags {
  decision?: string[];
  takeBack?: string[];
  reopen?: boolean;
  reason?: string;
}

type Flags = Pick<RoundFlags, "language"> & OutputFlags & { seed?: string };

/** Offers are taken back first, so that a place can pass from one applicant to another in one step. */
export function exceptionsIn({ decision = [], takeBack = [], reason = "" }: SeasonFlags, words: Words): Exception[] {
  const given = decision.map((pair): Exception => {
    const [id, programme] = pairOf(pair);
    if (id === undefined) throw new CommandError(commandWords(words).pairNeeded("--decision", pair), EXIT.usage);
    return { kind: "decision", id, programme, reason };
  });
  return [...takeBack.map((id): Exception => ({ kind: "takenBack", id, reason })), ...given];
}

export function sayProposal({ moves, places }: Proposal, { season, seasonPane }: Words): void {
  for (const { programme, before, after } of places) say(seasonPane.placesChange(programme, before, after));
  for (const { id, name, before = "–", after = "–", because } of moves) {
    const cause = because ? ` (${season.events[because]})` : "";
    say(`${`${id} ${name}`.trim()}: ${before} → ${after}${cause}`);
  }
}

async function openFinished(file: string, flags: Flags): Promise<Opened> {
  const text = wordsFor(flags.language ?? "en");
  if (!writesWorkbook(flags)) throw new CommandError(commandWords(text).workbookNeeded, EXIT.usage);
  const opened = await openRound(file, { language: flags.language });
  if (!opened.book.saved) throw new CommandError(text.findings.nothingPublished());
  checkOutput(opened, flags);
  return opened;
}

async function finish(opened: Opened, { findings, publication }: RunOutput, flags: Flags): Promise<boolean> {
  sayFindings(findings, opened);
  if (publication) await deliver(opened, { publication, printed: publication.sheets[0], plan: opened.plan }, flags);
  return publication !== undefined;
}

function lacksOnlyADraw(findings: FindingGroup[]): boolean {
  return findings.length > 0 && findings.every(({ code }) => code === "queueNeedsSeed");
}

/** Draws in the workbook in memory, and then sends. */
async function drawAndSend(opened: Opened, seed: string, time: string): Promise<RunOutput> {
  const { source, plan, language } = opened;
  const drawn = runRound({ ...opened, time, draw: { seed, reason: "" } });
  const { publication } = drawn;
  if (!publication || !source.workbook) return drawn;
  const words = wordsFor(language);
  const { copies } = await source.workbook.visit((visit) => publish(visit, publication, { plan, words }));
  for (const copy of copies) say(words.pane.editsKept(copy));
  return sendOffers({ book: await source.workbook.visit(readWholeBook), plan, language, time });
}

export async function offer(file: string, flags: Flags): Promise<number> {
  const opened = await openFinished(file, flags);
  const time = timestamp(new Date());
  let output: RunOutput = sendOffers({ ...opened, time });
  if (flags.seed !== undefined && lacksOnlyADraw(output.findings)) output = await drawAndSend(opened, flags.seed, time);
  if (!(await finish(opened, output, flags))) return EXIT.problem;
  say(wordsFor(opened.language).seasonPane.sent);
  return EXIT.done;
}

export async function newRound(file: string, flags: Flags): Promise<number> {
  const opened = await openFinished(file, flags);
  if (!(await finish(opened, startNewRound(opened), flags))) return EXIT.problem;
  say(wordsFor(opened.language).seasonPane.newRoundStarted);
  return EXIT.done;
}
