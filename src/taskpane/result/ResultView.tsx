import { Button, Link } from "@fluentui/react-components";
import { useCallback, type ReactElement } from "react";
import { decide, type Decision } from "../../intake/decisions.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import type { Preview } from "../../round/jobs/preview.ts";
import { useAnswer, useRevision, useSession, useSessionState, useWords } from "../hooks.ts";
import { NewRound, SendOffers } from "../offers/Milestones.tsx";
import { Proposed } from "../offers/Proposed.tsx";
import { CriteriaTable } from "../parts/CriteriaTable.tsx";
import { FindingList, stillStanding } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SheetLinks } from "../parts/SheetLinks.tsx";
import { answered, withColumnsAsRead } from "../replanning.ts";
import { Audit } from "../tools/Audit.tsx";
import { Compare } from "../tools/Compare.tsx";
import { Explain } from "../tools/Explain.tsx";
import { Verify } from "../tools/Verify.tsx";
import { ChangeList } from "./ChangeList.tsx";
import { Lottery } from "./Lottery.tsx";
import { Standing } from "./Standing.tsx";

/** Looks at the inputs again whenever they may have changed. `findings` are those that stand now. */
function useFreshLook(revision: number): { preview?: Preview; findings: FindingGroup[] } {
  const session = useSession();
  const { workbook, busy, findings } = useSessionState();
  const source = workbook?.saved?.last?.source;
  const look = useCallback(
    async (signal: AbortSignal) => {
      // A co-author may have run the round, or moved its ranges.
      await session.refresh();
      return { source, preview: await session.ask("preview", {}, undefined, signal) };
    },
    [session, source],
  );
  const { value, failure } = useAnswer(busy ? undefined : look, revision);
  const preview = value?.source === source ? value?.preview : undefined;
  if (!preview && failure.length === 0) return { findings };
  return { preview, findings: stillStanding(findings, [...failure, ...(preview?.findings ?? [])]) };
}

export default function ResultView({ onPlan }: { onPlan: (plan: Plan | undefined) => void }): ReactElement {
  const { pane } = useWords();
  const session = useSession();
  const { workbook, busy, finished } = useSessionState();
  const { saved, plan, inputSheetIds } = workbook!;
  const { last, writing, sample } = saved!;
  const revision = useRevision(inputSheetIds);
  const { preview, findings } = useFreshLook(revision);
  const idle = !busy;
  const unfinished = idle && writing !== undefined;
  const stale = idle && !unfinished && last !== undefined && preview?.stale === true;
  const drawIsNext = last?.tally.needsDraw === true && !stale && !unfinished;

  const openSetup = (find: () => Promise<Plan>): void => void session.attempt(() => find().then(onPlan));
  // An answer that could move applicants is shown in the setup first. Those about the cut take nothing from anyone.
  const answer = (decision: Decision): void => {
    const current = withColumnsAsRead(plan!, preview);
    if (decision.kind === "seatEveryone" || decision.kind === "keepCut") void session.run(decide(current, decision));
    else openSetup(() => answered(session, current, decision));
  };
  const actions = (
    <>
      <Button
        appearance={drawIsNext ? "secondary" : "primary"}
        disabledFocusable={!idle}
        onClick={() => void session.run()}
      >
        {pane.recompute}
      </Button>
      {idle && <Button onClick={() => onPlan(plan)}>{pane.changeSetup}</Button>}
    </>
  );
  return (
    <Screen title={pane.resultTitle} actions={actions}>
      {sample && (
        <p>
          {pane.isSample}{" "}
          <Link as="button" inline disabled={!idle} onClick={() => openSetup(() => session.propose())}>
            {pane.useMySheet}
          </Link>
        </p>
      )}
      <Standing unfinished={unfinished} stale={stale} />
      <FindingList groups={findings} onAnswer={idle ? answer : undefined} />
      <Proposed />
      <Lottery saved={saved!} disabled={!idle || stale || unfinished} />
      {drawIsNext && <CriteriaTable criteria={preview?.account.criteria ?? []} />}
      <SheetLinks />
      {!!finished?.changes?.length && <ChangeList changes={finished.changes} />}
      {last && !last.tally.needsDraw && <SendOffers disabled={!idle || stale || unfinished} />}
      <Fold title={pane.explain}>
        <Explain key={last?.result} />
      </Fold>
      <Fold title={pane.verify}>
        <Verify key={`${last?.time} ${stale}`} />
      </Fold>
      <Fold title={pane.compare}>
        <Compare revision={revision} />
      </Fold>
      <Fold title={pane.audit}>
        <Audit headers={preview?.headers ?? []} />
      </Fold>
      {last && <NewRound />}
    </Screen>
  );
}
