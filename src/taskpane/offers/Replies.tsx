import { Field, Input, Link } from "@fluentui/react-components";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { offersWords } from "../../messages/offers.ts";
import type { Person } from "../../round/jobs/look-at-season.ts";
import { Refusal } from "../../round/workbook/refusals.ts";
import { useSession, useWords } from "../hooks.ts";
import { Answers } from "../parts/Answers.tsx";
import { Fold } from "../parts/Fold.tsx";
import { ShowMore } from "../parts/ShowMore.tsx";
import { matching } from "../parts/matching.ts";
import { CorrectionForm, personLabel } from "./Decisions.tsx";
import type { SeasonView } from "./season-look.ts";

export const REPLY_SEARCH_ID = "reply-search";

/** A lapse is nobody's reply, so it has no button. */
const REPLIES = ["accepted", "declined", "stillWaiting"] as const;
const FIRST_SHOWN = 3;

function awaitsReply({ offer, hasAccepted }: Person): boolean {
  return offer !== undefined && !hasAccepted;
}

function RepliesLink(): ReactElement {
  const text = offersWords(useWords());
  const session = useSession();
  const { workbook } = session;
  const open = async (): Promise<void> => {
    const sheet = await workbook.visit(({ survey }) => Promise.resolve(survey.repliesSheet));
    if (sheet === undefined) throw new Refusal((findings) => findings.note("repliesSheetMissing"));
    await workbook.goTo({ sheet, row: 0, column: 0 });
  };
  return (
    <Link as="button" inline onClick={() => void session.attempt(open)}>
      {text.openReplies}
    </Link>
  );
}

function ReplyButtons({ person, view }: { person: Person; view: SeasonView }): ReactElement {
  const { kinds } = useWords().replies;
  const chosen = view.replyOf(person);
  const options = REPLIES.map((reply) => ({ id: reply, label: kinds[reply], choose: () => view.enter(person, reply) }));
  return <Answers options={options} given={chosen && { chosen, undo: () => view.enter(person, undefined) }} />;
}

function Entry({ person, view }: { person: Person; view: SeasonView }): ReactElement {
  const words = useWords();
  const text = offersWords(words);
  const { id, name, offer, status, replyBy, isOverdue, replied } = person;
  const told = person.told ?? (view.replyOf(person) === "lapsed" ? "lapsed" : undefined);
  const date = replyBy && (isOverdue ? text.wasDue(replyBy) : text.replyBy(replyBy));
  const standing = [offer && view.offerNamed(offer), !awaitsReply(person) && status];
  return (
    <li className="stack tight">
      <div className="stack tight" role="group" aria-label={personLabel(person)}>
        <div>
          <p>
            <strong>{name || id}</strong> {name && <span className="quiet">{id}</span>}
          </p>
          <p>{standing.filter(Boolean).join(" · ")}</p>
          {date && <p className="quiet">{date}</p>}
        </div>
        {told && <p>{text.told(words.season.events[told])}</p>}
        {awaitsReply(person) && !person.told && <ReplyButtons person={person} view={view} />}
      </div>
      {replied && (
        <Fold title={text.correctReply}>
          <CorrectionForm view={view} of={person} />
        </Fold>
      )}
    </li>
  );
}

/** Finds someone, and writes a reply on the sheet of replies. With no search it lists the offers that wait for one. */
export function Replies({ view }: { view: SeasonView }): ReactElement {
  const words = useWords();
  const text = offersWords(words);
  const [typed, setTyped] = useState("");
  const search = useDeferredValue(typed.trim());
  const people = view.look?.people;
  const found = useMemo(
    () => people && (search ? matching(people, search) : people.filter(awaitsReply)),
    [people, search],
  );
  return (
    <section className="stack tight">
      <h2>{text.replies}</h2>
      <p className="quiet">
        {text.repliesHint} <RepliesLink />
      </p>
      <Field id={REPLY_SEARCH_ID} label={words.pane.search}>
        <Input type="search" value={typed} autoComplete="off" onChange={(_, { value }) => setTyped(value)} />
      </Field>
      <div role="status" className="stack">
        {!found && <p>{words.steps.reading}</p>}
        {found?.length === 0 && <p>{search ? words.pane.noMatch : text.noneUnanswered}</p>}
      </div>
      {!!found?.length && (
        <ShowMore key={search} items={found} first={FIRST_SHOWN}>
          {(shown) => (
            <ul className="entries people" aria-label={search ? text.replies : text.unanswered}>
              {shown.map((person) => (
                <Entry key={person.id} person={person} view={view} />
              ))}
            </ul>
          )}
        </ShowMore>
      )}
    </section>
  );
}
