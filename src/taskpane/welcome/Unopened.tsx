import { Button } from "@fluentui/react-components";
import { useEffect, type ReactElement } from "react";
import type { Session } from "../../round/session/session.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { CheckLink } from "../parts/CheckLink.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Failure } from "./Failure.tsx";

function openWorkbook(session: Session): void {
  void session.attempt(async () => {
    await session.refresh();
    session.tell([]);
  });
}

/** Until the saved setup has been read, and for as long as it cannot be. */
export function Unopened({ onCheck }: { onCheck: () => void }): ReactElement {
  const { pane, steps } = useWords();
  const session = useSession();
  const { findings } = useSessionState();
  useEffect(() => openWorkbook(session), [session]);
  const failed = findings.length > 0;
  const tryAgain = (
    <Button appearance="primary" onClick={() => openWorkbook(session)}>
      {pane.tryAgain}
    </Button>
  );
  return (
    <Screen title={pane.product} stage="setup" help="start" actions={failed && tryAgain}>
      {failed ? <Failure /> : <p>{steps.reading}</p>}
      {failed && <CheckLink onCheck={onCheck} />}
    </Screen>
  );
}
