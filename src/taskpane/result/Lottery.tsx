import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { seedOf, type Saved } from "../../round/saved/saved.ts";
import { useSession, useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";
import { Notice } from "../parts/Notice.tsx";
import { DrawForm } from "./DrawForm.tsx";

/** A draw is offered only when one is needed, and only on inputs that the sheets show. */
export function Lottery({ saved, disabled }: { saved: Saved; disabled: boolean }): ReactElement | null {
  const { pane, seasonPane } = useWords();
  const session = useSession();
  const [redrawing, setRedrawing] = useState(false);
  const { last, setup } = saved;
  const seed = seedOf(saved);
  if (!last) return null;
  const { tied, tiedInOrder } = last.tally;
  if (tied + tiedInOrder === 0) return <p>{pane.noLottery}</p>;
  if (setup.tieBreaker) return <p>{pane.byTieBreaker(setup.tieBreaker.header)}</p>;
  if (seed === undefined) {
    return (
      <section className="card stack">
        <h2>{pane.lotteryNeeded}</h2>
        <p>{pane.waitingFor(last.tally)}</p>
        <DrawForm again={false} disabled={disabled} />
        <Link as="button" disabled={disabled} onClick={() => void session.trialDraw()}>
          {seasonPane.trial}
        </Link>
        <Fold title={pane.fingerprint}>
          <p>{pane.fingerprintHint}</p>
          <p className="code">{last.inputs}</p>
        </Fold>
      </section>
    );
  }
  return (
    <div className="stack tight">
      <p>
        {pane.drawn} <span className="code">{seed}</span>
      </p>
      {redrawing ? (
        <div className="stack">
          <Notice tone="warning" title={pane.redrawTitle}>
            <p>{pane.redrawWarning}</p>
          </Notice>
          <DrawForm again disabled={disabled} onClose={() => setRedrawing(false)} />
        </div>
      ) : (
        <Link as="button" onClick={() => setRedrawing(true)}>
          {pane.drawAgain}
        </Link>
      )}
    </div>
  );
}
