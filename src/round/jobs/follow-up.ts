import { sha256Hex } from "../../common/sha256.ts";
import { isEffect } from "../../engine/offers/season.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { wordsFor } from "../../messages/index.ts";
import { seasonSheets, seasonTally } from "../../report/offers.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import { warnOfIds } from "../papers/id-warning.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { sourceAfterOffers } from "../papers/paper-sources.ts";
import { nameIn } from "../pipeline/contacts.ts";
import { checkMostlyNew } from "../pipeline/mostly-new.ts";
import { awaitsConsent, type Consent, type Move, type Proposal } from "../pipeline/proposal.ts";
import { publicationOf, savedFor } from "../pipeline/publication.ts";
import { readAndReview } from "../pipeline/read-plan.ts";
import type { Request } from "../saved/book.ts";
import { checkDraw } from "../saved/history.ts";
import type { Publication } from "../saved/publish.ts";
import { seedOf } from "../saved/saved.ts";
import type { SavedSeason } from "../saved/schema/season-schema.ts";
import { warnOfUnseen } from "../saved/seeds.ts";
import { frozenNames } from "../season/applicant-names.ts";
import { addException, type Exception } from "../season/exceptions.ts";
import { reportLaterEdits } from "../season/later-edits.ts";
import { withStep, type LogEntry } from "../season/log.ts";
import { findNewReplies } from "../season/new-replies.ts";
import { News } from "../season/news.ts";
import { openSeason, type OpenSeason } from "../season/open-season.ts";
import { repliesSheet, rowsForNewOffers, withRepliesSetAside } from "../season/replies-sheet.ts";
import { findChangedPlaces, findLateApplicants, findNewChoices, findWithdrawals } from "../season/roster-news.ts";
import { settleNews } from "../season/settle-news.ts";
import type { RunOutput } from "./run.ts";

export interface FollowUpRequest extends Request, Consent {
  time: string;
  exceptions?: Exception[];
  /** For late applicants who are tied, in a round that has no seed. */
  lateSeed?: string;
  /** The sheet that takes the place of the last replies. */
  newReplies?: string;
}

type Output = Pick<RunOutput, "proposal" | "publication">;
/** Finding what is new does not depend on the time. */
type NewsRequest = Omit<FollowUpRequest, "time">;

/** A step that is worked out and not yet written. `open.season` has taken it already. */
interface Step {
  open: OpenSeason;
  /** The inputs as they are now. */
  current: Inputs;
  entries: LogEntry[];
  proposal: Proposal;
  season: SavedSeason;
}

/** The standing sheet is read even when another takes its place, so that nothing typed there is lost. */
function gatherReplies(news: News, { book, newReplies }: NewsRequest): number {
  const standing = book.grids.find(({ sheet }) => sheet === book.repliesSheet);
  const replacement = book.grids.find(({ sheet }) => sheet === newReplies);
  const { replyTable } = news.open.saved.season;
  if (standing) findNewReplies(news, standing, false);
  if (replacement && replacement !== standing) return findNewReplies(news, replacement, true);
  if (standing) return replyTable;
  news.findings.warning("repliesSheetGone");
  return replyTable + 1;
}

/** Replies come first, since they answer the offers as they stood. Returns what the season must remember of it. */
function gatherNews(news: News, current: Inputs, request: NewsRequest): Pick<SavedSeason, "replyTable" | "lateSeed"> {
  const { exceptions = [], lateSeed: given } = request;
  const { saved } = news.open;
  const replyTable = gatherReplies(news, request);
  const lateSeed = seedOf(saved) === undefined ? (saved.season.lateSeed ?? (given && canonicalText(given))) : undefined;

  findWithdrawals(news, current);
  findChangedPlaces(news, current);
  findLateApplicants(news, current, seedOf(saved) ?? lateSeed);
  findNewChoices(news, current);
  for (const exception of exceptions) addException(news, exception);
  return { replyTable, lateSeed };
}

function describeStep(
  entries: LogEntry[],
  open: OpenSeason,
  before: { held: Map<string, string>; places: Map<string, number> },
): Omit<Proposal, "isMostlyNew"> {
  const moves = new Map<string, Move>();
  const places: Proposal["places"] = [];
  for (const { event, name = "" } of entries) {
    if (event.kind === "places")
      places.push({ programme: event.programme, before: before.places.get(event.programme), after: event.places });
    if (!("id" in event) || moves.has(event.id)) continue;
    const { id } = event;
    const because = isEffect(event) ? undefined : event.kind;
    moves.set(id, { id, name, before: before.held.get(id), after: open.season.participants.get(id)?.offer, because });
  }
  const key = sha256Hex(JSON.stringify([open.log.steps.length, entries.map(({ event }) => event)]));
  return { moves: [...moves.values()], places, key };
}

function publishStep({ open, current, entries, season }: Step, request: FollowUpRequest): Publication {
  const { book, plan, time, newReplies } = request;
  const { saved, words, round, frozen } = open;
  const allEntries = [...open.entries, ...entries];
  const nameOf = frozenNames(frozen, allEntries);
  const result = { round, season: open.season, nameOf };
  const replies = newReplies ?? book.repliesSheet ?? repliesSheet(result, words);
  const setup = replies === book.repliesSheet ? plan.setup : withRepliesSetAside(plan.setup, book);
  const standing = book.grids.find(({ sheet }) => sheet === replies);
  const replyRows = standing && rowsForNewOffers(result, standing, words);
  // A step with nothing in it is not logged. The log is still written, in case a failed run left rows on it.
  const logged = withStep(open.log, saved, { time, entries }, words);
  const log = entries.length > 0 ? logged.steps : saved.log;
  const papers = papersToKeep(request);
  const next = { ...saved, ...savedFor({ ...plan, setup }, saved), season, log, papers };
  const after = { ...open, saved: next, entries: allEntries };
  const sheets = [
    ...seasonSheets(result, words),
    logged.sheet,
    ...paperSheets(papers, () => sourceAfterOffers(after, current), words),
  ];
  return { ...publicationOf(book, sheets, next), replies, replyRows };
}

function workOutStep(request: NewsRequest, findings: Findings): Step | undefined {
  const { book, plan, lateSeed, newReplies } = request;
  const standingSeed = seedOf(book.saved) ?? book.saved?.season?.lateSeed;
  if (standingSeed !== undefined) warnOfUnseen(standingSeed, findings);
  else if (lateSeed !== undefined) checkDraw({ seed: lateSeed, reason: "" }, false, findings);
  const open = findings.blocked ? undefined : openSeason(book, findings);
  if (!open) return undefined;
  const withoutNewReplies = { ...book, grids: book.grids.filter(({ sheet }) => sheet !== newReplies) };
  const current = readAndReview(withoutNewReplies, plan, findings).read.inputs;
  if (!current || findings.blocked) return undefined;
  if ((current.placement === undefined) !== (open.frozen.placement === undefined)) {
    findings.problem("offersSent");
    return undefined;
  }

  const before = { held: open.season.held(), places: new Map(open.season.places) };
  const news = new News(open, findings);
  const remembered = gatherNews(news, current, request);
  if (findings.blocked) return undefined;
  const late = news.entries.filter(({ event }) => event.kind === "late").length;
  const isMostlyNew = checkMostlyNew(late, current.roster.applicants.size, findings);
  reportLaterEdits(open, current, findings);
  const effects = settleNews(news, current, remembered.lateSeed);
  if (!effects) return undefined;

  const nameOf = nameIn(open.frozen, current);
  const entries = [...news.entries, ...effects.map((event): LogEntry => ({ event }))].map((entry) =>
    "id" in entry.event ? { ...entry, name: nameOf(entry.event.id) } : entry,
  );
  const proposal = { ...describeStep(entries, open, before), isMostlyNew };
  const season = { ...open.saved.season, ...remembered, tally: seasonTally(open.season) };
  return { open, current, entries, proposal, season };
}

/** Whether Recompute would change the offers, or would have to ask about something first. */
export function isStepPending(request: Request): boolean {
  const step = workOutStep(request, new Findings(wordsFor(request.language)));
  return step === undefined || step.entries.length > 0;
}

function follow(request: FollowUpRequest, findings: Findings): Output {
  const step = workOutStep(request, findings);
  if (!step) return {};
  const { open, entries, proposal } = step;
  if (entries.length > 0 && awaitsConsent(proposal, request)) {
    if (request.agreedTo !== undefined) findings.warning("stepChanged");
    return { proposal };
  }
  warnOfIds(request.papers, open.round.ids, findings);
  return { proposal, publication: publishStep(step, request) };
}

/** One step after offers: finds what is new, and fills the vacancies. It never regroups anyone. */
export function followUpRound(request: FollowUpRequest): RunOutput {
  const findings = new Findings(wordsFor(request.language));
  const output = follow(request, findings);
  return { ...output, findings: findings.list() };
}
