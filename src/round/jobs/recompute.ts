import type { RunOutput } from "../pipeline/run-output.ts";
import type { RunRequest } from "../pipeline/run.ts";
import { withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import { fateOfSeed, type DrawRequest } from "../saved/history.ts";
import { stageOf } from "../saved/stage.ts";
import type { StepRequest } from "../season/step.ts";
import { followUpRound } from "./follow-up.ts";
import { runRound } from "./run.ts";

export interface RecomputeRequest extends RunRequest, Omit<StepRequest, "lateSeed"> {
  /** For whatever the round needs one: a draw, or its late applicants. */
  seed?: DrawRequest;
}

/** The one button: the whole round before offers, and one more step after them. */
export function recompute({ seed, ...request }: RecomputeRequest): RunOutput {
  const { book, plan, trialSeed, newReplies, exceptions = [] } = request;
  const stage = stageOf(withoutSampleRound(book, plan).saved);
  const seedUse = fateOfSeed(stage, seed);
  const draw = seedUse === "draw" ? seed : request.draw;
  const lateSeed = seedUse === "lateApplicants" ? seed?.seed : undefined;

  const wantsDraw = draw !== undefined || trialSeed !== undefined;
  const hasNews = [newReplies, exceptions.at(0), request.replyBy, request.lapse, plan.corrections].some(Boolean);
  // Whichever the stage does not permit is refused by its own job.
  const isStep = stage.name === "offersSent" ? !wantsDraw : hasNews;
  return isStep ? followUpRound({ ...request, lateSeed }) : runRound({ ...request, draw });
}
