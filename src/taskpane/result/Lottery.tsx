import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { seedOf, type Saved } from "../../round/saved/saved.ts";
import type { Run } from "../../round/saved/stage.ts";
import { useSession, useWords } from "../hooks.ts";
import { CopyButton } from "../parts/CopyButton.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Notice } from "../parts/Notice.tsx";
import { DrawForm } from "./DrawForm.tsx";

/** A draw is offered only on inputs that the sheets show. */
export function FirstDraw({ last, disabled }: { last: Run; disabled: boolean }): ReactElement {
  const { pane, seasonPane } = useWords();
  const session = useSession();
  return (
    <section className="stack">
      <div className="stack tight">
        <h2>{pane.lotteryNeeded}</h2>
        <p>{pane.waitingFor(last.tally)}</p>
      </div>
      <DrawForm disabled={disabled} />
      <Link as="button" disabled={disabled} onClick={() => void session.trialDraw()}>
        {seasonPane.trial}
      </Link>
      <Fold title={pane.fingerprint} startOpen>
        <p>{pane.fingerprintHint}</p>
        <p className="code">{last.inputs}</p>
        <CopyButton text={last.inputs} />
      </Fold>
    </section>
  );
}

/** What settled the ties of a final result. */
export function HowDrawn({ saved, last: { tally } }: { saved: Saved; last: Run }): ReactElement {
  const { pane } = useWords();
  const { tieBreaker } = saved.setup;
  if (tally.tied + tally.tiedInOrder === 0) return <p>{pane.noLottery}</p>;
  if (tieBreaker) return <p>{pane.byTieBreaker(tieBreaker.header)}</p>;
  return (
    <p>
      {pane.drawn} <span className="code">{seedOf(saved)}</span>
    </p>
  );
}

export function Redraw({ disabled }: { disabled: boolean }): ReactElement {
  const { pane } = useWords();
  return (
    <Fold title={pane.drawAgain}>
      <Notice tone="warning" title={pane.redrawTitle}>
        <p>{pane.redrawWarning}</p>
      </Notice>
      <DrawForm again disabled={disabled} />
    </Fold>
  );
}
