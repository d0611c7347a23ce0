import { Button, Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Plan } from "../../intake/setup.ts";
import { sampleOf, type SampleName } from "../../round/samples/samples.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { Screen } from "../parts/Screen.tsx";

export function Welcome({ onPlan }: { onPlan: (plan: Plan) => void }): ReactElement {
  const session = useSession();
  const words = useWords();
  const { pane } = words;
  const { findings } = useSessionState();
  const [working, setWorking] = useState(false);
  const start = async (makePlan: () => Promise<Plan>): Promise<void> => {
    setWorking(true);
    const plan = await session.attempt(makePlan);
    setWorking(false);
    if (plan) onPlan(plan);
  };
  const addSample = async (name: SampleName): Promise<Plan> => {
    const { setup, sheets } = sampleOf(name, words);
    const added = await session.addInputSheets(sheets);
    const areas = Object.fromEntries(sheets.map(({ role }, index) => [role, added[index]]));
    return { setup, areas, lost: [] };
  };
  const trySample = (name: SampleName) => (): void => void start(() => addSample(name));
  return (
    <Screen title={pane.product}>
      <FindingList groups={findings} />
      <p>{pane.purpose}</p>
      <div className="row">
        <Button appearance="primary" disabledFocusable={working} onClick={() => void start(() => session.propose())}>
          {pane.useMySheet}
        </Button>
        <Button disabledFocusable={working} onClick={trySample("exchange")}>
          {pane.trySample}
        </Button>
      </div>
      <p className="quiet">{pane.privacy}</p>
      <div className="stack tight">
        <Link as="button" disabled={working} onClick={trySample("grants")}>
          {pane.grantsSample}
        </Link>
        <Link as="button" disabled={working} onClick={trySample("vaccines")}>
          {pane.vaccinesSample}
        </Link>
      </div>
    </Screen>
  );
}
