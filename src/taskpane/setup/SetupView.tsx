import { Button } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import { ask } from "../../excel/queries.ts";
import { session } from "../../excel/session.ts";
import { inUse, type Plan } from "../../round/book.ts";
import { useAnswer, useRevision, useSession, useWords } from "../hooks.ts";
import { FindingList, stillStanding } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Audit } from "../tools/Audit.tsx";
import { Compare } from "../tools/Compare.tsx";
import { withArea, type Draft } from "./draft.ts";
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
  const { pane } = useWords();
  const { busy, findings } = useSession();
  const [plan, setPlan] = useState(initial);
  const used = useMemo(() => inUse(plan), [plan]);
  const revision = useRevision();
  const idle = !busy;
  const question = useCallback((signal: AbortSignal) => ask("preview", {}, used, signal), [used]);
  const { value: preview, failure } = useAnswer(idle ? question : undefined, revision);
  const edit = (update: (before: Plan) => Plan): void => {
    session.tell([]);
    setPlan(update);
  };
  const draft: Draft = {
    plan,
    preview,
    headers: preview?.headers ?? [],
    change: (setup) => edit((before) => ({ ...before, setup: { ...before.setup, ...setup } })),
    setArea: (role, area) => edit((before) => withArea(before, role, area)),
  };
  const run = async (): Promise<void> => {
    if (!(await session.run(used))) return;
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
      <FindingList groups={stillStanding(findings, idle ? current : [])} />
      <RosterSection draft={draft} />
      <GroupsSection draft={draft} />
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
