import { SeasonAudit } from "../../engine/audit/season.ts";
import { Season } from "../../engine/offers/season.ts";
import { Findings, problemsIn } from "../../intake/findings.ts";
import { wordsFor } from "../../messages/index.ts";
import { seasonSheets, seasonTally } from "../../report/offers.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import { recordSheet } from "../../report/record.ts";
import { HEADER_ROW, MAX_TABLE_ROWS } from "../../report/sheet.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { sourceAfterOffers } from "../papers/paper-sources.ts";
import { nameIn } from "../pipeline/contacts.ts";
import { publicationOf } from "../pipeline/publication.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import type { RunOutput } from "../pipeline/run-output.ts";
import { recordFacts } from "../pipeline/sheets/result-sheets.ts";
import { passesAudit, solve } from "../pipeline/solve.ts";
import type { Request } from "../saved/book.ts";
import { inputFingerprint, isSourceOf } from "../saved/fingerprints.ts";
import type { Publication } from "../saved/publish.ts";
import { seedOf } from "../saved/saved.ts";
import { stageFor } from "../saved/stage.ts";
import { afterSending } from "../saved/transitions.ts";
import { freeze, thaw } from "../season/frozen-inputs.ts";
import { firstOffersOf, readFrozenRegions } from "../season/frozen-round.ts";
import { readLog, withStep } from "../season/log.ts";
import { repliesSheet, withRepliesSetAside } from "../season/replies-sheet.ts";

function send(request: Request & { time: string }, findings: Findings): Publication | undefined {
  const { book, plan, time } = request;
  const stage = stageFor("sendOffers", book.saved, findings);
  if (!stage) return undefined;
  const { saved, last } = stage;
  const words = wordsFor(last.language);
  const { inputs, regions } = readPlan(book, plan, findings);
  if (!inputs || !isSourceOf(inputs, last.source)) {
    findings.problem("recomputeBeforeOffers");
    return undefined;
  }
  const round = solve(inputs, seedOf(saved), findings, words);
  const first = round && firstOffersOf(inputs, round, findings);
  const log = first && readLog(book, findings);
  if (!log) return undefined;

  const { sheet: frozen, ranges } = freeze(regions, words);
  if (frozen.rows.length > MAX_TABLE_ROWS) findings.problem("resultTooLong", { kind: "frozen" });
  const copied = thaw(
    frozen.rows.map((values, index) => ({ row: HEADER_ROW + 1 + index, values })),
    ranges,
  );
  const reread = readFrozenRegions(copied, inputs.setup);
  if (!reread || inputFingerprint(reread) !== last.inputs) findings.problem("auditFailed", { rules: "frozen-inputs" });
  if (!reread || findings.blocked) return undefined;

  const result = { round, season: new Season(first), nameOf: nameIn(inputs) };
  if (!passesAudit(new SeasonAudit(round, result.season).checkFirstOffers(), findings)) return undefined;
  const logged = withStep(log, saved, { time, entries: [{ event: { kind: "sent" } }] }, words);
  const season = {
    firstStep: log.steps.length + 1,
    setup: inputs.setup,
    ranges,
    replyTable: 0,
    tally: seasonTally(result.season),
  };
  const papers = papersToKeep(request);
  const setup = withRepliesSetAside(inputs.setup, book);
  const next = afterSending(stage, { time, setup, season, log: logged.steps, papers });
  const record = recordSheet(round, recordFacts(inputs, { ...last, history: next.history }), words);
  const sent = { saved: { ...next, season }, frozen: reread, round, season: result.season, entries: [] };
  const current = [...seasonSheets(result, words), ...paperSheets(papers, () => sourceAfterOffers(sent), words)];
  const sheets = [...current, logged.sheet, frozen, record];
  return { ...publicationOf(book, sheets, next), replies: repliesSheet(result, words) };
}

/** Freezes a final round. It sends no mail. */
export function sendOffers(request: Request & { time: string }): RunOutput {
  const findings = new Findings();
  const publication = send(request, findings);
  return { findings: problemsIn(findings.list()), publication };
}
