import { Button } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Decision } from "../../intake/decisions.ts";
import type { Finding, FindingGroup } from "../../intake/findings.ts";
import { offersWords } from "../../messages/offers.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import { moneyChart } from "../figures/money.ts";
import { seasonChart, seasonFigures } from "../figures/season.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Bars, Figures } from "../parts/Figures.tsx";
import { type Answerable, FindingList } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Notice } from "../parts/Notice.tsx";
import { NeededSheets, SheetLinks } from "../parts/SheetLinks.tsx";
import { answered } from "../replanning.ts";
import { Money } from "../result/Money.tsx";
import { Remarks, RemarksLink, sortFindings } from "../result/Remarks.tsx";
import { RoundActions } from "../result/RoundActions.tsx";
import { type RoundProps, RoundScreen } from "../result/RoundScreen.tsx";
import type { TabName } from "../result/RoundTabs.tsx";
import { Steady } from "../setup/Steady.tsx";
import { Verify } from "../tools/Verify.tsx";
import { ChangeNumbers } from "./ChangeNumbers.tsx";
import { CorrectionForm, ExceptionForm, LateSeedForm, ReopenForm } from "./Decisions.tsx";
import { LastStep } from "./LastStep.tsx";
import { NewRound } from "./Milestones.tsx";
import { Overdue } from "./Overdue.tsx";
import { Replies, REPLY_SEARCH_ID } from "./Replies.tsx";
import { Waiting } from "./Waiting.tsx";
import { type SeasonView, useSeasonView, useStepAnswers } from "./season-look.ts";

/** A budget has no vacant places, unless there are programmes too. */
function SeasonFigures({ view }: { view: SeasonView }): ReactElement {
  const { season, log, setup } = useSessionState().workbook!.saved!;
  const { tally, firstStep } = season!;
  const { money } = tally;
  const hasPlaces = !money || setup.placement !== undefined;
  const nextId = typeof money?.next === "object" ? money.next.id : undefined;
  const next = nextId === undefined ? undefined : view.look?.people.find(({ id }) => id === nextId);
  const words = useWords();
  return (
    <>
      <Figures counts={seasonFigures(tally, hasPlaces, words)} />
      {season!.setup.threshold !== undefined && <p className="quiet">{ruleScreenWords(words).thresholdAfterOffers}</p>}
      {money && <Money money={money} nextName={next?.name} />}
      <p role="status" className="quiet">
        {log?.length === firstStep && words.seasonPane.sent} {hasPlaces && words.seasonPane.tally(tally)}
      </p>
    </>
  );
}

function Due({ withholds = false }: { withholds?: boolean }): ReactElement {
  const text = offersWords(useWords());
  return (
    <Notice tone="warning" title={text.due}>
      <p>{text.dueHint}</p>
      {withholds && <p>{text.withheld}</p>}
    </Notice>
  );
}

function Tools({ view, onHeldUp }: { view: SeasonView; onHeldUp: () => void }): ReactElement {
  const words = useWords();
  const { pane, seasonPane: text } = words;
  const steps = useSessionState().workbook!.saved!.log?.length;
  return (
    <>
      <Fold title={text.exceptions}>
        <ExceptionForm key={steps} view={view} onHeldUp={onHeldUp} />
      </Fold>
      <Fold title={offersWords(words).correctReply}>
        <CorrectionForm key={steps} view={view} onHeldUp={onHeldUp} />
      </Fold>
      <ChangeNumbers onChanged={onHeldUp} />
      <Fold title={pane.verify}>
        <Verify key={`${steps} ${view.isDue}`} />
      </Fold>
      <Fold title={text.reopen}>
        <ReopenForm />
      </Fold>
      <NewRound />
    </>
  );
}

function EnterReplyButton(): ReactElement {
  const { busy } = useSessionState();
  // Its tab may only now be coming into view.
  const goToSearch = (): void =>
    void requestAnimationFrame(() => {
      const field = document.getElementById(REPLY_SEARCH_ID);
      field?.scrollIntoView({ block: "start" });
      field?.querySelector("input")?.select();
    });
  return (
    <Button appearance="primary" disabledFocusable={busy !== undefined} onClick={goToSearch}>
      {offersWords(useWords()).enterReply}
    </Button>
  );
}

/** The screen of a round whose offers are out. */
export default function OffersView({ onPlan, onCheck, onCheckExcel }: RoundProps): ReactElement {
  const words = useWords();
  const session = useSession();
  const { workbook, busy, stepDraft } = useSessionState();
  const { saved, plan } = workbook!;
  const { season, setup } = saved!;
  // So that typing during a step is noticed, and not written over.
  useEffect(() => void session.workbook.watch(), [session, busy]);
  const [tab, setTab] = useState<TabName>("overview");
  const view = useSeasonView();
  const answerLog = useStepAnswers(view.look);
  const { urgent, problems, unchecked, remarks } = sortFindings(
    view.findings,
    stepDraft?.answers?.(plan!).setup ?? setup,
  );

  // Another table needs its columns looked at, which only the setup shows.
  const answerable = (name: string, groups: FindingGroup[]): Answerable => {
    const list = answerLog.listOf(name, groups);
    const onAnswer = (decision: Decision, finding: Finding): void => {
      if (decision.kind === "range") void session.attempt(() => answered(session, plan!, decision).then(onPlan));
      else list.onAnswer?.(decision, finding);
    };
    return { ...list, onAnswer: busy ? undefined : onAnswer };
  };
  const dropAnswers = (): void => {
    answerLog.clear();
    session.draftStep({ answers: undefined });
  };
  const overview = (
    <Steady>
      <div role="status" className="stack">
        {view.isDue && <Due />}
      </div>
      <FindingList {...answerable("problems", problems)} />
      {problems.some(({ code }) => code === "lateNeedSeed") && <LateSeedForm />}
      <Waiting view={view} onDropAnswers={dropAnswers} />
      <RemarksLink remarks={remarks} />
      <SeasonFigures view={view} />
      <Overdue view={view} />
      <Replies view={view} />
      <Bars {...seasonChart(season!.tally, words)} />
      {season!.tally.money && <Bars {...moneyChart(season!.tally.money, words)} />}
      <Remarks {...answerable("remarks", remarks)} />
      <NeededSheets />
      <div className="folds">
        <LastStep />
        <SheetLinks />
      </div>
    </Steady>
  );
  return (
    <RoundScreen
      {...{ tab, urgent, unchecked, onCheck, onCheckExcel, overview, remarks }}
      onTab={setTab}
      stale={false}
      insteadOfPapers={view.isDue && <Due withholds />}
      tools={<Tools view={view} onHeldUp={() => setTab("overview")} />}
      actions={<RoundActions next={!view.isDue && <EnterReplyButton />} onChangeSetup={() => onPlan(plan)} />}
    />
  );
}
