import { rangesIn, type Plan } from "../../intake/setup.ts";
import { withAllOnRecord } from "./recovery/draws-set-aside.ts";
import { FORMAT, type Saved } from "./saved.ts";
import type { SavedSeason } from "./schema/season-schema.ts";
import type { Run, StageAt } from "./stage.ts";

// Each way in which a round moves on: from what the workbook remembers to what it remembers next.
// stage.ts says which are permitted when.

type Log = Saved["log"];

export function withPlan(before: Saved | undefined, { setup, areas }: Plan): Saved {
  const roles = rangesIn(areas).map(([range]) => range);
  return {
    format: FORMAT,
    history: [],
    digests: {},
    ...before,
    setup,
    roles,
    writing: undefined,
    heldColumns: undefined,
  };
}

/** From any stage before offers to a trial, a result that waits for its draw, or a final one. */
export function afterRun(
  before: Saved | undefined,
  plan: Plan,
  run: Pick<Saved, "history" | "names" | "log" | "papers" | "contacts"> & { last: Run; isOfSample: boolean },
): Saved {
  const { isOfSample, ...remembered } = run;
  // A real draw must never be marked as a sample's, which would let a later run drop it.
  const mayBeSample = before?.sample ?? !before?.history.length;
  const sample = mayBeSample && isOfSample ? true : undefined;
  return { ...withPlan(before, plan), ...remembered, notYetOnRecord: undefined, sample };
}

export function afterSending(
  { saved, last }: StageAt<"final">,
  { time, ...sent }: Pick<Saved, "setup" | "papers"> & { time: string; season: SavedSeason; log: Log },
): Saved {
  return withAllOnRecord({
    ...saved,
    ...sent,
    history: [...saved.history, { event: "offers", time, inputs: last.inputs }],
  });
}

export function afterStep(
  { saved }: StageAt<"offersSent">,
  plan: Plan,
  step: Pick<Saved, "papers"> & { season: SavedSeason; log: Log },
): Saved {
  return withAllOnRecord({ ...withPlan(saved, plan), ...step });
}

/** Back to the final result, which is then run again. The draw and the log stand. */
export function afterReopening({ saved, last }: StageAt<"offersSent">, time: string, reason: string): Saved {
  const history: Saved["history"] = [...saved.history, { event: "reopen", time, inputs: last.inputs, reason }];
  return { ...saved, season: undefined, history };
}

/** Only the setup, the choice of papers, the language and the seeds used stay. What she said of last round's people does not hold for the next. */
export function afterNewRound(before: Saved, plan: Plan, papers: Saved["papers"]): Saved {
  const setup = { ...plan.setup, distinctIds: undefined, seatsMadeFor: undefined, accepted: undefined };
  const seeds = withAllOnRecord(before).history.flatMap((entry) => ("seed" in entry ? entry.seed : []));
  const earlierSeeds = [...new Set([...(before.earlierSeeds ?? []), ...seeds])];
  return { ...withPlan(undefined, { ...plan, setup }), papers, earlierSeeds, earlierLanguage: before.last?.language };
}

/** Until the copies of its sheets stand, the workbook is still the old round's. */
export function whileStartingNewRound(before: Saved): Saved {
  return { ...before, digests: {} };
}

/** A sample's draw and offers end when a real roster takes its place. */
export function afterLeavingSample(before: Saved): Saved {
  return { ...before, history: [], last: undefined, season: undefined, log: undefined };
}

/** A draw counts from the first write. A result, offers and their steps count only once all their rows stand. */
export function whileWriting(before: Saved | undefined, next: Saved): Saved {
  const { last, season, log } = before ?? {};
  const { history, notYetOnRecord } = next.season && before ? before : next;
  return { ...next, history, notYetOnRecord, last, season: next.season && season, log: next.log && log };
}
