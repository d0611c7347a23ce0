import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";
import { DrawForm } from "../result/DrawForm.tsx";

// The two steps that begin and end a season. Each says what it does before its button is in reach.

export function SendOffers({ disabled }: { disabled: boolean }): ReactElement {
  const { seasonPane: text } = useWords();
  const session = useSession();
  const needsSeed = useSessionState().findings.some(({ code }) => code === "queueNeedsSeed");
  return (
    <Fold title={text.send}>
      <p>{text.sendHint}</p>
      {needsSeed ? (
        <DrawForm again={false} disabled={disabled} />
      ) : (
        <div className="row">
          <Button disabledFocusable={disabled} onClick={() => void session.sendOffers()}>
            {text.confirmSend}
          </Button>
        </div>
      )}
    </Fold>
  );
}

export function NewRound(): ReactElement {
  const { seasonPane: text } = useWords();
  const session = useSession();
  const { busy } = useSessionState();
  return (
    <Fold title={text.newRound}>
      <p>{text.newRoundHint}</p>
      <div className="row">
        <Button disabledFocusable={busy !== undefined} onClick={() => void session.startNewRound()}>
          {text.confirmNewRound}
        </Button>
      </div>
    </Fold>
  );
}
