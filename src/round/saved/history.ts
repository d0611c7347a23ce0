import { canonicalText } from "../../engine/ticket.ts";
import type { Findings } from "../../intake/findings.ts";
import { MAX_NAME_LENGTH } from "../../intake/limits.ts";
import type { HistoryEvent, Renamed } from "../../report/record.ts";
import { type Announcement, standingAnnouncement } from "./beacon.ts";
import { seedOf, type Saved } from "./saved.ts";
import { type DrawRequest, spelledOut, unseenIn, warnOfUnseen } from "./seeds.ts";
import type { Stage } from "./stage.ts";

// A round's draws, and each change of its inputs or names after the first. Entries are only ever added.

export function checkSeed({ seed, reason }: DrawRequest, findings: Findings): void {
  const canonical = canonicalText(seed);
  if (canonical === undefined) findings.problem("badSeed");
  else if (unseenIn(canonical).length > 0) findings.problem("unseenInSeed", { seed: spelledOut(canonical) });
  if (Math.max(seed.length, reason.length) > MAX_NAME_LENGTH)
    findings.problem("textTooLong", { limit: MAX_NAME_LENGTH });
}

/** What a seed that the user gives would do. Giving the workbook's own seed again is no new draw. */
export function fateOfSeed(stage: Stage, given: DrawRequest | undefined): "none" | "draw" | "lateApplicants" {
  const drawn = seedOf(stage.saved);
  if (!given) return "none";
  if (drawn === undefined) return stage.name === "offersSent" ? "lateApplicants" : "draw";
  return canonicalText(given.seed) === drawn ? "none" : "draw";
}

/** For a run before offers: a new draw, a trial, or else the draw that stands. */
export function checkDrawing(
  saved: Saved | undefined,
  { draw, trialSeed }: { draw?: DrawRequest; trialSeed?: string },
  findings: Findings,
): void {
  const drawn = seedOf(saved);
  if (trialSeed !== undefined && drawn !== undefined) findings.problem("trialAfterDraw");
  else if (draw) checkSeed(draw, findings);
  else warnOfUnseen(drawn, findings);
  if (draw && drawn !== undefined && draw.reason.trim() === "") findings.problem("reasonNeeded");
  const announced = draw && !draw.beacon ? standingAnnouncement(saved?.history) : undefined;
  if (announced && drawn === undefined && draw?.reason.trim() === "")
    findings.problem("leavingBeaconNeedsReason", { round: announced.round });
  if (draw && saved?.earlierSeeds?.includes(canonicalText(draw.seed) ?? ""))
    findings.warning("seedOfEarlierRound", { seed: draw.seed });
}

interface RunFacts {
  time: string;
  inputs: string;
  renamed?: Renamed[];
  announced?: Pick<Announcement, "round" | "reason">;
  draw?: DrawRequest;
}

/** The history after a run at `time`, on inputs with the given fingerprint. */
export function historyAfter(
  before: HistoryEvent[],
  { time, inputs, renamed = [], announced, draw }: RunFacts,
): HistoryEvent[] {
  const history = [...before];
  const latest = before.at(-1);
  const isDrawn = before.some(({ event }) => event === "draw");
  if ((isDrawn || standingAnnouncement(before)) && latest?.inputs !== inputs)
    history.push({ event: "edit", time, inputs });
  if (isDrawn) for (const whose of renamed) history.push({ event: "edit", time, inputs, renamed: whose });
  if (announced) history.push({ event: "announce", time, inputs, ...announced });
  if (draw)
    history.push({
      event: "draw",
      time,
      inputs,
      seed: canonicalText(draw.seed)!,
      reason: draw.reason.trim(),
      beacon: draw.beacon,
    });
  return history;
}
