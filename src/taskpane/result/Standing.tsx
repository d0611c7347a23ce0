import type { ReactElement } from "react";
import { useSessionState, useWords } from "../hooks.ts";
import { Notice } from "../parts/Notice.tsx";

/** Anything amiss with the result sheets, for the eye and for a screen reader. */
export function Standing({ stale }: { stale: boolean }): ReactElement {
  const { pane, seasonPane } = useWords();
  const { workbook, busy, finished } = useSessionState();
  const { last, writing } = workbook!.saved!;
  return (
    <div role="status" className="stack">
      {writing && !busy && (
        <Notice tone="warning" title={pane.unfinished}>
          <p>{pane.unfinishedHint}</p>
        </Notice>
      )}
      {stale && (
        <Notice tone="warning" title={pane.stale}>
          <p>{pane.staleHint}</p>
        </Notice>
      )}
      {last?.isTrial && <Notice tone="note" title={seasonPane.isTrial} />}
      {finished?.copies.map((copy) => (
        <Notice key={copy} tone="warning" title={pane.editsKept(copy)} />
      ))}
      {finished?.uncarried.map(({ what, sheet, cells, formula = "" }) => (
        <Notice key={`${what} ${sheet}`} tone="warning" title={pane.uncarriedAt(sheet, cells)}>
          <p>{what === "formula" ? pane.formulasLost(formula) : pane.uncarried[what]}</p>
        </Notice>
      ))}
    </div>
  );
}
