import { Button, Link } from "@fluentui/react-components";
import { useCallback, type ReactElement } from "react";
import { ask, guessFromWorkbook } from "../../round/read-sheets.ts";
import { session } from "../../round/session.ts";
import { decide, type Decision } from "../../intake/decisions.ts";
import { SHEET_KINDS } from "../../report/sheet.ts";
import type { Plan } from "../../intake/setup.ts";
import { useAnswer, useRevision, useSession, useWords } from "../hooks.ts";
import { answered } from "../replanning.ts";
import { CriteriaTable } from "../parts/CriteriaTable.tsx";
import { DataTable } from "../parts/DataTable.tsx";
import { FindingList, stillStanding } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Notice } from "../parts/Notice.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Audit } from "../tools/Audit.tsx";
import { Compare } from "../tools/Compare.tsx";
import { Explain } from "../tools/Explain.tsx";
import { Verify } from "../tools/Verify.tsx";
import { Lottery } from "./Lottery.tsx";

export default function ResultView({ onPlan }: { onPlan: (plan: Plan | undefined) => void }): ReactElement {
  const { pane, headers, changes: changeNames } = useWords();
  const { workbook, busy, findings, finished } = useSession();
  const { saved, plan, resultSheets, inputSheetIds } = workbook!;
  const { last, writing, sample } = saved!;
  const revision = useRevision(inputSheetIds);
  const idle = !busy;
  const check = useCallback(
    async (signal: AbortSignal) => {
      // A co-author may have run the round, or moved its ranges.
      await session.refresh();
      return { source: last?.source, preview: await ask("preview", {}, undefined, signal) };
    },
    [last?.source],
  );
  const { value, failure } = useAnswer(idle ? check : undefined, revision);
  const preview = value?.source === last?.source ? value?.preview : undefined;
  const unfinished = idle && writing !== undefined;
  const stale = idle && !unfinished && last !== undefined && preview?.stale === true;
  const drawIsNext = last?.tally.needsDraw === true && !stale && !unfinished;
  const changes = finished?.changes;
  const leaveSample = (): void => void session.attempt(() => guessFromWorkbook().then(onPlan));
  // An answer that could move applicants is shown in the setup first. These two take nothing from anyone.
  const answer = (decision: Decision): void => {
    const current = { ...plan!, setup: { ...plan!.setup, placement: preview?.placement ?? plan!.setup.placement } };
    if (decision.kind === "seatEveryone" || decision.kind === "keepCut") void session.run(decide(current, decision));
    else void session.attempt(() => answered(current, decision).then(onPlan));
  };
  return (
    <Screen
      title={pane.resultTitle}
      actions={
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
      }
    >
      {sample && (
        <p>
          {pane.isSample}{" "}
          <Link as="button" inline disabled={!idle} onClick={leaveSample}>
            {pane.useMySheet}
          </Link>
        </p>
      )}
      <div role="status" className="stack">
        {unfinished && (
          <Notice tone="warning" title={pane.unfinished}>
            <p>{pane.unfinishedHint}</p>
          </Notice>
        )}
        {idle && !last && !unfinished && <p>{pane.notRun}</p>}
        {stale && (
          <Notice tone="warning" title={pane.stale}>
            <p>{pane.staleHint}</p>
          </Notice>
        )}
        {finished?.copies.map((copy) => (
          <Notice key={copy} tone="warning" title={pane.editsKept(copy)} />
        ))}
        {last && !unfinished && (
          <p>
            {pane.tally(last.tally)} {changes && pane.changed(changes.length)}
          </p>
        )}
      </div>
      <FindingList
        groups={
          preview || failure.length > 0 ? stillStanding(findings, [...failure, ...(preview?.findings ?? [])]) : findings
        }
        onAnswer={idle ? answer : undefined}
      />
      <Lottery saved={saved!} disabled={!idle || stale || unfinished} />
      {drawIsNext && <CriteriaTable criteria={preview?.account.criteria ?? []} />}
      <nav className="row" aria-label={pane.resultSheets}>
        {SHEET_KINDS.filter((kind) => resultSheets.has(kind)).map((kind) => (
          <Link key={kind} as="button" onClick={() => void session.show(kind)}>
            {resultSheets.get(kind)}
          </Link>
        ))}
      </nav>
      {!!changes?.length && (
        <Fold title={pane.whatChanged} startOpen>
          <DataTable
            label={pane.changed(changes.length)}
            headers={[headers.id, headers.change, headers.before, headers.after]}
            items={changes}
            cells={({ id, what, before, after }) => [
              id,
              changeNames[what],
              before === "" ? "–" : before,
              after === "" ? "–" : after,
            ]}
          />
        </Fold>
      )}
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
    </Screen>
  );
}
