import { SeasonAudit } from "../../engine/audit/season.ts";
import { isEffect, Season, type Cause, type SeasonEvent } from "../../engine/offers/season.ts";
import { settleStep } from "../../engine/offers/step.ts";
import type { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { RoundResult } from "../../report/round-result.ts";
import { passesAudit, solve, solveUnaudited } from "../pipeline/solve.ts";
import type { Book } from "../saved/book.ts";
import { resultFingerprint } from "../saved/fingerprints.ts";
import { seedOf, type Saved } from "../saved/saved.ts";
import type { SavedSeason } from "../saved/schema/season-schema.ts";
import type { StageAt } from "../saved/stage.ts";
import { firstOffersOf, readFrozenInputs } from "./frozen-round.ts";
import { readLog, type Log, type LogEntry } from "./log.ts";

// Where a season stands: its first offers, worked out from the frozen inputs, and then every step of its log.

export interface OpenSeason {
  saved: Saved & { season: SavedSeason };
  /** Of the sheets, which stay in the language of the first result. */
  words: Words;
  frozen: Inputs;
  round: RoundResult;
  log: Log;
  /** This season's entries, without those from before the round was reopened. */
  entries: LogEntry[];
  season: Season;
}

export function eventsIn(entries: LogEntry[]): SeasonEvent[] {
  return entries.flatMap(({ event }) => (event.kind === "sent" || event.kind === "reopened" ? [] : event));
}

export function causesIn(events: SeasonEvent[]): Cause[] {
  return events.filter((event) => !isEffect(event));
}

interface LoggedStep {
  number: number;
  events: SeasonEvent[];
}

/** This season's steps after the one that sent the offers. */
export function stepsOf(log: Log, { firstStep }: SavedSeason): LoggedStep[] {
  return log.steps
    .slice(firstStep)
    .map((entries, index) => ({ number: firstStep + index + 1, events: eventsIn(entries) }));
}

/** Applies only the causes, and holds each step's logged effects to what the rule makes of them, and to the audit. */
function replay(round: RoundResult, season: Season, steps: LoggedStep[], findings: Findings): void {
  const audit = new SeasonAudit(round, season);
  passesAudit(audit.checkFirstOffers(), findings);
  for (const { number, events } of steps) {
    const causes = causesIn(events);
    for (const cause of causes) season.apply(cause, number);
    const effects = settleStep(season, number);
    const faults = audit.check({ number, causes, effects });
    const isAsLogged = JSON.stringify(effects) === JSON.stringify(events.filter(isEffect));
    if (faults.length > 0 || !isAsLogged) findings.problem("stepDiffers", { step: number });
  }
}

function applyAsLogged(season: Season, steps: LoggedStep[]): void {
  for (const { number, events } of steps) {
    for (const event of events) season.apply(event, number);
  }
}

/** With `replaying`, each step is worked out again instead of being taken from the log. */
export function openSeason(
  book: Book,
  { saved, last, season: stored }: StageAt<"offersSent">,
  findings: Findings,
  { replaying = false } = {},
): OpenSeason | undefined {
  const words = wordsFor(last.language);
  const frozen = readFrozenInputs(book, findings);
  const log = readLog(book, findings);
  const solveFirst = replaying ? solve : solveUnaudited;
  const round = frozen && log && solveFirst(frozen, seedOf(saved), findings, words);
  if (!round) return undefined;
  if (resultFingerprint(round) !== last.result) findings.problem("auditFailed", { rules: "first-result" });
  const first = firstOffersOf(frozen, round, findings);
  if (!first) return undefined;

  const season = new Season(first);
  const steps = stepsOf(log, stored);
  if (replaying) replay(round, season, steps, findings);
  else applyAsLogged(season, steps);
  const entries = log.steps.slice(stored.firstStep).flat();
  return { saved: { ...saved, season: stored }, words, frozen, round, log, entries, season };
}
