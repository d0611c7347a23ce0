import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import type { Words } from "../../messages/index.ts";
import type { Move } from "../../round/jobs/proposal.ts";
import type { SessionState } from "../../round/session.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { DataTable } from "../parts/DataTable.tsx";

function Moves({ label, moves }: { label: string; moves: Move[] }): ReactElement {
  const { headers, season, seasonPane } = useWords();
  const who = ({ id, name, because }: Move): ReactElement => (
    <>
      {id} {name}
      {because && <div className="quiet">{season.events[because]}</div>}
    </>
  );
  return (
    <DataTable
      label={label}
      headers={[seasonPane.who, headers.before, headers.after]}
      items={moves}
      cells={(move) => [who(move), move.before ?? "–", move.after ?? "–"]}
    />
  );
}

function wordingOf(
  { proposal, reopens }: NonNullable<SessionState["proposed"]>,
  text: Words["seasonPane"],
): { title: string; consent: string } {
  if (reopens) return { title: text.wouldLose, consent: text.confirmReopen };
  if (proposal.isMostlyNew) return { title: text.isNextRound, consent: text.goOn };
  return { title: text.wouldChange, consent: text.agree };
}

/** What the latest action would do. Nothing is written until the user agrees. */
export function Proposed(): ReactElement | null {
  const { seasonPane: text } = useWords();
  const session = useSession();
  const { proposed } = useSessionState();
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (proposed) card.current?.scrollIntoView({ block: "nearest" });
  }, [proposed]);
  if (!proposed) return null;

  const { proposal, reopens, agree } = proposed;
  const { moves, places, isMostlyNew } = proposal;
  const { title, consent } = wordingOf(proposed, text);
  return (
    <section ref={card} className="card stack" aria-label={title}>
      <h2>{title}</h2>
      {places.map(({ programme, before, after }) => (
        <p key={programme}>{text.placesChange(programme, before, after)}</p>
      ))}
      {moves.length > 0 && <Moves label={title} moves={moves} />}
      {reopens && moves.length === 0 && <p>{text.nobodyLoses}</p>}
      <div className="row">
        {isMostlyNew && (
          <Button appearance="primary" onClick={() => void session.startNewRound()}>
            {text.newRound}
          </Button>
        )}
        <Button appearance={isMostlyNew || reopens ? "secondary" : "primary"} onClick={() => void agree()}>
          {consent}
        </Button>
        <Button onClick={() => session.dismissProposal()}>{text.cancel}</Button>
      </div>
    </section>
  );
}
