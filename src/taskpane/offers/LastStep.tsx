import type { ReactElement } from "react";
import { useSessionState, useWords } from "../hooks.ts";
import { MoveFold } from "../parts/MoveList.tsx";
import { shownMove } from "./Proposed.tsx";

/** Whom the latest step concerned, and which places they gave up. */
export function LastStep(): ReactElement | null {
  const words = useWords();
  const { season, log } = useSessionState().workbook!.saved!;
  const { lastMoves } = season!;
  if (!lastMoves) return null;
  const moves = lastMoves.first.map((move) => {
    const { before, after } = move;
    const hasFreed = before !== undefined && before !== after;
    return { ...shownMove(move, words), remark: hasFreed ? words.guide.freedPlace(before) : undefined };
  });
  return <MoveFold key={log?.length} title={words.pane.whatChanged} moves={moves} total={lastMoves.total} />;
}
