import { settleStep } from "../../engine/offers/step.ts";
import { type FindingCode, Findings, problemsIn } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { wordsFor } from "../../messages/index.ts";
import { seasonSheets, seasonTally } from "../../report/offers.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import { recordSheet } from "../../report/record.ts";
import { HEADER_ROW, MAX_TABLE_ROWS } from "../../report/sheet.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { sourceAfterOffers } from "../papers/paper-sources.ts";
import { publicationOf } from "../pipeline/publication.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import type { RunOutput } from "../pipeline/run-output.ts";
import { recordFacts } from "../pipeline/sheets/result-sheets.ts";
import { passesAudit, solve } from "../pipeline/solve.ts";
import { standingAnnouncement } from "../saved/beacon.ts";
import type { Request } from "../saved/book.ts";
import { inputFingerprint, isSourceOf } from "../saved/fingerprints.ts";
import type { Publication } from "../saved/publish.ts";
import { seedOf } from "../saved/saved.ts";
import { stageFor } from "../saved/stage.ts";
import { afterSending } from "../saved/transitions.ts";
import type { Fact } from "../season/known/facts.ts";
import { freeze, thaw } from "../season/known/frozen-inputs.ts";
import { readFrozenRegions } from "../season/known/frozen-round.ts";
import { forgetFrozenRound } from "../season/known/last-opened.ts";
import { type LogEntry, readLog, withStep } from "../season/known/log.ts";
import { deadlineFrom } from "../season/news/deadlines.ts";
import { auditOf, seasonAtStart, withFirstOffers, seasonResult, type SeasonSoFar } from "../season/open-season.ts";
import { inPlaceOfOld, withSetAside } from "../season/replies/old-sheets.ts";
import { repliesSheet } from "../season/replies/replies-sheet.ts";

const SAID_ON_SENDING: FindingCode[] = ["everyGroupOffered", "replyByPassed", "offeredOnSending", "sentWithoutBeacon"];

export interface OfferTerms {
  /** With no programmes: only the first so many groups are offers, and the rest are reserves. */
  offeredGroups?: number;
  /** As yyyy-mm-dd. */
  replyBy?: string;
}

type SendRequest = Request & OfferTerms & { time: string };

function offeredGroupsIn(
  { offeredGroups: count }: SendRequest,
  { placement, problem, groupNames }: Inputs,
  findings: Findings,
): Fact | undefined {
  const groups = problem.capacities.length;
  if (count === undefined) {
    if (!placement && groups > 1) findings.warning("everyGroupOffered", { groups, last: groupNames[groups - 1] ?? "" });
    return undefined;
  }
  if (placement) findings.problem("offeredGroupsWithProgrammes");
  else if (!Number.isInteger(count) || count < 1 || count > groups) findings.problem("badOfferedGroups", { groups });
  return count < groups ? { kind: "offeredGroups", count } : undefined;
}

/** What a lottery has left of a budget is offered at once. Undefined, with a problem, if the step fails the audit. */
function firstEntries(
  standing: SeasonSoFar,
  said: LogEntry[],
  number: number,
  findings: Findings,
): LogEntry[] | undefined {
  const { season, register } = standing;
  const effects = season.limits ? settleStep(season, number) : [];
  const entries = [...said, ...effects.map((event) => ({ event, name: register.labelOf(event.id) }))];
  for (const entry of entries) register.take(entry, number);
  const ids = effects.flatMap(({ kind, id }) => (kind === "offered" ? id : []));
  if (ids.length > 0) findings.warning("offeredOnSending", { ids });
  return passesAudit(auditOf(standing).check({ number, causes: [], effects }), findings) ? entries : undefined;
}

function send(request: SendRequest, findings: Findings): Publication | undefined {
  const { book, plan, time } = request;
  const stage = stageFor("sendOffers", book.saved, findings);
  if (!stage) return undefined;
  const { saved, last } = stage;
  const announced = standingAnnouncement(saved.history);
  if (announced && seedOf(saved) !== undefined) {
    findings.problem("announcedBeforeOffers", { round: announced.round });
    return undefined;
  }
  const words = wordsFor(last.language);
  const { inputs, regions } = readPlan(book, plan, findings);
  if (!inputs || !isSourceOf(inputs, last.source)) {
    findings.problem("recomputeBeforeOffers");
    return undefined;
  }
  const facts = [
    { kind: "sent" } as const,
    offeredGroupsIn(request, inputs, findings),
    deadlineFrom(request, findings),
  ];
  const said = facts.flatMap((event) => (event ? { event } : []));
  const round = findings.blocked ? undefined : solve(inputs, seedOf(saved), findings, words);
  const log = round && readLog(book, findings);
  if (!log) return undefined;
  forgetFrozenRound();
  const sending = { number: log.steps.length + 1, entries: said };
  const frozenRound = withFirstOffers(inputs, round, sending, findings);
  if (!frozenRound) return undefined;
  const standing = seasonAtStart(frozenRound, sending);

  const { sheet: frozen, ranges } = freeze(regions, words);
  if (frozen.rows.length > MAX_TABLE_ROWS) findings.problem("resultTooLong", { kind: "frozen" });
  const copied = thaw(
    frozen.rows.map((values, index) => ({ row: HEADER_ROW + 1 + index, values })),
    ranges,
  );
  const reread = readFrozenRegions(copied, inputs.setup, last.isFrom1904);
  if (!reread || inputFingerprint(reread) !== last.inputs) findings.problem("auditFailed", { rules: "frozen-inputs" });
  if (!reread || findings.blocked) return undefined;

  const result = seasonResult(standing);
  const entries = firstEntries(standing, said, sending.number, findings);
  if (!entries) return undefined;
  if (announced) findings.warning("sentWithoutBeacon", { round: announced.round });
  const logged = withStep(log, saved, { time, entries }, words);
  const season = {
    firstStep: log.steps.length + 1,
    setup: inputs.setup,
    ranges,
    replyTable: 0,
    tally: seasonTally(result),
  };
  const papers = papersToKeep(request);
  const { setup } = inputs;
  const { sheet: newRepliesSheet, old } = inPlaceOfOld(repliesSheet(standing, words), book, time);
  const next = withSetAside(afterSending(stage, { time, setup, season, log: logged.steps, papers }), old);
  const record = recordSheet(round, recordFacts(inputs, { ...last, history: next.history }), words);
  const sent = {
    ...standing,
    saved: { ...next, season },
    frozen: reread,
    steps: [{ number: season.firstStep, entries }],
  };
  const current = [...seasonSheets(result, words), ...paperSheets(papers, () => sourceAfterOffers(sent), words)];
  const sheets = [...current, logged.sheet, frozen, record];
  return { ...publicationOf(book, sheets, next), newRepliesSheet };
}

/** Freezes a final round. It sends no mail. */
export function sendOffers(request: SendRequest): RunOutput {
  const findings = new Findings();
  const publication = send(request, findings);
  // What reading and solving have to say was said by the run.
  const ofSending = findings
    .list()
    .filter(({ severity, code }) => severity === "problem" || SAID_ON_SENDING.includes(code));
  return { findings: findings.blocked ? problemsIn(ofSending) : ofSending, publication };
}
