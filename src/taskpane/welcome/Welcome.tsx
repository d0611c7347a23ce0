import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Plan } from "../../intake/setup.ts";
import type { SampleName } from "../../round/pipeline/samples/samples.ts";
import { useSession, useWords } from "../hooks.ts";
import { CheckLink } from "../parts/CheckLink.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Failure } from "./Failure.tsx";
import { Samples } from "./Samples.tsx";

export function Welcome({ onPlan, onCheck }: { onPlan: (plan: Plan) => void; onCheck: () => void }): ReactElement {
  const session = useSession();
  const words = useWords();
  const { pane, guide } = words;
  const [working, setWorking] = useState(false);
  const start = async (makePlan: () => Promise<Plan>): Promise<void> => {
    setWorking(true);
    const plan = await session.attempt(makePlan);
    setWorking(false);
    if (plan) onPlan(plan);
  };
  const planOfSample = async (name: SampleName): Promise<Plan> => {
    const { addSample } = await import("../../round/session/add-sample.ts");
    return addSample(session, name, words);
  };
  const trySample = (name: SampleName): void => void start(() => planOfSample(name));
  const actions = (
    <>
      <Button appearance="primary" disabledFocusable={working} onClick={() => void start(() => session.propose())}>
        {pane.useMySheet}
      </Button>
      <Button disabledFocusable={working} onClick={() => trySample("exchange")}>
        {pane.trySample}
      </Button>
    </>
  );
  return (
    <Screen title={pane.product} stage="setup" help="start" actions={actions}>
      <Failure />
      <p className="lead">{pane.purpose}</p>
      <Samples disabled={working} onChoose={trySample} />
      <ol className="outline">
        {guide.outline.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <p className="quiet">{pane.privacy}</p>
      <CheckLink disabled={working} onCheck={onCheck} />
    </Screen>
  );
}
