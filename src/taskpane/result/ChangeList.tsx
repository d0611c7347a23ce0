import type { ReactElement } from "react";
import type { Change } from "../../round/pipeline/sheets/changes.ts";
import { useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";
import { MoveList, type ShownMove } from "../parts/MoveList.tsx";

export function ChangeList({ changes, byDraw }: { changes: Change[]; byDraw: boolean }): ReactElement {
  const { pane, guide, changes: changeNames } = useWords();
  const title = byDraw ? guide.whatDrawDecided : pane.whatChanged;
  const moves = changes.map(({ id, name, what, before, after }): ShownMove => {
    const cameOrWent = what === "added" || what === "left";
    return {
      id,
      name,
      what: changeNames[what],
      move: cameOrWent ? undefined : [before || guide.nothing, after || guide.nothing],
    };
  });
  return (
    <Fold title={pane.counted(title, changes.length)} startOpen={!byDraw}>
      <MoveList label={title} moves={moves} />
    </Fold>
  );
}
