import { canonicalText } from "../../engine/ticket.ts";
import type { Findings } from "../../intake/findings.ts";
import { MAX_NAME_LENGTH } from "../../intake/limits.ts";
import type { HistoryEvent } from "../../report/record.ts";

// A round's draws, and each change of its inputs after the first. Entries are only ever added.

export interface DrawRequest {
  seed: string;
  /** Needed for every draw but the first. */
  reason: string;
}

export function checkDraw({ seed, reason }: DrawRequest, drawnBefore: boolean, findings: Findings): void {
  if (canonicalText(seed) === undefined) findings.problem("badSeed");
  if (Math.max(seed.length, reason.length) > MAX_NAME_LENGTH)
    findings.problem("textTooLong", { limit: MAX_NAME_LENGTH });
  if (drawnBefore && reason.trim() === "") findings.problem("reasonNeeded");
}

/** The history after a run at `time`, on inputs with the given fingerprint. */
export function historyAfter(
  before: HistoryEvent[],
  { time, inputs, draw }: { time: string; inputs: string; draw?: DrawRequest },
): HistoryEvent[] {
  const history = [...before];
  const latest = before.at(-1);
  const isDrawn = before.some(({ event }) => event === "draw");
  if (isDrawn && latest?.inputs !== inputs) history.push({ event: "edit", time, inputs });
  if (draw) history.push({ event: "draw", time, inputs, seed: canonicalText(draw.seed)!, reason: draw.reason.trim() });
  return history;
}
