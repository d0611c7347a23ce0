import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Decision } from "../../intake/decisions.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import type { Account } from "../../round/pipeline/read-plan.ts";
import { useSessionState, useWords } from "../hooks.ts";
import { CriteriaTable } from "../parts/CriteriaTable.tsx";
import { NeededSheets, SheetLinks } from "../parts/SheetLinks.tsx";
import { milestoneOf } from "../parts/stages.ts";
import { ChangeList } from "./ChangeList.tsx";
import { FirstDraw, HowDrawn } from "./Lottery.tsx";
import { Outcome } from "./Outcome.tsx";
import { Remarks, RemarksLink } from "./Remarks.tsx";

interface Props {
  /** Whether the sheets are finished, and show the inputs as they are now. */
  isCurrent: boolean;
  remarks: FindingGroup[];
  criteria: Account["criteria"];
  nextName?: string;
  onAnswer: (decision: Decision) => void;
  onLeaveSample: () => void;
}

/** The first tab of a round whose offers have not been sent. */
export function Overview({ isCurrent, remarks, criteria, nextName, onAnswer, onLeaveSample }: Props): ReactElement {
  const { pane } = useWords();
  const { workbook, busy } = useSessionState();
  const saved = workbook!.saved!;
  const { last, writing, sample } = saved;
  const stage = milestoneOf(saved);
  const changes = writing ? undefined : last?.changes;
  const byDraw = last?.isFirstDraw === true;
  return (
    <>
      <div role="status" className="stack">
        {!busy && !last && !writing && <p>{pane.notRun}</p>}
        {changes && isCurrent && !byDraw && <p>{pane.changed(changes.total)}</p>}
      </div>
      <RemarksLink remarks={remarks} />
      {last && stage === "draw" && <FirstDraw last={last} disabled={!isCurrent} />}
      {last && !writing && <Outcome last={last} nextName={nextName} />}
      <div role="status" className="stack tight">
        {last && !writing && <p>{pane.tally(last.tally)}</p>}
        {last && stage === "final" && <HowDrawn saved={saved} last={last} />}
      </div>
      {sample && (
        <p>
          {pane.isSample}{" "}
          <Link as="button" inline disabled={busy !== undefined} onClick={onLeaveSample}>
            {pane.useMySheet}
          </Link>
        </p>
      )}
      <Remarks groups={remarks} onAnswer={onAnswer} />
      {last && !writing && <NeededSheets />}
      <div className="folds">
        {!!changes?.total && <ChangeList key={last?.result} changes={changes} byDraw={byDraw} />}
        <CriteriaTable key={stage} criteria={criteria} startOpen={stage === "draw"} />
        <SheetLinks />
      </div>
    </>
  );
}
