import { Button, Link } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { addInputSheets } from "../../excel/picking.ts";
import { guessFromWorkbook } from "../../round/read-sheets.ts";
import { session } from "../../round/session.ts";
import type { Plan } from "../../intake/setup.ts";
import { sampleOf, type SampleName } from "../../round/samples/samples.ts";
import { useSession, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { Screen } from "../parts/Screen.tsx";

const openWorkbook = (): void => void session.attempt(() => session.refresh().then(() => session.tell([])));

/** Until the saved setup has been read, and for as long as it cannot be. */
export function Unopened(): ReactElement {
  const { pane, steps } = useWords();
  const { findings } = useSession();
  useEffect(openWorkbook, []);
  const failed = findings.length > 0;
  return (
    <Screen
      title={pane.product}
      actions={
        failed && (
          <Button appearance="primary" onClick={openWorkbook}>
            {pane.tryAgain}
          </Button>
        )
      }
    >
      {failed ? <FindingList groups={findings} /> : <p>{steps.reading}</p>}
    </Screen>
  );
}

export function Welcome({ onPlan }: { onPlan: (plan: Plan) => void }): ReactElement {
  const words = useWords();
  const { pane } = words;
  const { findings } = useSession();
  const [working, setWorking] = useState(false);
  const start = async (makePlan: () => Promise<Plan>): Promise<void> => {
    setWorking(true);
    const plan = await session.attempt(makePlan);
    setWorking(false);
    if (plan) onPlan(plan);
  };
  const trySample = (name: SampleName) => () =>
    void start(async () => {
      const { setup, sheets } = sampleOf(name, words);
      const areas = await addInputSheets(sheets);
      return { setup, areas: Object.fromEntries(sheets.map(({ role }, index) => [role, areas[index]])), lost: [] };
    });
  return (
    <Screen title={pane.product}>
      <FindingList groups={findings} />
      <p>{pane.purpose}</p>
      <div className="row">
        <Button appearance="primary" disabledFocusable={working} onClick={() => void start(guessFromWorkbook)}>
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
