import { Button } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { decide } from "../../intake/decide.ts";
import type { Decision } from "../../intake/decisions.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import type { Preview } from "../../round/jobs/preview.ts";
import { seedOf } from "../../round/saved/saved.ts";
import { useAnswer, useRevision, useSession, useSessionState, useWords } from "../hooks.ts";
import { NewRound, useSending } from "../offers/Milestones.tsx";
import { FindingList, stillStanding } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { milestoneOf } from "../parts/stages.ts";
import { answered, withColumnsAsRead } from "../replanning.ts";
import { Audit } from "../tools/Audit.tsx";
import { Compare } from "../tools/Compare.tsx";
import { InsertFormulas } from "../tools/InsertFormulas.tsx";
import { Verify } from "../tools/Verify.tsx";
import { DrawButton } from "./DrawForm.tsx";
import { Redraw } from "./Lottery.tsx";
import { Overview } from "./Overview.tsx";
import { sortFindings } from "./Remarks.tsx";
import { RoundActions } from "./RoundActions.tsx";
import { RoundScreen, type RoundProps } from "./RoundScreen.tsx";
import type { TabName } from "./RoundTabs.tsx";

/** Looks at the inputs again whenever they may have changed. `findings` are those that stand now. */
function useFreshLook(revision: number): { preview?: Preview; findings: FindingGroup[] } {
  const session = useSession();
  const { workbook, busy, findings } = useSessionState();
  const source = workbook?.saved?.last?.source;
  const look = useCallback(
    async (signal: AbortSignal) => ({ source, preview: await session.lookAgain(signal) }),
    [session, source],
  );
  const { value, failure } = useAnswer(busy ? undefined : look, revision);
  const preview = value?.source === source ? value?.preview : undefined;
  if (!preview && failure.length === 0) return { findings };
  return { preview, findings: stillStanding(findings, [...failure, ...(preview?.findings ?? [])]) };
}

interface ToolsProps {
  isCurrent: boolean;
  revision: number;
  headers: string[];
}

function Tools({ isCurrent, revision, headers }: ToolsProps): ReactElement {
  const { pane } = useWords();
  const saved = useSessionState().workbook!.saved!;
  return (
    <>
      <Fold title={pane.verify}>
        <Verify key={`${saved.last?.time} ${isCurrent}`} />
      </Fold>
      <Fold title={pane.compare}>
        <Compare revision={revision} />
      </Fold>
      <Fold title={pane.audit}>
        <Audit headers={headers} />
      </Fold>
      <InsertFormulas />
      {seedOf(saved) !== undefined && <Redraw key={seedOf(saved)} disabled={!isCurrent} />}
      {saved.last && <NewRound />}
    </>
  );
}

/** The screen of a round whose offers have not been sent. */
export default function ResultView({ onPlan, onCheck, onCheckExcel }: RoundProps): ReactElement {
  const { seasonPane } = useWords();
  const session = useSession();
  const { workbook, busy } = useSessionState();
  const { saved, plan, inputSheetIds } = workbook!;
  const { last, writing, setup } = saved!;
  const revision = useRevision(inputSheetIds);
  const { preview, findings } = useFreshLook(revision);
  const { urgent, problems, unchecked, remarks } = sortFindings(findings, setup);
  const stale = !busy && !writing && last !== undefined && preview?.stale === true;
  const needsRecompute = stale || writing !== undefined || !last;
  const isCurrent = !busy && !needsRecompute;
  const [tab, setTab] = useState<TabName>("overview");
  const [isSending, setIsSending] = useState(false);
  const sending = useSending(preview, () => setIsSending(false));

  const openSetup = (find: () => Promise<Plan>): void => void session.attempt(() => find().then(onPlan));
  // An answer that could move applicants is shown in the setup first. Those about the cut take nothing from anyone.
  const answer = (decision: Decision): void => {
    const current = withColumnsAsRead(plan!, preview);
    if (decision.kind === "seatEveryone" || decision.kind === "keepCut") void session.run(decide(current, decision));
    else openSetup(() => answered(session, current, decision));
  };
  const startSending = (): void => {
    // What an earlier action said has nothing to do with sending.
    session.tell([]);
    setIsSending(true);
  };
  const sendButton = (
    <Button appearance="primary" disabledFocusable={!isCurrent} onClick={startSending}>
      {seasonPane.send}
    </Button>
  );
  const next = milestoneOf(saved) === "draw" ? <DrawButton disabled={!isCurrent} /> : sendButton;
  const overview = (
    <>
      <FindingList groups={problems} onAnswer={busy ? undefined : answer} />
      <Overview
        isCurrent={isCurrent}
        remarks={remarks}
        criteria={preview?.account.criteria ?? []}
        nextName={preview?.nextName}
        onAnswer={answer}
        onLeaveSample={() => openSetup(() => session.propose())}
      />
    </>
  );
  return (
    <RoundScreen
      stale={stale}
      tab={tab}
      onTab={setTab}
      urgent={urgent}
      unchecked={unchecked}
      onCheck={onCheck}
      onCheckExcel={onCheckExcel}
      remarks={remarks}
      overview={overview}
      tools={<Tools isCurrent={isCurrent} revision={revision} headers={preview?.headers ?? []} />}
      actions={<RoundActions next={!needsRecompute && next} onChangeSetup={() => onPlan(plan)} />}
      confirmation={isSending ? sending : undefined}
    />
  );
}
