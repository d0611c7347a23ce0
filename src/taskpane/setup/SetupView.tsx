import { Button, Link } from "@fluentui/react-components";
import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import { withoutAccepted } from "../../intake/accepted.ts";
import type { Plan } from "../../intake/setup.ts";
import type { Topic } from "../../intake/topics.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { MeaningsFold } from "../meanings/MeaningsFold.tsx";
import { FindingList, stillStanding } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Screen } from "../parts/Screen.tsx";
import { showResult } from "../result/show-result.ts";
import { Audit } from "../tools/Audit.tsx";
import { Compare } from "../tools/Compare.tsx";
import { InsertFormulas } from "../tools/InsertFormulas.tsx";
import { AccountFold } from "./AccountFold.tsx";
import { useDraft } from "./draft.ts";
import { GroupsSection } from "./GroupsSection.tsx";
import { resumed, type LeftDraft } from "./left-draft.ts";
import { OrderSection } from "./OrderSection.tsx";
import { ProgrammesSection } from "./ProgrammesSection.tsx";
import { RosterSection } from "./RosterSection.tsx";
import { Steady } from "./Steady.tsx";
import { Step } from "./Step.tsx";
import { blockingStep, findingsAbout, stepsOf, type StepState } from "./steps.ts";

const SECTIONS = {
  applicants: RosterSection,
  groups: GroupsSection,
  programmes: ProgrammesSection,
  order: OrderSection,
};

interface Props {
  opened: Plan;
  left?: LeftDraft;
  /** Gets what there is to come back to. */
  onCancel: (left: LeftDraft) => void;
  onDone: () => void;
}

function bringIntoView(topic: Topic): void {
  const step = document.getElementById(`step-${topic}`);
  step?.scrollIntoView({ block: "start" });
  // Focus is never taken from the sheet.
  if (document.hasFocus()) step?.querySelector("button")?.focus({ preventScroll: true });
}

/** The step that needs her opens by itself. One that she has opened, closed or used stays as she left it. */
function useOpenSteps(blocking: StepState | undefined): {
  isOpen: (step: StepState) => boolean;
  hold: (topic: Topic, open: boolean) => void;
  goTo: (topic: Topic) => void;
} {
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

export default function SetupView({ opened, left, onCancel, onDone }: Props): ReactElement {
  const session = useSession();
  const { pane, guide } = useWords();
  const { busy, findings: reported, workbook } = useSessionState();
  const idle = !busy;
  const [earlier, setEarlier] = useState(() => resumed(left, opened, workbook?.plan));
  const { draft, used, failure, revision } = useDraft(earlier ?? opened, idle);
  const { plan, preview } = draft;
  const findings = withoutAccepted(stillStanding(reported, [...failure, ...(preview?.findings ?? [])]), plan.setup);
  const steps = stepsOf(plan.setup, findings);
  const blocking = blockingStep(steps);
  const { isOpen, hold, goTo } = useOpenSteps(preview && blocking);

  const run = async (): Promise<void> => {
    if (!(await session.setUp(used))) return;
    onDone();
    await showResult(session);
  };
  const leave = (): void => onCancel({ opened, edited: plan, saved: workbook?.plan });
  const startAgain = (): void => {
    setEarlier(undefined);
    draft.restart(opened);
  };
  const need = blocking?.needs[0];
  const actions = (
    <>
      <Button
        appearance="primary"
        disabledFocusable={!idle}
        onClick={() => (blocking ? goTo(blocking.topic) : void run())}
      >
        {need ? guide.resolve(need.tone === "problem", need.count) : pane.makeGroups}
      </Button>
      {idle && <Button onClick={leave}>{pane.back}</Button>}
    </>
  );
  return (
    <Screen title={pane.setupTitle} stage={workbook?.saved?.season ? "offers" : "setup"} help="setup" actions={actions}>
      <Steady>
        {earlier && (
          <p>
            {guide.answersKept}{" "}
            <Link as="button" inline onClick={startAgain}>
              {guide.startAgain}
            </Link>
          </p>
        )}
        <FindingList {...draft.log.listOf("general", findingsAbout(undefined, findings))} />
        <div className="folds">
          {steps.map((step) => {
            const Section = SECTIONS[step.topic];
            return (
              <Step
                key={step.topic}
                step={step}
                draft={draft}
                isOpen={isOpen(step)}
                onHold={(open) => hold(step.topic, open)}
              >
                <Section draft={draft} />
              </Step>
            );
          })}
        </div>
        <div className="folds">
          <AccountFold draft={draft} />
          <MeaningsFold draft={draft} />
          <Fold title={pane.compare}>
            <Compare plan={used} revision={revision} />
          </Fold>
          <Fold title={pane.audit}>
            <Audit plan={used} headers={draft.headers} />
          </Fold>
          <InsertFormulas plan={used} />
        </div>
      </Steady>
    </Screen>
  );
}
