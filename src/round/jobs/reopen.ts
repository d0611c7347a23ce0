import { sha256Hex } from "../../common/sha256.ts";
import { Findings } from "../../intake/findings.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import { sameName } from "../../intake/values/spellings.ts";
import { type Words, wordsFor } from "../../messages/index.ts";
import { missedGroup, type RoundResult } from "../../report/round-result.ts";
import { NOTHING_SINCE, offerName } from "../../report/season-facts.ts";
import { SHEET_KINDS } from "../../report/sheet.ts";
import { papersOfRun } from "../papers/kept-papers.ts";
import { warnIfNextRound } from "../pipeline/mostly-new.ts";
import type { Proposal } from "../pipeline/proposal.ts";
import { keepingCopies } from "../pipeline/publication.ts";
import { goingAhead, type GoAhead, type RunOutput } from "../pipeline/run-output.ts";
import { reportRun, solveRun, type RunRequest, type SolvedRun } from "../pipeline/run.ts";
import { withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import { changesSince } from "../pipeline/sheets/changes.ts";
import type { Move } from "../saved/schema/changes-schema.ts";
import { stageFor } from "../saved/stage.ts";
import { afterReopening } from "../saved/transitions.ts";
import { withStep } from "../season/known/log.ts";
import { checkReason } from "../season/news/exceptions.ts";
import { refuseOldIds } from "../season/news/old-ids.ts";
import { openSeason, type OpenSeason } from "../season/open-season.ts";
import { withSetAside } from "../season/replies/old-sheets.ts";
import { standingSheet } from "../season/replies/replies-sheet.ts";

export interface ReopenRequest extends RunRequest {
  reason: string;
}

function offerIn(round: RoundResult, id: string): string | undefined {
  if (round.placement) return round.placement.settled?.programmeOf(id);
  const group = round.result.group(id);
  return group === undefined || group === missedGroup(round) ? undefined : String(group);
}

/** Everyone whose offer a fresh run would not give her again, then those who gave up an offer and would get a place. */
function changesOnReopening(
  { season, register, round: first }: OpenSeason,
  { inputs, round }: SolvedRun,
  words: Words,
): Proposal {
  const losses: Move[] = [];
  const returns: Move[] = [];
  for (const { id: key, offer, settled, declinedOffer } of season.participants.values()) {
    const id = register.idOf(key);
    const entry = entriesOf(inputs.roster, id)?.at(0);
    const again = entry && offerIn(round, entry.id);
    const before = offer && offerName(first, register, offer, words);
    const after = again && offerName(round, NOTHING_SINCE, again, words);
    const move = { id, name: register.labelOf(key), before, after };
    if (before !== undefined && !sameName(before, after ?? "")) losses.push(move);
    else if (after !== undefined && (settled === "declined" || settled === "lapsed"))
      returns.push({ ...move, because: settled });
    else if (after !== undefined && before === undefined && declinedOffer !== undefined)
      returns.push({ ...move, because: "stillWaiting" });
  }
  const key = sha256Hex(JSON.stringify([losses, returns]));
  return { moves: losses, returns, places: [], programmes: [], over: [], makesOffers: false, isMostlyNew: false, key };
}

function publishReopening(open: OpenSeason, run: SolvedRun, request: ReopenRequest, findings: Findings): RunOutput {
  const { book, plan, time, reason } = request;
  const shown = withoutSampleRound(book, plan);
  const changes = changesSince(shown, run.round);
  warnIfNextRound(run, changes, { ...request, book: shown }, findings);
  const logged = withStep(
    open.log,
    open.saved,
    { time, entries: [{ event: { kind: "reopened", reason } }] },
    open.words,
  );
  const papers = papersOfRun(run, request, findings);
  const output = reportRun({ ...run, changes, papers, logged }, request, findings);
  const published = open.saved.log?.at(-1)?.time ?? time;
  // Log keeps its rows, so it needs no copy.
  return { ...output, publication: output.publication && keepingCopies(output.publication, book, published, ["log"]) };
}

/** Sets the offers aside and runs the round again, for a real mistake. The draw stands. */
export function reopenRound(request: ReopenRequest): RunOutput {
  const findings = new Findings();
  const reason = checkReason(request.reason, findings);
  const stage = stageFor("stepOrReopen", request.book.saved, findings);
  const open = stage && openSeason(request.book, stage, findings);
  if (!stage || !open) return { findings: findings.list() };

  const reopened = (asked: ReopenRequest): ReopenRequest => {
    const saved = withSetAside(afterReopening(stage, asked.time, reason), [standingSheet(asked.book)]);
    const book = { ...asked.book, saved };
    return { ...asked, book, reason, printed: undefined };
  };
  const { run } = solveRun(reopened(request), findings);
  refuseOldIds(open.register, findings);
  if (!run || findings.blocked) return { findings: findings.list() };

  const finish = (goAhead: GoAhead): RunOutput =>
    publishReopening(open, run, reopened(goingAhead(request, goAhead)), findings);
  return {
    findings: [],
    proposal: changesOnReopening(open, run, wordsFor(request.language)),
    remainder: { reads: SHEET_KINDS, finish },
  };
}
