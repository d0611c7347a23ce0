import { withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import { followUpRound, type FollowUpRequest } from "./follow-up.ts";
import { runRound, type RunOutput, type RunRequest } from "./run.ts";

export type RecomputeRequest = RunRequest & FollowUpRequest;

/** The one button: the whole round before offers, and one more step after them. */
export function recompute(request: RecomputeRequest): RunOutput {
  const { saved } = withoutSampleRound(request.book, request.plan);
  const wantsDraw = request.draw !== undefined || request.trialSeed !== undefined;
  return saved?.season && !wantsDraw ? followUpRound(request) : runRound(request);
}
