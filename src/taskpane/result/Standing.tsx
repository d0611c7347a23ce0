import type { ReactElement } from "react";
import { useSessionState, useWords } from "../hooks.ts";
import { Notice } from "../parts/Notice.tsx";

interface Props {
  unfinished: boolean;
  stale: boolean;
}

/** How the result sheets stand, for the eye and for a screen reader. */
export function Standing({ unfinished, stale }: Props): ReactElement {
  const { pane, seasonPane } = useWords();
  const { workbook, busy, finished } = useSessionState();
  const last = workbook?.saved?.last;
  return (
    <div role="status" className="stack">
      {unfinished && (
        <Notice tone="warning" title={pane.unfinished}>
          <p>{pane.unfinishedHint}</p>
        </Notice>
      )}
      {!busy && !last && !unfinished && <p>{pane.notRun}</p>}
      {stale && (
        <Notice tone="warning" title={pane.stale}>
          <p>{pane.staleHint}</p>
        </Notice>
      )}
      {last?.isTrial && <Notice tone="note" title={seasonPane.isTrial} />}
      {finished?.copies.map((copy) => (
        <Notice key={copy} tone="warning" title={pane.editsKept(copy)} />
      ))}
      {last && !unfinished && (
        <p>
          {pane.tally(last.tally)} {finished?.changes && pane.changed(finished.changes.length)}
        </p>
      )}
    </div>
  );
}
