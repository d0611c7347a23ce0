import { sha256Hex } from "../../common/sha256.ts";
import { isEffect } from "../../engine/offers/season.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { requireAnswers, type NeededAnswers } from "../../intake/review/policy.ts";
import { ODD_RESULTS } from "../../intake/setup.ts";
import { seasonTally } from "../../report/offers.ts";
import { nameIn } from "../pipeline/contacts.ts";
import { checkMostlyNew } from "../pipeline/mostly-new.ts";
import type { Move, Proposal } from "../pipeline/proposal.ts";
import { readAndReview } from "../pipeline/read-plan.ts";
import type { Request } from "../saved/book.ts";
import { seedOf } from "../saved/saved.ts";
import type { SavedSeason } from "../saved/schema/season-schema.ts";
import { addException, type Exception } from "./exceptions.ts";
import { reportLaterEdits } from "./later-edits.ts";
import type { LogEntry } from "./log.ts";
import { findNewReplies } from "./new-replies.ts";
import { News } from "./news.ts";
import type { OpenSeason } from "./open-season.ts";
import { findChangedPlaces, findLateApplicants, findNewChoices, findWithdrawals } from "./roster-news.ts";
import { settleNews } from "./settle-news.ts";

// One step after offers, from the season so far and what is new. It writes nothing, and never regroups anyone.

export interface StepRequest extends Request {
  exceptions?: Exception[];
  /** For late applicants who are tied, in a round that has no seed. */
  lateSeed?: string;
  /** The sheet that takes the place of the last replies. */
  newReplies?: string;
  needsAnswers?: NeededAnswers;
}

/** A step that is worked out and not yet written. `open.season` has taken it already. */
export interface Step {
  open: OpenSeason;
  /** The inputs as they are now. */
  current: Inputs;
  entries: LogEntry[];
  proposal: Proposal;
  season: SavedSeason;
}

/** The standing sheet is read even when another takes its place, so that nothing typed there is lost. */
function gatherReplies(news: News, { book, newReplies }: StepRequest): number {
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
function gatherNews(news: News, current: Inputs, request: StepRequest): Pick<SavedSeason, "replyTable" | "lateSeed"> {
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

export function workOutStep(open: OpenSeason, request: StepRequest, findings: Findings): Step | undefined {
  const { book, plan, newReplies } = request;
  const withoutNewReplies = { ...book, grids: book.grids.filter(({ sheet }) => sheet !== newReplies) };
  // The groups are frozen, so what the settings would make of today's roster is no question.
  const setup = { ...plan.setup, meant: [...ODD_RESULTS] };
  const current = readAndReview(withoutNewReplies, { ...plan, setup }, findings, open.words).read.inputs;
  // The frozen inputs are read as they were, so a question that is merely new holds no reply up.
  if (request.needsAnswers === "all") requireAnswers("all", plan.setup, findings);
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
