import { sha256Hex } from "../../common/sha256.ts";
import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import { fold } from "../../intake/values/spellings.ts";
import { missedGroup, type RoundResult } from "../../report/round-result.ts";
import { SHEET_KINDS } from "../../report/sheet.ts";
import { papersOfRun } from "../papers/kept-papers.ts";
import { nameIn } from "../pipeline/contacts.ts";
import { warnIfNextRound } from "../pipeline/mostly-new.ts";
import type { Proposal } from "../pipeline/proposal.ts";
import { goingAhead, type GoAhead, type RunOutput } from "../pipeline/run-output.ts";
import { reportRun, solveRun, type RunRequest, type SolvedRun } from "../pipeline/run.ts";
import { withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import { changesSince } from "../pipeline/sheets/changes.ts";
import { stageFor } from "../saved/stage.ts";
import { afterReopening } from "../saved/transitions.ts";
import { checkReason } from "../season/exceptions.ts";
import { withStep } from "../season/log.ts";
import { openSeason, type OpenSeason } from "../season/open-season.ts";

export interface ReopenRequest extends RunRequest {
  reason: string;
}

function offerIn(round: RoundResult, id: string): string | undefined {
  if (round.placement) return round.placement.settled?.programmeOf(id);
  const group = round.result.group(id);
  return group === undefined || group === missedGroup(round) ? undefined : String(group);
}

/** Everyone whose offer a fresh run would not give her again. */
function losses({ season, frozen }: OpenSeason, inputs: Inputs, round: RoundResult): Proposal {
  const nameOf = nameIn(frozen, inputs);
  const moves = Array.from(season.held()).flatMap(([id, before]) => {
    const entry = entriesOf(inputs.roster, id)?.at(0);
    const after = entry && offerIn(round, entry.id);
    return fold(after ?? "") === fold(before) ? [] : { id, name: nameOf(id), before, after };
  });
  return { moves, places: [], isMostlyNew: false, key: sha256Hex(JSON.stringify(moves)) };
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
  return reportRun({ ...run, changes, papers, logged }, request, findings);
}

/** Sets the offers aside and runs the round again, for a real mistake. The draw stands. */
export function reopenRound(request: ReopenRequest): RunOutput {
  const findings = new Findings();
  const reason = checkReason(request.reason, findings);
  const stage = stageFor("stepOrReopen", request.book.saved, findings);
  const open = stage && openSeason(request.book, stage, findings);
  if (!stage || !open) return { findings: findings.list() };

  const reopened = (asked: ReopenRequest): ReopenRequest => {
    const book = { ...asked.book, saved: afterReopening(stage, asked.time, reason) };
    return { ...asked, book, reason, printed: undefined };
  };
  const { run } = solveRun(reopened(request), findings);
  if (!run) return { findings: findings.list() };

  const finish = (goAhead: GoAhead): RunOutput =>
    publishReopening(open, run, reopened(goingAhead(request, goAhead)), findings);
  return { findings: [], proposal: losses(open, run.inputs, run.round), remainder: { reads: SHEET_KINDS, finish } };
}
