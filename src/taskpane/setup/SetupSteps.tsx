import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import type { Topic } from "../../intake/topics.ts";
import type { Draft } from "./draft.ts";
import { GroupsSection } from "./GroupsSection.tsx";
import { OrderSection } from "./programmes/OrderSection.tsx";
import { ProgrammesSection } from "./programmes/ProgrammesSection.tsx";
import { RosterSection } from "./applicants/RosterSection.tsx";
import { Step } from "./Step.tsx";
import type { StepState } from "./steps.ts";

const SECTIONS = {
  applicants: RosterSection,
  groups: GroupsSection,
  programmes: ProgrammesSection,
  order: OrderSection,
};

export interface OpenSteps {
  isOpen: (step: StepState) => boolean;
  hold: (topic: Topic, open: boolean) => void;
  goTo: (topic: Topic) => void;
}

function bringIntoView(topic: Topic): void {
  const step = document.getElementById(`step-${topic}`);
  step?.scrollIntoView({ block: "start" });
  // Focus is never taken from the sheet.
  if (document.hasFocus()) step?.querySelector("button")?.focus({ preventScroll: true });
}

/** The step that needs her opens by itself. One that she has opened, closed or used stays as she left it. */
export function useOpenSteps(blocking: StepState | undefined): OpenSteps {
  const [held, setHeld] = useState<Partial<Record<Topic, boolean>>>({});
  const next = blocking?.topic;
  // Once she is at work in a step, only the primary button leads her away from it.
  const lead = useEffectEvent((topic: Topic) => {
    if (!Object.values(held).includes(true)) bringIntoView(topic);
  });
  useEffect(() => {
    if (next) lead(next);
  }, [next]);
  return {
    isOpen: ({ topic, needs }) => held[topic] ?? (next ? topic === next : needs.length > 0),
    hold: (topic, open) => setHeld((before) => ({ ...before, [topic]: open })),
    goTo(topic) {
      setHeld({});
      requestAnimationFrame(() => bringIntoView(topic));
    },
  };
}

export function SetupSteps({
  steps,
  draft,
  open,
}: {
  steps: StepState[];
  draft: Draft;
  open: OpenSteps;
}): ReactElement {
  return (
    <div className="folds">
      {steps.map((step) => {
        const Section = SECTIONS[step.topic];
        return (
          <Step
            key={step.topic}
            step={step}
            draft={draft}
            isOpen={open.isOpen(step)}
            onHold={(isOpen) => open.hold(step.topic, isOpen)}
          >
            <Section draft={draft} />
          </Step>
        );
      })}
    </div>
  );
}
