import { Button } from "@fluentui/react-components";
import { useEffect, type ReactElement } from "react";
import type { Decision } from "../../intake/decisions.ts";
import type { Plan } from "../../intake/setup.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Notice } from "../parts/Notice.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SheetLinks } from "../parts/SheetLinks.tsx";
import { answered } from "../replanning.ts";
import { Explain } from "../tools/Explain.tsx";
import { Verify } from "../tools/Verify.tsx";
import { ExceptionForm, LateSeedForm, ReopenForm } from "./Decisions.tsx";
import { NewRound } from "./Milestones.tsx";
import { Proposed } from "./Proposed.tsx";

/** The screen of a round whose offers are out. */
export default function OffersView({ onPlan }: { onPlan: (plan: Plan | undefined) => void }): ReactElement {
  const { pane, seasonPane: text } = useWords();
  const session = useSession();
  const { workbook, busy, findings, finished, proposed } = useSessionState();
  const { saved, plan } = workbook!;
  const { season, log, writing } = saved!;
  // So that typing during a step is noticed, and not written over.
  useEffect(() => void session.workbook.watch(), [session, busy]);
  const steps = log?.length;
  const answer = (decision: Decision): void =>
    void session.attempt(() => answered(session, plan!, decision).then(onPlan));
  const actions = (
    <>
      <Button
        appearance={proposed ? "secondary" : "primary"}
        disabledFocusable={!!busy}
        onClick={() => void session.run()}
      >
        {pane.recompute}
      </Button>
      {!busy && <Button onClick={() => onPlan(plan)}>{pane.changeSetup}</Button>}
    </>
  );
  return (
    <Screen title={text.title} actions={actions}>
      <div role="status" className="stack">
        {writing && !busy && (
          <Notice tone="warning" title={pane.unfinished}>
            <p>{pane.unfinishedHint}</p>
          </Notice>
        )}
        {finished?.copies.map((copy) => (
          <Notice key={copy} tone="warning" title={pane.editsKept(copy)} />
        ))}
        {steps === season!.firstStep && <p>{text.sent}</p>}
        <p>{text.tally(season!.tally)}</p>
        {proposed && <span className="unseen">{text.wouldChange}</span>}
      </div>
      <FindingList groups={findings} onAnswer={busy ? undefined : answer} />
      {findings.some(({ code }) => code === "lateNeedSeed") && <LateSeedForm />}
      <Proposed />
      <p className="quiet">{text.hint}</p>
      <SheetLinks />
      <Fold title={pane.explain}>
        <Explain key={steps} />
      </Fold>
      <Fold title={text.exceptions}>
        <ExceptionForm key={steps} />
      </Fold>
      <Fold title={pane.verify}>
        <Verify key={steps} />
      </Fold>
      <Fold title={text.reopen}>
        <ReopenForm />
      </Fold>
      <NewRound />
    </Screen>
  );
}
