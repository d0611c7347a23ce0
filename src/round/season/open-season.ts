import { SeasonAudit } from "../../engine/audit/offers/season.ts";
import { isEffect, Season, type Cause, type SeasonEvent } from "../../engine/offers/season.ts";
import { settleStep } from "../../engine/offers/step.ts";
import type { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { SeasonResult } from "../../report/offers.ts";
import type { RoundResult } from "../../report/round-result.ts";
import { solve, solveUnaudited } from "../pipeline/solve.ts";
import type { Book } from "../saved/book.ts";
import { resultFingerprint } from "../saved/fingerprints.ts";
import { seedOf, type Saved } from "../saved/saved.ts";
import type { SavedSeason } from "../saved/schema/season-schema.ts";
import type { StageAt } from "../saved/stage.ts";
import { isFact, named, type Naming } from "./known/facts.ts";
import { firstOffersOf, readFrozenInputs } from "./known/frozen-round.ts";
import { type FrozenRound, keepFrozenRound, recallFrozenRound } from "./known/last-opened.ts";
import { type Log, type LogEntry, readLog } from "./known/log.ts";
import { Register } from "./known/register.ts";

// Where a season stands: its first offers, worked out from the frozen inputs, and then every step of its log.

export interface OpenSeason {
  saved: Saved & { season: SavedSeason };
  /** Of the sheets, which stay in the language of the first result. */
  words: Words;
  frozen: Inputs;
  round: RoundResult;
  log: Log;
  /** This season's steps, from the one that sent the offers. Here and in `season`, everything goes by the register's keys. */
  steps: LoggedStep[];
  entries: LogEntry[];
  season: Season;
  register: Register;
}

export interface LoggedStep {
  number: number;
  entries: LogEntry[];
}

export type SeasonSoFar = Pick<OpenSeason, "round" | "season" | "register">;

export function eventsIn(entries: LogEntry[]): SeasonEvent[] {
  return entries.flatMap(({ event }) => (isFact(event) ? [] : event));
}

export function causesIn(events: SeasonEvent[]): Cause[] {
  return events.filter((event) => !isEffect(event));
}

export function auditOf({ round, season, register }: SeasonSoFar, lateSeed?: string): SeasonAudit {
  return new SeasonAudit(round, season, { applicants: register, lateSeed, offeredGroups: register.offeredGroups });
}

function offeredGroupsIn({ entries }: LoggedStep): number | undefined {
  return entries.flatMap(({ event }) => (event.kind === "offeredGroups" ? event.count : [])).at(0);
}

/** Undefined, with a problem, while the queue is not settled. */
export function withFirstOffers(
  frozen: Inputs,
  round: RoundResult,
  sending: LoggedStep,
  findings: Findings,
): FrozenRound | undefined {
  const first = firstOffersOf(frozen, round, findings, offeredGroupsIn(sending));
  return first && { frozen, round, first };
}

/** The season at its first result, before the step that sends the offers. */
export function seasonAtStart({ frozen, round, first }: FrozenRound, sending: LoggedStep): SeasonSoFar {
  const register = new Register(frozen, first, sending.number, offeredGroupsIn(sending));
  return { round, season: new Season(first), register };
}

/** Has the register take a step in. Each entry is turned to keys after those before it, which may correct a name. */
function registered(register: Register, logged: LogEntry[], number: number): LoggedStep {
  const toKeys: Naming = { id: (id) => register.ids.keyOf(id), programme: (name) => register.programmes.keyOf(name) };
  const entries: LogEntry[] = [];
  for (const entry of logged) {
    const keyed = { ...entry, event: named(entry.event, toKeys) };
    register.take(keyed, number);
    entries.push(keyed);
  }
  return { number, entries };
}

/** Applies only the causes, and holds the logged effects to what the rule makes of them, and to the audit. */
function replay(season: Season, audit: SeasonAudit, { number, entries }: LoggedStep, findings: Findings): void {
  const events = eventsIn(entries);
  const causes = causesIn(events);
  for (const cause of causes) season.apply(cause, number);
  const effects = settleStep(season, number);
  const faults = audit.check({ number, causes, effects });
  const isAsLogged = JSON.stringify(effects) === JSON.stringify(events.filter(isEffect));
  if (faults.length > 0 || !isAsLogged) findings.problem("stepDiffers", { step: number });
}

/** With `replaying`, nothing is recalled, and each step is worked out again instead of being taken from the log. */
export function openSeason(
  book: Book,
  stage: StageAt<"offersSent">,
  findings: Findings,
  { replaying = false } = {},
): OpenSeason | undefined {
  const { saved, last, season: stored } = stage;
  const { firstStep, lateSeed } = stored;
  const words = wordsFor(last.language);
  const recalled = replaying ? undefined : recallFrozenRound(book, stage);
  const frozen = recalled?.frozen ?? readFrozenInputs(book, findings);
  const log = readLog(book, findings);
  if (!frozen || !log) return undefined;
  const sending = { number: firstStep, entries: log.steps[firstStep - 1] };

  const solveAgain = (): FrozenRound | undefined => {
    const round = (replaying ? solve : solveUnaudited)(frozen, seedOf(saved), findings, words);
    if (!round) return undefined;
    if (resultFingerprint(round) !== last.result) findings.problem("auditFailed", { rules: "first-result" });
    return withFirstOffers(frozen, round, sending, findings);
  };
  const frozenRound = recalled ?? solveAgain();
  if (!frozenRound) return undefined;
  if (!findings.blocked) keepFrozenRound(book, stage, frozenRound);
  const standing = seasonAtStart(frozenRound, sending);
  const audit = replaying ? auditOf(standing, lateSeed) : undefined;

  const steps: LoggedStep[] = [];
  for (const [index, logged] of log.steps.slice(firstStep - 1).entries()) {
    const step = registered(standing.register, logged, firstStep + index);
    if (audit) replay(standing.season, audit, step, findings);
    else for (const event of eventsIn(step.entries)) standing.season.apply(event, step.number);
    steps.push(step);
  }
  const entries = steps.flatMap((step) => step.entries);
  return { ...standing, saved: { ...saved, season: stored }, words, frozen, log, steps, entries };
}

export function seasonResult({ round, season, register }: SeasonSoFar): SeasonResult {
  return { round, season, known: register, nameOf: register.labelOf };
}
