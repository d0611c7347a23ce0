import type { FindingGroup } from "../../intake/findings.ts";
import { commandWords } from "../../messages/documents.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { OfferTerms } from "../../round/jobs/send-offers.ts";
import type { Proposal } from "../../round/pipeline/proposal.ts";
import type { Move } from "../../round/saved/schema/changes-schema.ts";
import { lostRoundRefusal } from "../../round/saved/recovery/notices.ts";
import type { Exception } from "../../round/season/news/exceptions.ts";
import { Session } from "../../round/session/session.ts";
import { checkOutput, writesWorkbook, type OutputFlags } from "../files/output.ts";
import type { RoundFlags } from "../flags/flags.ts";
import type { PairReader } from "../flags/pairs.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { say, sayFindings } from "../terminal/terminal.ts";
import { openRound, type Opened } from "./open-round.ts";
import { writingSession, type WritingSession } from "./sessions.ts";

// The commands that begin and end a season, and what `run` needs in between.

export interface SeasonFlags {
  decision?: string[];
  takeBack?: string[];
  correctReply?: string[];
  rejoin?: string[];
  replyBy?: string;
  lapseOverdue?: boolean;
  reopen?: boolean;
  reason?: string;
}

type Flags = Pick<RoundFlags, "language" | "keep"> &
  OutputFlags & { seed?: string; replyBy?: string; offeredGroups?: string };

/** Offers are taken back first, so that a place can pass from one applicant to another in one step. */
export function exceptionsIn(
  { decision = [], takeBack = [], correctReply = [], rejoin = [], reason = "" }: SeasonFlags,
  pairs: PairReader,
): Exception[] {
  const given = decision.map((value): Exception => {
    const [id, programme] = pairs.read("--decision", value);
    return { kind: "decision", id, programme, reason };
  });
  const each = (kind: Exclude<Exception["kind"], "decision">, ids: string[]): Exception[] =>
    ids.map((id) => ({ kind, id, reason }));
  return [...each("corrected", correctReply), ...each("rejoined", rejoin), ...each("takenBack", takeBack), ...given];
}

export function sayProposal(
  { moves, returns = [], places, programmes, over }: Proposal,
  { season, seasonPane }: Words,
): void {
  const sayMove = ({ id, name, before = "–", after = "–", because, detail }: Move): void => {
    const cause = because ? ` (${season.events[because]})` : "";
    say(`${`${id} ${name}`.trim()}: ${detail ?? `${before} → ${after}`}${cause}`);
  };
  for (const { programme, before, after } of places) say(seasonPane.placesChange(programme, before, after));
  for (const { programme, because, detail } of programmes)
    say(seasonPane.programmeChange(programme, season.events[because], detail));
  moves.forEach(sayMove);
  for (const { programme, held, places: number } of over) say(seasonPane.overNumber(programme, held, number));
  if (returns.length > 0) say(seasonPane.wouldReturn);
  returns.forEach(sayMove);
}

async function openFinished(file: string, flags: Flags): Promise<Opened> {
  const text = wordsFor(flags.language ?? "en");
  if (!writesWorkbook(flags)) throw new CommandError(commandWords(text).workbookNeeded, EXIT.usage);
  const opened = await openRound(file, { language: flags.language, keep: flags.keep });
  if (opened.source.lost) throw lostRoundRefusal(opened.source.lost);
  if (!opened.book.saved) throw new CommandError(text.findings.nothingPublished());
  checkOutput(opened, flags);
  sayFindings(opened.findings.list(), opened);
  return opened;
}

/** Saves the workbook if the session's latest action was written. */
async function finish({ session, saveAs }: WritingSession, opened: Opened, flags: Flags): Promise<boolean> {
  const { findings, finished } = session.current();
  sayFindings(findings, opened);
  if (finished) await saveAs(flags.out!);
  return finished !== undefined;
}

function lacksOnlyADraw(findings: FindingGroup[]): boolean {
  return findings.length > 0 && findings.every(({ code }) => code === "queueNeedsSeed");
}

async function drawAndSend(session: Session, seed: string, terms: OfferTerms): Promise<void> {
  if (!(await session.run(undefined, { seed, reason: "" }))) return;
  const { pane } = wordsFor(session.language.current());
  for (const copy of session.current().finished?.copies ?? []) say(pane.editsKept(copy));
  await session.sendOffers(terms);
}

export async function offer(file: string, flags: Flags): Promise<number> {
  const opened = await openFinished(file, flags);
  const writing = await writingSession(opened);
  const { session } = writing;
  const { replyBy, offeredGroups } = flags;
  const terms = { replyBy, offeredGroups: offeredGroups === undefined ? undefined : Number(offeredGroups) };
  await session.sendOffers(terms);
  if (flags.seed !== undefined && lacksOnlyADraw(session.current().findings))
    await drawAndSend(session, flags.seed, terms);
  if (!(await finish(writing, opened, flags))) return EXIT.problem;
  say(wordsFor(opened.language).seasonPane.sent);
  return EXIT.done;
}

export async function newRound(file: string, flags: Flags): Promise<number> {
  const opened = await openFinished(file, flags);
  const writing = await writingSession(opened);
  await writing.session.startNewRound();
  if (!(await finish(writing, opened, flags))) return EXIT.problem;
  say(wordsFor(opened.language).seasonPane.newRoundStarted);
  return EXIT.done;
}
