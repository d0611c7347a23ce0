import { Findings } from "../../intake/findings.ts";
import { SHEET_KINDS } from "../../report/sheet.ts";
import { papersOfRun } from "../papers/kept-papers.ts";
import { warnIfNextRound } from "../pipeline/mostly-new.ts";
import { goingAhead, type RunOutput } from "../pipeline/run-output.ts";
import { reportRun, solveRun, type RunRequest } from "../pipeline/run.ts";
import { withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import { changesSince } from "../pipeline/sheets/changes.ts";
import { warnOfRetiredSheets } from "../saved/sheets/retired-sheets.ts";

/** From grids to finished sheets. It stops first if the roster looks like the next round's. */
export function runRound(request: RunRequest): RunOutput {
  const findings = new Findings();
  const { run, account } = solveRun(request, findings);
  warnOfRetiredSheets(request, findings);
  if (!run) return { findings: findings.list(), account };

  const book = withoutSampleRound(request.book, request.plan);
  const changes = request.trialSeed === undefined ? changesSince(book, run.round) : undefined;
  const report = (asked: RunRequest): RunOutput =>
    reportRun({ ...run, changes, papers: papersOfRun(run, asked, findings) }, asked, findings);
  if (!warnIfNextRound(run, changes, { ...request, book }, findings)) return report(request);

  return {
    findings: findings.list(),
    proposal: {
      moves: [],
      places: [],
      programmes: [],
      over: [],
      makesOffers: false,
      isMostlyNew: true,
      key: run.fingerprint(),
    },
    remainder: { reads: SHEET_KINDS, finish: (goAhead) => report(goingAhead(request, goAhead)) },
  };
}
