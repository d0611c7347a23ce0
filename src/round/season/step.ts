import { settleStep } from "../../engine/offers/step.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { requireAnswers, type NeededAnswers } from "../../intake/review/policy.ts";
import { wordsFor } from "../../messages/index.ts";
import { seasonTally } from "../../report/offers.ts";
import { checkMostlyNew } from "../pipeline/mostly-new.ts";
import type { Proposal } from "../pipeline/proposal.ts";
import { readAndReview } from "../pipeline/read-plan.ts";
import { passesAudit } from "../pipeline/solve.ts";
import { firstFewOf } from "../saved/schema/changes-schema.ts";
import { seedOf } from "../saved/saved.ts";
import type { SavedSeason } from "../saved/schema/season-schema.ts";
import { describeStep } from "./describe-step.ts";
import type { LogEntry } from "./known/log.ts";
import { findNewReplies, type RepliesRead, type RepliesRequest } from "./replies/new-replies.ts";
import { standingSheet } from "./replies/replies-sheet.ts";
import { findTypedDates } from "./replies/typed-dates.ts";
import {
  findCorrectedContacts,
  findLateApplicants,
  findWithdrawals,
  freezeEarlierLateRows,
} from "./news/applicants.ts";
import { findCorrections } from "./news/corrections.ts";
import { letOverdueLapse } from "./news/deadlines.ts";
import { addException, type Exception, undoesReply } from "./news/exceptions.ts";
import { reportLaterEdits } from "./news/later-edits.ts";
import { News } from "./news/news.ts";
import { warnOfOldIds } from "./news/old-ids.ts";
import { findChangedBudget, findProgrammeNews } from "./news/programmes.ts";
import { findNewChoices } from "./news/requests.ts";
import { planAfterOffers, Today } from "./news/today.ts";
import { auditOf, causesIn, eventsIn, type OpenSeason } from "./open-season.ts";

// One step after offers, from the season so far and what is new. It writes nothing, and never regroups anyone.

export interface StepRequest extends RepliesRequest {
  time: string;
  exceptions?: Exception[];
  /** For the offers that it makes, as yyyy-mm-dd. */
  replyBy?: string;
  /** Lets the offers lapse that are past their dates. */
  lapse?: boolean;
  /** For late applicants who are tied, in a round that has no seed. */
  lateSeed?: string;
  needsAnswers?: NeededAnswers;
}

/** A step that is worked out and not yet written. `open.season` has taken it already. */
export interface Step {
  open: OpenSeason;
  /** The inputs as they are now. */
  current: Inputs;
  news: News;
  replies: RepliesRead;
  /** Missing if it changes nothing that anyone is shown. */
  proposal?: Proposal;
  season: SavedSeason;
}

/** Replies come early, since they answer the offers as they stood, but after the addresses that they may come from. */
function gatherNews(news: News, today: Today, request: StepRequest): { replies: RepliesRead; lateSeed?: string } {
  const { exceptions = [], lateSeed: given, lapse, time } = request;
  const { saved } = news.open;
  const lateSeed = seedOf(saved) === undefined ? (saved.season.lateSeed ?? (given && canonicalText(given))) : undefined;

  findCorrectedContacts(news, today);
  for (const exception of exceptions.filter(undoesReply)) addException(news, exception);
  const replies = findNewReplies(news, request);
  const standing = standingSheet(request.book);
  if (standing) findTypedDates(news, standing, replies, time);
  if (lapse) letOverdueLapse(news, time);
  findWithdrawals(news, today);
  findProgrammeNews(news, today);
  findChangedBudget(news, today);
  freezeEarlierLateRows(news, today);
  findLateApplicants(news, today, seedOf(saved) ?? lateSeed);
  for (const exception of exceptions.filter((one) => !undoesReply(one))) addException(news, exception);
  findNewChoices(news, today);
  return { replies, lateSeed };
}

/** Fills the vacancies that the news has left. Returns whether the step passes the audit. */
function settle(news: News, lateSeed: string | undefined): boolean {
  const { open, step: number } = news;
  const causes = causesIn(eventsIn(news.entries));
  const effects = settleStep(open.season, number);
  for (const event of effects) news.note({ event });

  const audit = auditOf(open, lateSeed);
  for (const step of open.steps) audit.record(eventsIn(step.entries), step.number);
  return passesAudit(audit.check({ number, causes, effects }), news.findings);
}

function readToday(open: OpenSeason, request: StepRequest, findings: Findings): Today | undefined {
  const { book, plan, newReplies } = request;
  const withoutNewReplies = { ...book, grids: book.grids.filter(({ sheet }) => sheet !== newReplies?.sheet) };
  const current = readAndReview(withoutNewReplies, planAfterOffers(open, plan), findings, open.words).read.inputs;
  // The frozen inputs are read as they were, so a question that is merely new holds no reply up.
  if (request.needsAnswers === "all") requireAnswers("all", plan.setup, findings);
  if (!current || findings.blocked) return undefined;
  if ((current.placement === undefined) === (open.frozen.placement === undefined))
    return new Today(current, open.register);
  findings.problem("offersSent");
  return undefined;
}

export function workOutStep(open: OpenSeason, request: StepRequest, findings: Findings): Step | undefined {
  const today = readToday(open, request, findings);
  if (!today) return undefined;
  const before = { held: open.season.held(), places: new Map(open.season.places) };
  const news = new News(open, findings);
  findCorrections(news, today, request.plan);
  warnOfOldIds(news, today);
  const added = today.strangers().filter(({ id }) => !news.find(id));
  const isMostlyNew = checkMostlyNew(added.length, today.inputs.roster.applicants.size, findings);
  if (findings.blocked) return undefined;
  const { replies, lateSeed } = gatherNews(news, today, request);
  if (findings.blocked) return undefined;

  reportLaterEdits(open, today, findings);
  if (!settle(news, lateSeed)) return undefined;

  const described = describeStep(news, before, wordsFor(request.language));
  const isShown = described.moves.length + described.places.length + described.programmes.length > 0;
  const season = {
    ...open.saved.season,
    replyTable: replies.replyTable,
    lateSeed,
    lastMoves: described.moves.length > 0 ? firstFewOf(described.moves) : open.saved.season.lastMoves,
    tally: seasonTally({ round: open.round, season: open.season, known: open.register }),
  };
  return {
    open,
    current: today.inputs,
    news,
    replies,
    proposal: isShown ? { ...described, isMostlyNew } : undefined,
    season,
  };
}

/** The step's rows of the log, each with the name of whom it concerns. */
export function entriesToLog({ open, entries, forLog }: News): LogEntry[] {
  return forLog.map((entry, index) => {
    const { event } = entries[index];
    return "id" in event ? { ...entry, name: open.register.labelOf(event.id) } : entry;
  });
}
