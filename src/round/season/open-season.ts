import { isEffect, Season, type SeasonEvent } from "../../engine/offers/season.ts";
import { settleStep } from "../../engine/offers/step.ts";
import type { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import type { RoundResult } from "../../report/round-result.ts";
import { solve, solveUnaudited } from "../pipeline/solve.ts";
import type { Book } from "../saved/book.ts";
import { resultFingerprint } from "../saved/fingerprints.ts";
import { seedOf, type Saved } from "../saved/saved.ts";
import type { SavedSeason } from "../saved/schema/season-schema.ts";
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

/** Applies only the causes, and holds the logged effects to what the rule makes of them. */
function replayStep(season: Season, events: SeasonEvent[], step: number, findings: Findings): void {
  for (const event of events) if (!isEffect(event)) season.apply(event, step);
  const { effects, violations } = settleStep(season, step);
  const isAsLogged = JSON.stringify(effects) === JSON.stringify(events.filter(isEffect));
  if (violations.length > 0 || !isAsLogged) findings.problem("stepDiffers", { step });
}

/** With `replaying`, each step is worked out again instead of being taken from the log. */
export function openSeason(book: Book, findings: Findings, { replaying = false } = {}): OpenSeason | undefined {
  const { saved } = book;
  if (!saved?.season || !saved.last) {
    findings.problem("noOffersYet");
    return undefined;
  }
  const words = wordsFor(saved.last.language);
  const frozen = readFrozenInputs(book, findings);
  const log = readLog(book, findings);
  const solveFirst = replaying ? solve : solveUnaudited;
  const round = frozen && log && solveFirst(frozen, seedOf(saved), findings, words);
  if (!round) return undefined;
  if (resultFingerprint(round) !== saved.last.result) findings.problem("auditFailed", { rules: "first-result" });
  const first = firstOffersOf(frozen, round, findings);
  if (!first) return undefined;

  const season = new Season(first);
  const { firstStep } = saved.season;
  for (let step = firstStep + 1; step <= log.steps.length; step++) {
    const events = eventsIn(log.steps[step - 1]);
    if (replaying) replayStep(season, events, step, findings);
    else for (const event of events) season.apply(event, step);
  }
  const entries = log.steps.slice(firstStep).flat();
  return { saved: { ...saved, season: saved.season }, words, frozen, round, log, entries, season };
}
