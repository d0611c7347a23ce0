import { lazy, Suspense, useEffect, useState, type ReactElement } from "react";
import type { Plan } from "../intake/setup.ts";
import { stageOf } from "../round/saved/stage.ts";
import { useSession, useSessionState, useWords } from "./hooks.ts";
import { LastResort } from "./parts/LastResort.tsx";
import type { LeftDraft } from "./setup/left-draft.ts";
import type { SetupScreen } from "./setup/SetupView.tsx";
import { Unopened } from "./welcome/Unopened.tsx";
import { Welcome } from "./welcome/Welcome.tsx";

const SetupView = lazy(() => import(/* webpackChunkName: "setup" */ "./setup/SetupView.tsx"));
const ResultView = lazy(() => import(/* webpackChunkName: "result" */ "./result/ResultView.tsx"));
const OffersView = lazy(() => import(/* webpackChunkName: "offers" */ "./offers/OffersView.tsx"));
const SelfCheck = lazy(() => import(/* webpackChunkName: "check" */ "./tools/SelfCheck.tsx"));

interface Props {
  /** A setup to open on. */
  firstPlan?: Plan;
  /** Told whether there is a setup that only these screens hold. */
  onDraft?: (hasDraft: boolean) => void;
}

function Views({ firstPlan, onDraft }: Props): ReactElement {
  const session = useSession();
  const { workbook } = useSessionState();
  const [draft, setDraft] = useState(firstPlan);
  const [opensOn, setOpensOn] = useState<SetupScreen>("steps");
  const [left, setLeft] = useState<LeftDraft>();
  const [isChecking, setIsChecking] = useState(false);
  const hasDraft = draft !== undefined || left !== undefined;
  useEffect(() => {
    onDraft?.(hasDraft);
    return () => onDraft?.(false);
  }, [onDraft, hasDraft]);
  const check = (): void => setIsChecking(true);
  const open = (plan: Plan | undefined, screen: SetupScreen = "steps"): void => {
    session.dismissProposal();
    setOpensOn(screen);
    setDraft(plan);
  };
  const leave = (edited: LeftDraft): void => {
    setLeft(edited);
    open(undefined);
  };
  const finish = (): void => {
    setLeft(undefined);
    setDraft(undefined);
  };
  if (isChecking) return <SelfCheck onBack={() => setIsChecking(false)} />;
  if (!workbook) return <Unopened onCheck={check} />;
  if (draft) return <SetupView opened={draft} opensOn={opensOn} left={left} onCancel={leave} onDone={finish} />;
  const stage = stageOf(workbook.saved).name;
  if (stage === "new") return <Welcome onPlan={open} onCheck={check} />;
  const RoundView = stage === "offersSent" ? OffersView : ResultView;
  return <RoundView onPlan={open} onCheck={() => open(workbook.plan, "reading")} onCheckExcel={check} />;
}

/** The screen that the session's workbook calls for. */
export function Screens(props: Props): ReactElement {
  const words = useWords();
  return (
    <LastResort words={words}>
      <Suspense fallback={<p className="loading">{words.steps.reading}</p>}>
        <Views {...props} />
      </Suspense>
    </LastResort>
  );
}
