import { auditColumn } from "../jobs/audit-column.ts";
import { compareRound } from "../jobs/compare.ts";
import { explainRound } from "../jobs/explain.ts";
import { lettersForFile } from "../jobs/letters.ts";
import { liveSheet } from "../jobs/live-sheet.ts";
import { lookAtSeason } from "../jobs/look-at-season.ts";
import { makePapers } from "../jobs/make-papers.ts";
import { startNewRound } from "../jobs/new-round.ts";
import { numberCells } from "../jobs/number-cells.ts";
import { previewRound } from "../jobs/preview.ts";
import { programmeList } from "../jobs/programme-list.ts";
import { guessPlan, reguess } from "../jobs/propose.ts";
import { recompute } from "../jobs/recompute.ts";
import { reopenRound } from "../jobs/reopen.ts";
import { replyCells } from "../jobs/reply-cells.ts";
import { sendOffers } from "../jobs/send-offers.ts";
import { verifyRound } from "../jobs/verify.ts";
import type { GoAhead, Remainder, RunOutput } from "../pipeline/run-output.ts";
import { randomText } from "../workbook/random-text.ts";

/** What stands for a job's remainder outside the worker, where it stays. */
export interface Voucher extends Pick<Remainder, "reads"> {
  id: string;
}

export type Sent<Output> = Omit<Output, "remainder"> & { voucher?: Voucher };

/** Only the latest is kept, since a user answers one proposal at a time. */
let waiting: { id: string; remainder: Remainder } | undefined;

function keepingRemainder<Input>(job: (input: Input) => RunOutput): (input: Input) => Sent<RunOutput> {
  return (input) => {
    const { remainder, ...output } = job(input);
    waiting = remainder && { id: randomText(2), remainder };
    return { ...output, voucher: waiting && { id: waiting.id, reads: waiting.remainder.reads } };
  };
}

/** Undefined if the remainder is gone, as when its worker was stopped. */
function finish({ id, ...goAhead }: GoAhead & { id: string }): Sent<RunOutput> | undefined {
  if (waiting?.id !== id) return undefined;
  const { remainder } = waiting;
  waiting = undefined;
  return remainder.finish(goAhead);
}

/** Each takes and returns plain data, so that it can run in a worker. */
const JOBS = {
  guess: guessPlan,
  reguess,
  preview: previewRound,
  lookAtSeason,
  run: keepingRemainder(recompute),
  finish,
  sendOffers,
  reopen: keepingRemainder(reopenRound),
  newRound: startNewRound,
  makePapers,
  programmeList,
  lettersForFile,
  replyCells,
  numberCells,
  liveSheet,
  verify: verifyRound,
  explain: explainRound,
  compare: compareRound,
  audit: auditColumn,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

export function doJob<Name extends JobName>(name: Name, input: JobInput<Name>): JobOutput<Name> {
  return (JOBS[name] as (given: JobInput<Name>) => JobOutput<Name>)(input);
}
