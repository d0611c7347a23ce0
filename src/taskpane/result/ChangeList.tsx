import type { ReactElement } from "react";
import type { Words } from "../../messages/index.ts";
import type { FirstFew, KeptChange } from "../../round/saved/schema/changes-schema.ts";
import { useWords } from "../hooks.ts";
import { MoveFold, type ShownMove } from "../parts/MoveList.tsx";

function freedBy({ freedPlace, freedSeat }: KeptChange, { guide }: Words): string | undefined {
  if (freedPlace !== undefined) return guide.freedPlace(freedPlace);
  return freedSeat === undefined ? undefined : guide.freedSeat(freedSeat);
}

export function ChangeList({ changes, byDraw }: { changes: FirstFew<KeptChange>; byDraw: boolean }): ReactElement {
  const words = useWords();
  const { pane, guide } = words;
  const moves = changes.first.map((change): ShownMove => {
    const { id, name, what, missedCut } = change;
    const shown = (side: "before" | "after"): string | number =>
      missedCut?.[side] ? words.sheets.missed : change[side] || guide.nothing;
    const cameOrWent = what === "added" || what === "left";
    return {
      id,
      name,
      what: words.changes[what],
      move: cameOrWent ? undefined : [shown("before"), shown("after")],
      remark: freedBy(change, words),
    };
  });
  const title = byDraw ? guide.whatDrawDecided : pane.whatChanged;
  return <MoveFold title={title} moves={moves} total={changes.total} startOpen={!byDraw} />;
}
