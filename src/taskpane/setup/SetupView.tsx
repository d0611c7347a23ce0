import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Plan } from "../../intake/setup.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { CriteriaTable } from "../parts/CriteriaTable.tsx";
import { FindingList, stillStanding } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Audit } from "../tools/Audit.tsx";
import { Compare } from "../tools/Compare.tsx";
import { AccountFold } from "./AccountFold.tsx";
import { useDraft } from "./draft.ts";
import { GroupsSection } from "./GroupsSection.tsx";
import { MoreOptions } from "./MoreOptions.tsx";
import { PlacementOptions } from "./PlacementOptions.tsx";
import { RosterSection } from "./RosterSection.tsx";

interface Props {
  initial: Plan;
  onCancel: () => void;
  onDone: () => void;
}

export default function SetupView({ initial, onCancel, onDone }: Props): ReactElement {
  const session = useSession();
  const { pane } = useWords();
  const { busy, findings } = useSessionState();
  const idle = !busy;
  const { draft, used, failure, revision } = useDraft(initial, idle);
  const { plan, preview } = draft;
  const run = async (): Promise<void> => {
    if (!(await session.setUp(used))) return;
    onDone();
    await session.show("assignment");
  };
  const current = [...failure, ...(preview?.findings ?? [])];
  return (
    <Screen
      title={pane.setupTitle}
      actions={
        <>
          <Button appearance="primary" disabledFocusable={!idle} onClick={() => void run()}>
            {pane.makeGroups}
          </Button>
          {idle && <Button onClick={onCancel}>{pane.back}</Button>}
        </>
      }
    >
      <FindingList groups={stillStanding(findings, idle ? current : [])} onAnswer={draft.decide} />
      <RosterSection draft={draft} />
      <GroupsSection draft={draft} />
      <CriteriaTable criteria={preview?.account.criteria ?? []} />
      <AccountFold draft={draft} />
      <Fold title={pane.compare}>
        <Compare plan={used} revision={revision} />
      </Fold>
      <Fold title={pane.placement(plan.setup.placement && preview?.programmes)}>
        <PlacementOptions draft={draft} />
      </Fold>
      <Fold title={pane.moreOptions}>
        <MoreOptions draft={draft} />
      </Fold>
      <Fold title={pane.audit}>
        <Audit plan={used} headers={draft.headers} />
      </Fold>
    </Screen>
  );
}
