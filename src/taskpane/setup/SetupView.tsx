import { Button, Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { withoutAccepted } from "../../intake/accepted.ts";
import { isReadingConfirmed, withReadingConfirmed } from "../../intake/review/policy.ts";
import type { Plan } from "../../intake/setup.ts";
import { readBackWords } from "../../messages/read-back.ts";
import { recoveryWords } from "../../messages/recovery.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { MeaningsFold } from "../meanings/MeaningsFold.tsx";
import { FindingList, stillStanding } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Screen } from "../parts/Screen.tsx";
import { CheckReading } from "../reading/CheckReading.tsx";
import { DrawAgain } from "../recovery/DrawAgain.tsx";
import { showResult } from "../result/show-result.ts";
import { Audit } from "../tools/Audit.tsx";
import { Compare } from "../tools/Compare.tsx";
import { InsertFormulas } from "../tools/InsertFormulas.tsx";
import { AccountFold } from "./AccountFold.tsx";
import { useDraft, type Drafting } from "./draft.ts";
import { resumed, type LeftDraft } from "./left-draft.ts";
import { SetupSteps, useOpenSteps } from "./SetupSteps.tsx";
import { Steady } from "./Steady.tsx";
import { blockingStep, findingsAbout, stepsOf } from "./steps.ts";

/** The two screens that work on a draft. */
export type SetupScreen = "steps" | "reading";

interface Props {
  opened: Plan;
  opensOn: SetupScreen;
  left?: LeftDraft;
  /** Gets what there is to come back to. */
  onCancel: (left: LeftDraft) => void;
  onDone: () => void;
}

function Tools({ draft, revision }: Drafting): ReactElement {
  const { used } = draft;
  const { pane } = useWords();
  return (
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
  );
}

function AnswersKept({ onDrop }: { onDrop: () => void }): ReactElement {
  const { guide } = useWords();
  return (
    <p>
      {guide.answersKept}{" "}
      <Link as="button" inline onClick={onDrop}>
        {guide.startAgain}
      </Link>
    </p>
  );
}

export default function SetupView({ opened, opensOn, left, onCancel, onDone }: Props): ReactElement {
  const session = useSession();
  const words = useWords();
  const { pane, guide } = words;
  const { busy, findings: reported, workbook } = useSessionState();
  const idle = !busy;
  const [screen, setScreen] = useState(opensOn);
  const [earlier, setEarlier] = useState(() => resumed(left, opened, workbook?.plan));
  const drafting = useDraft(earlier ?? opened, idle);
  const { draft, failure, pending } = drafting;
  const { plan, used, preview } = draft;
  const findings = withoutAccepted(stillStanding(reported, [...failure, ...(preview?.findings ?? [])]), plan.setup);
  const unchecked = findings.filter(({ awaitsCheck }) => awaitsCheck);
  const others = findings.filter(({ awaitsCheck }) => !awaitsCheck);
  // What is still being entered becomes a question only when it would be passed over.
  const { unfinished } = draft.entering;
  const [wasHeldUp, setWasHeldUp] = useState(false);
  if (wasHeldUp && unfinished.length === 0) setWasHeldUp(false);
  const steps = stepsOf(plan.setup, others, unchecked, wasHeldUp ? unfinished : []);
  const blocking = blockingStep(steps);
  const open = useOpenSteps(preview && blocking);
  const isChecking = screen === "reading";

  const lostSeed = workbook?.lost?.seed;
  const keptDraw = lostSeed === undefined ? undefined : { seed: lostSeed, reason: "" };
  // The setup that was last tried, with which a lost round can be drawn again if its draw could not be kept.
  const [tried, setTried] = useState<{ plan: Plan; final: Plan }>();
  const mayDrawAgain = tried?.plan === plan && reported.some(({ code }) => code === "lostInputsDiffer");
  const run = async (final: Plan, draw = keptDraw): Promise<void> => {
    setTried({ plan, final });
    if (!(await session.setUp(final, draw))) return;
    onDone();
    await showResult(session);
  };
  const turnTo = (next: SetupScreen): void => {
    session.tell([]);
    setScreen(next);
  };
  const goOn = (): void => {
    const obstacle = blocking ?? unfinished.at(0);
    if (obstacle) {
      setWasHeldUp(true);
      setScreen("steps");
      open.goTo(obstacle.topic);
    } else if (isChecking) {
      if (preview) void run({ ...used, setup: withReadingConfirmed(used.setup, preview.account) });
    } else if (unchecked.length > 0 || !isReadingConfirmed(plan.setup)) turnTo("reading");
    else void run(used);
  };
  const goBack = (): void => {
    if (screen !== opensOn) turnTo(opensOn);
    else onCancel({ opened, edited: plan, saved: workbook?.plan });
  };
  const dropEarlier = (): void => {
    setEarlier(undefined);
    draft.restart(opened);
  };

  const need = blocking?.needs[0];
  const { title, confirm } = isChecking
    ? readBackWords(words)
    : { title: pane.setupTitle, confirm: keptDraw ? recoveryWords(words).keepDraw : pane.makeGroups };
  const actions = (
    <>
      {/* She can confirm only a reading of the plan as it is now. */}
      <Button appearance="primary" disabledFocusable={!idle || (isChecking && pending)} onClick={goOn}>
        {need ? guide.resolve(need.tone === "problem", need.count) : confirm}
      </Button>
      {idle && <Button onClick={goBack}>{pane.back}</Button>}
    </>
  );
  return (
    <Screen title={title} stage={workbook?.saved?.season ? "offers" : "setup"} help="setup" actions={actions}>
      <Steady key={screen}>
        {earlier && <AnswersKept onDrop={dropEarlier} />}
        <FindingList {...draft.log.listOf("general", findingsAbout(undefined, others))} />
        {mayDrawAgain && <DrawAgain disabled={!idle} onDraw={(draw) => void run(tried.final, draw)} />}
        {isChecking ? (
          <CheckReading draft={draft} unchecked={unchecked} />
        ) : (
          <>
            <SetupSteps steps={steps} draft={draft} open={open} />
            <Tools {...drafting} />
          </>
        )}
      </Steady>
    </Screen>
  );
}
