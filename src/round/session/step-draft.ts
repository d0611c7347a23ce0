import type { Grid } from "../../common/grid.ts";
import type { Plan } from "../../intake/setup.ts";
import type { RecomputeRequest } from "../jobs/recompute.ts";
import type { Action } from "./work-out.ts";

export type StepDetails = Pick<RecomputeRequest, "exceptions" | "seed" | "lapse">;

/** What the user has said for the next step after offers, and no sheet holds. Every step takes it along until one is written. */
export interface StepDraft extends StepDetails {
  /** An edit and not a plan, since ranges move while it waits. */
  answers?: (plan: Plan) => Plan;
}

/** A run with all that waits for it. `planNow` gives the saved plan. */
export function takingAlong(
  action: Action,
  { stepDraft: { answers, ...waiting } = {}, repliesFile }: { stepDraft?: StepDraft; repliesFile?: Grid },
  planNow: () => Plan,
): Action {
  if (action.name !== "run") return action;
  const details = { ...waiting, ...(repliesFile && { newReplies: repliesFile }), ...action.details };
  return { ...action, details, draft: answers ? answers(action.draft ?? planNow()) : action.draft };
}
