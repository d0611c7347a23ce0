import { Findings } from "../../intake/findings.ts";
import type { RunOutput } from "../pipeline/run-output.ts";
import type { RunRequest } from "../pipeline/run.ts";
import { withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import { announcementFor, type BeaconRequest, drawFor, standingAnnouncement } from "../saved/beacon.ts";
import { fateOfSeed } from "../saved/history.ts";
import { factsOfLost } from "../saved/recovery/notices.ts";
import type { DrawRequest } from "../saved/seeds.ts";
import { stageOf } from "../saved/stage.ts";
import type { StepRequest } from "../season/step.ts";
import { followUpRound } from "./follow-up.ts";
import { runLostRound } from "./run-lost-round.ts";
import { runRound } from "./run.ts";

export interface RecomputeRequest extends RunRequest, Omit<StepRequest, "lateSeed"> {
  /** For whatever the round needs one: a draw, or its late applicants. */
  seed?: DrawRequest;
  beacon?: BeaconRequest;
}

/** The one button: the whole round before offers, and one more step after them. */
export function recompute({ seed, beacon = {}, ...request }: RecomputeRequest): RunOutput {
  const { book, plan, trialSeed, newReplies, exceptions = [] } = request;
  const findings = new Findings();
  if (book.lost && (beacon.announce !== undefined || beacon.pasted)) {
    if (book.lost.seed === undefined) findings.problem("lostBeforeBeacon");
    else findings.problem("lostDrawStands", factsOfLost(book.lost));
    return { findings: findings.list() };
  }
  if (book.lost) return runLostRound({ ...request, draw: seed ?? request.draw }, book.lost);
  const stage = stageOf(withoutSampleRound(book, plan).saved);
  const seedUse = fateOfSeed(stage, seed);
  const history = stage.saved?.history ?? [];
  const announced = announcementFor(beacon, history, findings);
  const byBeacon = drawFor(beacon, announced ?? standingAnnouncement(history), history, findings);
  if (findings.blocked) return { findings: findings.list() };
  const draw = byBeacon ?? (seedUse === "draw" ? seed : request.draw);
  const lateSeed = seedUse === "lateApplicants" ? seed?.seed : undefined;

  const wantsDraw = [draw, trialSeed, announced].some((asked) => asked !== undefined);
  const hasNews = [newReplies, exceptions.at(0), request.replyBy, request.lapse, plan.corrections].some(Boolean);
  // Whichever the stage does not permit is refused by its own job.
  const isStep = stage.name === "offersSent" ? !wantsDraw : hasNews;
  return isStep ? followUpRound({ ...request, lateSeed }) : runRound({ ...request, draw, announced });
}
