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
import { Mismatch, type Probe } from "./probe.ts";
import * as resultSheets from "./result-sheets.ts";
import { round, worker } from "./round.ts";

type Probes = Partial<Record<ProbeName, Probe>>;

export const PROBES = {
  text: cells.text,
  formats: cells.formats,
  merges: cells.merges,
  strikes: cells.strikes,
  display: cells.display,
  protection: cells.protection,
  table: resultSheets.table,
  sparedRows: resultSheets.sparedRows,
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

/** In English, for a bug report. */
function reasonFor(error: unknown): string {
  if (error instanceof Mismatch) return error.message;
  const [finding] = describeFailure(error)[0].items;
  const { report } = finding;
  const text = sentenceOf(finding, wordsFor("en"));
  return report?.replaceAll("\n", "; ") ?? text;
}

async function failureOf(attempt: () => Promise<void>): Promise<string | undefined> {
  try {
    await attempt();
    return undefined;
  } catch (error) {
    return reasonFor(error);
  }
}

/** Undefined, with nothing touched, unless the workbook is blank. */
export async function selfCheck(
  workbook: Workbook,
  onProgress: OnProgress,
  probes: Probes = PROBES,
): Promise<ProbeResult[] | undefined> {
  const usersSheets = await blankSheets();
  if (!usersSheets) return undefined;
  const deadline = Date.now() + PATIENCE.inAll;
  const entries = Object.entries(probes) as [ProbeName, Probe][];
  const results: ProbeResult[] = [];
  let leftOver: string | undefined;
  for (const [name, probe] of entries) {
    onProgress(results.length / entries.length);
    const patience = Math.max(PATIENCE.least, Math.min(PATIENCE.most, deadline - Date.now()));
    const failure = await failureOf(() => inExcel((context) => probe({ workbook, context, patience })));
    results.push({ probe: name, failure });
    leftOver = await failureOf(() => cleanUp(usersSheets));
  }
  return [...results, { probe: "cleanUp", failure: leftOver }];
}
