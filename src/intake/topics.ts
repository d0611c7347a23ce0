import type { Role } from "./setup.ts";

/** The steps of a setup, in their order. A finding stands at the one that it concerns. */
export const TOPICS = ["applicants", "groups", "programmes", "order"] as const;
export type Topic = (typeof TOPICS)[number];

export const TOPIC_OF: Record<Role | "withdrawals", Topic> = {
  roster: "applicants",
  withdrawals: "applicants",
  capacities: "groups",
  budget: "groups",
  weights: "groups",
  statisticWeights: "groups",
  programmes: "programmes",
  choices: "programmes",
  rankings: "programmes",
};
