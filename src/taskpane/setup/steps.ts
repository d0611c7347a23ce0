import type { FindingGroup } from "../../intake/findings.ts";
import { isReadingConfirmed } from "../../intake/review/policy.ts";
import type { Setup } from "../../intake/setup.ts";
import { TOPICS, type Topic } from "../../intake/topics.ts";
import { countOf } from "../parts/tones.tsx";
import type { Unfinished } from "../rules/entering.ts";

// What each step of the setup still needs from the user.

/** The most pressing first. */
const NEEDS = ["problem", "question", "warning"] as const;

export interface Need {
  tone: (typeof NEEDS)[number];
  count: number;
}

export interface StepState {
  topic: Topic;
  /** Without those that the step's own fields put to her. */
  findings: FindingGroup[];
  needs: Need[];
  unfinished: Unfinished[];
  /** She has seen how it is read, and said that it is right. */
  isConfirmed: boolean;
}

const ASKED_BY_FIELDS: FindingGroup["code"][] = ["rangeNotChosen", "noScores"];

/** With no topic, the findings that concern no one step. */
export function findingsAbout(topic: Topic | undefined, groups: FindingGroup[]): FindingGroup[] {
  return groups.flatMap((group) => {
    const items = group.items.filter((item) => item.topic === topic);
    if (items.length === 0) return [];
    // Those that were not kept are counted with the last that was.
    const unkept = items.at(-1) === group.items.at(-1) ? group.total - group.items.length : 0;
    return { ...group, items, total: items.length + unkept };
  });
}

/** With no score a lottery sets the order, and the best of a group may choose last. She must have meant that. */
export function isOrderOpen({ placement }: Setup): boolean {
  return placement?.scores.length === 0 && !placement.withoutScores;
}

function needsIn(groups: FindingGroup[], ownQuestions: number): Need[] {
  const needs = NEEDS.map((tone) => ({
    tone,
    count: countOf(groups, tone) + (tone === "question" ? ownQuestions : 0),
  }));
  return needs.filter(({ count }) => count > 0);
}

export function stepsOf(
  setup: Setup,
  groups: FindingGroup[],
  unchecked: FindingGroup[],
  entries: Unfinished[] = [],
): StepState[] {
  const hasOrder = setup.placement !== undefined;
  // Where each group has one seat, there is no order inside it to ask about.
  const asksOrder = isOrderOpen(setup) && setup.capacityRule?.rule !== "unit";
  return TOPICS.filter((topic) => topic !== "order" || hasOrder).map((topic) => {
    const own = findingsAbout(topic, groups);
    const unfinished = entries.filter((entry) => entry.topic === topic);
    return {
      topic,
      findings: own.filter(({ code }) => !ASKED_BY_FIELDS.includes(code)),
      needs: needsIn(own, unfinished.length + (topic === "order" && asksOrder ? 1 : 0)),
      unfinished,
      isConfirmed: isReadingConfirmed(setup) && findingsAbout(topic, unchecked).length === 0,
    };
  });
}

/** The first step that stands in the way of a run. */
export function blockingStep(steps: StepState[]): StepState | undefined {
  return steps.find(({ needs }) => needs.some(({ tone }) => tone !== "warning"));
}
