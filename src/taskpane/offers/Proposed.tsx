import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Words } from "../../messages/index.ts";
import type { SessionState } from "../../round/session/session.ts";
import { useSession, useWords } from "../hooks.ts";
import { MoveList, type ShownMove } from "../parts/MoveList.tsx";

// What the latest action would do. Nothing is written until the user agrees.

interface Props {
  proposed: NonNullable<SessionState["proposed"]>;
}

export function wordingOf(
  { proposal, reopens }: Props["proposed"],
  text: Words["seasonPane"],
): { title: string; consent: string } {
  if (reopens) return { title: text.wouldLose, consent: text.confirmReopen };
  if (proposal.isMostlyNew) return { title: text.isNextRound, consent: text.goOn };
  return { title: text.wouldChange, consent: text.agree };
}

export function ProposedMoves({ proposed }: Props): ReactElement {
  const { seasonPane: text, season, guide } = useWords();
  const { moves, places } = proposed.proposal;
  const shown = moves.map(({ id, name, because, before = guide.nothing, after = guide.nothing }): ShownMove => {
    const what = because && season.events[because];
    return { id, name, what, move: before === after ? [after] : [before, after] };
  });
  return (
    <>
      <p role="status">{guide.nothingWritten}</p>
      {places.map(({ programme, before, after }) => (
        <p key={programme}>{text.placesChange(programme, before, after)}</p>
      ))}
      {moves.length > 0 && <MoveList label={wordingOf(proposed, text).title} moves={shown} />}
      {proposed.reopens && moves.length === 0 && <p>{text.nobodyLoses}</p>}
    </>
  );
}

export function ProposedActions({ proposed }: Props): ReactElement {
  const { seasonPane: text } = useWords();
  const session = useSession();
  const { proposal, reopens, agree } = proposed;
  return (
    <>
      {proposal.isMostlyNew && (
        <Button appearance="primary" onClick={() => void session.startNewRound()}>
          {text.newRound}
        </Button>
      )}
      <Button appearance={proposal.isMostlyNew || reopens ? "secondary" : "primary"} onClick={() => void agree()}>
        {wordingOf(proposed, text).consent}
      </Button>
      <Button appearance={reopens ? "primary" : "secondary"} onClick={() => session.dismissProposal()}>
        {text.cancel}
      </Button>
    </>
  );
}
