import type { ReactElement } from "react";
import { useWords } from "../hooks.ts";
import { Fold } from "./Fold.tsx";
import { ShowMore } from "./ShowMore.tsx";

export interface ShownMove {
  id: string;
  name: string;
  /** What changed, or why. */
  what?: string;
  /** What she had, and then what she has if that differs. */
  move?: (string | number)[];
  remark?: string;
}

/** A list and not a table, since names and programmes need the pane's whole width. */
export function MoveList({
  label,
  moves,
  first = 12,
}: {
  label: string;
  moves: ShownMove[];
  first?: number;
}): ReactElement {
  return (
    <ShowMore items={moves} first={first}>
      {(shown) => (
        <ul className="entries" aria-label={label}>
          {shown.map(({ id, name, what, move, remark }, index) => (
            <li key={index}>
              <p>
                <strong>{name || id}</strong> {name && <span className="quiet">{id}</span>}
              </p>
              <p>{[what, move?.join(" → ")].filter(Boolean).join(": ")}</p>
              {remark && <p className="quiet">{remark}</p>}
            </li>
          ))}
        </ul>
      )}
    </ShowMore>
  );
}

interface FoldProps {
  title: string;
  /** The first few of `total`. */
  moves: ShownMove[];
  total: number;
  startOpen?: boolean;
}

export function MoveFold({ title, moves, total, startOpen }: FoldProps): ReactElement {
  const { pane, guide } = useWords();
  return (
    <Fold title={pane.counted(title, total)} startOpen={startOpen}>
      <MoveList label={title} moves={moves} />
      {total > moves.length && <p className="quiet">{guide.notListed(total - moves.length)}</p>}
    </Fold>
  );
}
