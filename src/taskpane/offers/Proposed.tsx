import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Words } from "../../messages/index.ts";
import { offersWords } from "../../messages/offers.ts";
import type { Move } from "../../round/saved/schema/changes-schema.ts";
import type { SessionState } from "../../round/session/session-state.ts";
import { useSession, useWords } from "../hooks.ts";
import { MoveList, type ShownMove } from "../parts/MoveList.tsx";
import { Notice } from "../parts/Notice.tsx";
import type { ReplyByField } from "./reply-by.tsx";

// What the latest action would do. Nothing is written until the user agrees.

interface Props {
  proposed: NonNullable<SessionState["proposed"]>;
  replyBy: ReplyByField;
}

export function wordingOf(
  { proposal, reopens }: Props["proposed"],
  text: Words["seasonPane"],
): { title: string; consent: string } {
  if (reopens) return { title: text.wouldLose, consent: text.confirmReopen };
  if (proposal.isMostlyNew) return { title: text.isNextRound, consent: text.goOn };
  return { title: text.wouldChange, consent: text.agree };
}

export function shownMove(move: Move, { season, guide }: Words): ShownMove {
  const { id, name, because, detail, before = guide.nothing, after = guide.nothing } = move;
  const what = because && season.events[because];
  if (detail !== undefined) return { id, name, what, move: [detail] };
  return { id, name, what, move: before === after ? [after] : [before, after] };
}

export function ProposedMoves({ proposed, replyBy }: Props): ReactElement {
  const words = useWords();
  const { seasonPane: text, season, guide } = words;
  const { moves, places, programmes, over, returns = [], makesOffers } = proposed.proposal;
  const shown = (some: Move[]): ShownMove[] => some.map((move) => shownMove(move, words));
  return (
    <>
      <p role="status">{guide.nothingWritten}</p>
      {over.map(({ programme, held, places: number }) => (
        <Notice key={programme} tone="warning" title={text.overNumber(programme, held, number)} />
      ))}
      {/* Above the lists, which may be long: an offer cannot be given a date later. */}
      {makesOffers && replyBy.field}
      {places.map(({ programme, before, after }) => (
        <p key={programme}>{text.placesChange(programme, before, after)}</p>
      ))}
      {programmes.map(({ programme, because, detail }) => (
        <p key={`${because} ${programme}`}>{text.programmeChange(programme, season.events[because], detail)}</p>
      ))}
      {moves.length > 0 && <MoveList label={wordingOf(proposed, text).title} moves={shown(moves)} />}
      {proposed.reopens && moves.length === 0 && <p>{text.nobodyLoses}</p>}
      {returns.length > 0 && (
        <Notice tone="warning" title={offersWords(words).returns}>
          <p>{text.wouldReturn}</p>
          <MoveList label={offersWords(words).returns} moves={shown(returns)} />
        </Notice>
      )}
    </>
  );
}

export function ProposedActions({ proposed, replyBy }: Props): ReactElement {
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
      <Button
        appearance={proposal.isMostlyNew || reopens ? "secondary" : "primary"}
        onClick={() => void replyBy.submit(agree)}
      >
        {wordingOf(proposed, text).consent}
      </Button>
      <Button appearance={reopens ? "primary" : "secondary"} onClick={() => session.dismissProposal()}>
        {text.cancel}
      </Button>
    </>
  );
}
