// "Check this Excel": tries each thing that we assume of Excel and that needs no hands.

import { sentenceOf } from "../../intake/wording.ts";
import { wordsFor } from "../../messages/index.ts";
import type { ProbeName } from "../../messages/self-check.ts";
import { describeFailure } from "../../round/workbook/refusals.ts";
import type { OnProgress, ProbeResult, Workbook } from "../../round/workbook/workbook.ts";
import { inExcel } from "../in-excel.ts";
import * as cells from "./cells.ts";
import { blankSheets, cleanUp } from "./clean-up.ts";
import * as events from "./events.ts";
import * as functions from "./functions.ts";
import * as memory from "./memory.ts";
import * as ownCells from "./own-cells.ts";
import { Mismatch, type Probe } from "./probe.ts";
import * as resultSheets from "./result-sheets.ts";
import { round, worker } from "./round.ts";
import { OutOfTime, withinTime } from "./time-limit.ts";

type Probes = Partial<Record<ProbeName, Probe>>;

export const PROBES = {
  text: cells.text,
  formats: cells.formats,
  calendar: cells.calendar,
  merges: cells.merges,
  strikes: cells.strikes,
  display: cells.display,
  twoRules: cells.twoRules,
  protection: cells.protection,
  table: resultSheets.table,
  sparedRows: resultSheets.sparedRows,
  ownFormulas: ownCells.ownFormulas,
  ownExtras: ownCells.ownExtras,
  remarks: ownCells.remarks,
  chart: resultSheets.chart,
  tab: resultSheets.tab,
  printing: resultSheets.printing,
  dropDown: resultSheets.dropDown,
  names: memory.names,
  copy: memory.copy,
  storedPart: memory.storedPart,
  changeEvent: events.changeEvent,
  recalculation: events.recalculation,
  spill: functions.spill,
  blanks: functions.blanks,
  errors: functions.errors,
  liveSheet: functions.liveSheet,
  manyCells: functions.manyCells,
  worker,
  round,
} satisfies Record<Exclude<ProbeName, "cleanUp">, Probe>;

/** In milliseconds. Events are reported to come ten seconds late, but the whole check should end within a minute. */
const PATIENCE = { most: 11_000, least: 4000, inAll: 25_000 };
/** In milliseconds, for each probe. Excel is reported to leave some calls unanswered for ever. */
const TIME_LIMIT = 60_000;

/** In English, for a bug report. */
function reasonFor(error: unknown): string {
  if (error instanceof Mismatch) return error.message;
  const [finding] = describeFailure(error)[0].items;
  const { report } = finding;
  const text = sentenceOf(finding, wordsFor("en"));
  return report?.replaceAll("\n", "; ") ?? text;
}

interface Outcome {
  failure?: string;
  isOutOfTime?: boolean;
}

async function outcomeOf(attempt: Promise<void>, timeLimit: number): Promise<Outcome> {
  try {
    await withinTime(timeLimit, attempt);
    return {};
  } catch (error) {
    return { failure: reasonFor(error), isOutOfTime: error instanceof OutOfTime };
  }
}

/** Undefined, with nothing touched, unless the workbook is blank. */
export async function selfCheck(
  workbook: Workbook,
  onProgress: OnProgress,
  probes: Probes = PROBES,
  timeLimit = TIME_LIMIT,
): Promise<ProbeResult[] | undefined> {
  const usersSheets = await withinTime(timeLimit, blankSheets());
  if (!usersSheets) return undefined;
  const deadline = Date.now() + PATIENCE.inAll;
  const entries = Object.entries(probes) as [ProbeName, Probe][];
  const results: ProbeResult[] = [];
  let cleaning: Outcome = {};
  for (const [name, probe] of entries) {
    // Each of the rest would only wait out its own limit.
    if (cleaning.isOutOfTime) {
      results.push({ probe: name, failure: "not tried, since Excel had stopped answering" });
      continue;
    }
    onProgress(results.length / entries.length);
    const patience = Math.max(PATIENCE.least, Math.min(PATIENCE.most, deadline - Date.now()));
    const attempt = inExcel((context) => probe({ workbook, context, patience }));
    results.push({ probe: name, failure: (await outcomeOf(attempt, timeLimit)).failure });
    cleaning = await outcomeOf(cleanUp(usersSheets), timeLimit);
  }
  return [...results, { probe: "cleanUp", failure: cleaning.failure }];
}
