import type { Saved } from "../../round/saved/saved.ts";
import { stageOf, type Stage } from "../../round/saved/stage.ts";

/** The marks on the track at the head of every screen. */
export const MILESTONES = ["setup", "draw", "final", "offers"] as const;
export type Milestone = (typeof MILESTONES)[number];

const MILESTONE_OF: Record<Stage["name"], Milestone> = {
  new: "setup",
  setUp: "setup",
  trial: "draw",
  waitingForDraw: "draw",
  final: "final",
  offersSent: "offers",
};

export function milestoneOf(saved: Saved | undefined): Milestone {
  return MILESTONE_OF[stageOf(saved).name];
}
