import { Link } from "@fluentui/react-components";
import { useEffect, type ReactElement } from "react";
import type { Decision } from "../../intake/decisions.ts";
import type { SeasonTally } from "../../messages/shapes.ts";
import { Refusal } from "../../round/workbook/refusals.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Bars, Figures } from "../parts/Figures.tsx";
import { FindingList } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { SheetLinks } from "../parts/SheetLinks.tsx";
import { answered } from "../replanning.ts";
import { Remarks, RemarksLink, sortFindings } from "../result/Remarks.tsx";
import { RoundActions } from "../result/RoundActions.tsx";
import { RoundScreen, type RoundProps } from "../result/RoundScreen.tsx";
import { Verify } from "../tools/Verify.tsx";
import { ExceptionForm, LateSeedForm, ReopenForm } from "./Decisions.tsx";
import { NewRound } from "./Milestones.tsx";

function SeasonFigures({ tally }: { tally: SeasonTally }): ReactElement {
  const { guide, season } = useWords();
  const { offers, accepted, waiting, left, vacant } = tally;
  const text = guide.offered;
  return (
    <>
      <Figures
        counts={[
          { label: text.offers, count: offers },
          { label: text.waiting, count: waiting },
          { label: guide.placed.vacant, count: vacant },
        ]}
      />
      <Bars
        title={text.chart}
        counts={[
          { label: season.statuses.accepted, count: accepted },
          { label: season.statuses.noReply, count: offers - accepted },
          { label: text.waiting, count: waiting, isLack: true },
          { label: text.left, count: left, isLack: true },
        ]}
      />
    </>
  );
}

function RepliesLink(): ReactElement {
  const { guide } = useWords();
  const session = useSession();
  const { workbook } = session;
  const open = async (): Promise<void> => {
    const sheet = await workbook.visit(({ survey }) => Promise.resolve(survey.repliesSheet));
    if (sheet === undefined) throw new Refusal((findings) => findings.note("repliesSheetMissing"));
    await workbook.goTo({ sheet, row: 0, column: 0 });
  };
  return (
    <Link as="button" inline onClick={() => void session.attempt(open)}>
      {guide.openReplies}
    </Link>
  );
}

function Tools({ steps }: { steps: number | undefined }): ReactElement {
  const { pane, seasonPane: text } = useWords();
  return (
    <>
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
    </>
  );
}

/** The screen of a round whose offers are out. */
export default function OffersView({ onPlan, onCheck }: RoundProps): ReactElement {
  const { seasonPane: text } = useWords();
  const session = useSession();
  const { workbook, busy, findings } = useSessionState();
  const { saved, plan } = workbook!;
  const { season, log, setup } = saved!;
  // So that typing during a step is noticed, and not written over.
  useEffect(() => void session.workbook.watch(), [session, busy]);
  const steps = log?.length;
  const { urgent, problems, unchecked, remarks } = sortFindings(findings, setup);
  const answer = (decision: Decision): void =>
    void session.attempt(() => answered(session, plan!, decision).then(onPlan));
  const overview = (
    <>
      <FindingList groups={problems} onAnswer={busy ? undefined : answer} />
      {findings.some(({ code }) => code === "lateNeedSeed") && <LateSeedForm />}
      <RemarksLink remarks={remarks} />
      <SeasonFigures tally={season!.tally} />
      <p>
        {text.hint} <RepliesLink />
      </p>
      <p role="status" className="quiet">
        {steps === season!.firstStep && text.sent} {text.tally(season!.tally)}
      </p>
      <Remarks remarks={remarks} onAnswer={answer} />
      <div className="folds">
        <SheetLinks />
      </div>
    </>
  );
  return (
    <RoundScreen
      stale={false}
      urgent={urgent}
      unchecked={unchecked}
      onCheck={onCheck}
      overview={overview}
      tools={<Tools steps={steps} />}
      actions={<RoundActions onChangeSetup={() => onPlan(plan)} />}
      remarks={remarks}
    />
  );
}
