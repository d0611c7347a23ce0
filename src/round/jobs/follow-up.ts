import { Findings } from "../../intake/findings.ts";
import { seasonSheets } from "../../report/offers.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import { recordSheet } from "../../report/record.ts";
import { PAPER_KINDS, type SheetKind } from "../../report/sheet.ts";
import { warnOfPapers } from "../papers/paper-warnings.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { seasonContacts, sourceAfterOffers } from "../papers/paper-sources.ts";
import { publicationOf } from "../pipeline/publication.ts";
import { goingAhead, type GoAhead, type RunOutput } from "../pipeline/run-output.ts";
import { withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import { recordFacts } from "../pipeline/sheets/result-sheets.ts";
import { checkSeed } from "../saved/history.ts";
import type { Publication } from "../saved/publish.ts";
import { seedOf } from "../saved/saved.ts";
import { warnOfUnseen } from "../saved/seeds.ts";
import { warnOfRetiredSheets } from "../saved/sheets/retired-sheets.ts";
import { stageFor, type StageAt } from "../saved/stage.ts";
import { afterStep } from "../saved/transitions.ts";
import { withStep } from "../season/known/log.ts";
import { deadlineFrom } from "../season/news/deadlines.ts";
import { openSeason, type OpenSeason, seasonResult } from "../season/open-season.ts";
import { withSetAside } from "../season/replies/old-sheets.ts";
import { repliesSheet, standingSheet } from "../season/replies/replies-sheet.ts";
import { entriesAfterStep } from "../season/replies/sheet-editor.ts";
import { entriesToLog, type Step, type StepRequest, workOutStep } from "../season/step.ts";

const WRITTEN_BY_A_STEP: SheetKind[] = ["offers", "programmes", "waiting", "log", ...PAPER_KINDS];

function publishStep(
  stage: StageAt<"offersSent">,
  { open, current, news, replies, season }: Step,
  request: StepRequest,
): Publication {
  const { book, plan, time, newReplies } = request;
  const { saved, words } = open;
  const entries = entriesToLog(news);
  const result = seasonResult(open);
  const standing = standingSheet(book);
  const otherSheet = book.grids.find((grid) => grid.sheet === newReplies?.sheet && grid !== standing);
  // A step with nothing in it is not logged. The log is still written, in case a failed run left rows on it.
  const logged = withStep(open.log, saved, { time, entries }, words);
  const log = entries.length > 0 ? logged.steps : saved.log;
  const papers = papersToKeep(request);
  const next = withSetAside(afterStep(stage, plan, { season, log, papers }), [otherSheet]);
  const steps = [...open.steps, { number: news.step, entries: news.entries }];
  const after = { ...open, saved: { ...next, season }, steps };
  const sheets = [
    ...seasonSheets(result, words),
    logged.sheet,
    ...(saved.notYetOnRecord
      ? [recordSheet(open.round, recordFacts(open.frozen, { ...stage.last, history: next.history }), words)]
      : []),
    ...paperSheets(papers, () => sourceAfterOffers(after, current), words),
  ];
  const publication = publicationOf(book, sheets, next);
  return standing
    ? { ...publication, replyEntries: entriesAfterStep(news, standing, replies) }
    : { ...publication, newRepliesSheet: repliesSheet(open, words) };
}

/** The season so far, unless a problem forbids a step. */
export function openForStep(
  request: StepRequest,
  findings: Findings,
): { stage?: StageAt<"offersSent">; open?: OpenSeason } {
  const { book, plan, lateSeed } = request;
  const stage = stageFor("stepOrReopen", withoutSampleRound(book, plan).saved, findings);
  const standingSeed = seedOf(stage?.saved) ?? stage?.season.lateSeed;
  if (standingSeed !== undefined) warnOfUnseen(standingSeed, findings);
  else if (lateSeed !== undefined) checkSeed({ seed: lateSeed, reason: "" }, findings);
  warnOfRetiredSheets(request, findings, request.newReplies?.sheet);
  return { stage, open: stage && !findings.blocked ? openSeason(book, stage, findings) : undefined };
}

/** One step after offers: finds what is new, and fills the vacancies. */
export function followUpRound(request: StepRequest): RunOutput {
  const findings = new Findings();
  const { stage, open } = openForStep(request, findings);
  const step = open && workOutStep(open, request, findings);
  if (open && !step) findings.markAllAsOfInputs();
  if (!stage || !step) return { findings: findings.list() };

  const finish = (goAhead: GoAhead): RunOutput => {
    const asked = { ...goingAhead(request, goAhead), replyBy: goAhead.replyBy };
    const deadline = deadlineFrom(asked, findings);
    if (findings.blocked) return { findings: findings.list() };
    if (deadline && step.proposal?.makesOffers) step.news.add(deadline);
    else if (deadline) findings.note("replyByUnused");
    const { nameOf } = seasonContacts(step.open, step.current);
    warnOfPapers(request.papers, { round: step.open.round, wording: request.plan.setup.letters, nameOf }, findings);
    return { findings: findings.list(), publication: publishStep(stage, step, asked) };
  };
  const { proposal } = step;
  const reads: SheetKind[] = stage.saved.notYetOnRecord ? [...WRITTEN_BY_A_STEP, "record"] : WRITTEN_BY_A_STEP;
  return { findings: findings.list(), proposal, remainder: { reads, finish } };
}
