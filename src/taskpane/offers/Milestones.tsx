import { Button, Field, Select } from "@fluentui/react-components";
import { useRef, useState, type MouseEvent, type ReactElement } from "react";
import { offersWords } from "../../messages/offers.ts";
import type { Preview } from "../../round/jobs/preview.ts";
import type { OfferTerms } from "../../round/jobs/send-offers.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";
import { DrawButton, DrawForm } from "../result/DrawForm.tsx";
import type { Confirmation } from "../result/RoundScreen.tsx";
import { showResult } from "../result/show-result.ts";
import { useReplyBy } from "./reply-by.tsx";

// The two steps that begin and end a season. Each says what it does before its button is in reach.

interface OfferedGroups {
  field: ReactElement | false;
  /** Undefined, and says so, while she has not answered. */
  terms: () => Pick<OfferTerms, "offeredGroups"> | undefined;
}

/** With no programmes the groups are offered. Only she knows which of them are reserves, so nothing is preselected. */
function useOfferedGroups(preview: Preview | undefined): OfferedGroups {
  const words = useWords();
  const text = offersWords(words);
  const [chosen, setChosen] = useState(0);
  const [wasTried, setWasTried] = useState(false);
  const select = useRef<HTMLSelectElement>(null);
  const groups = preview?.programmes === undefined ? (preview?.groupNames ?? []) : [];
  const names = groups.map((name, index) => name || words.sheets.groupLabel(index + 1, ""));
  const isAsked = names.length > 1;
  const count = chosen <= names.length ? chosen : 0;
  const span = (from: number, to: number): string => text.groupsUpTo(names[from], names[to - 1], to - from);
  const outcome = (): string => {
    if (count === 0) return text.whichGroupsHint;
    if (count === names.length) return text.noReserves;
    return text.reserves(count === names.length - 1 ? names[count] : span(count, names.length));
  };
  const field = isAsked && (
    <Field
      label={text.whichGroups}
      hint={outcome()}
      validationMessage={wasTried && count === 0 ? text.whichGroupsNeeded : undefined}
      required
    >
      <Select ref={select} value={count} onChange={(_, { value }) => setChosen(Number(value))}>
        <option value={0}>{words.guide.choose}</option>
        {names.map((name, index) => (
          <option key={index} value={index + 1}>
            {index === 0 ? text.onlyGroup(name) : span(0, index + 1)}
          </option>
        ))}
      </Select>
    </Field>
  );
  const terms: OfferedGroups["terms"] = () => {
    if (!isAsked) return {};
    if (count > 0) return { offeredGroups: count };
    setWasTried(true);
    select.current?.focus();
    return undefined;
  };
  return { field, terms };
}

export function useSending(preview: Preview | undefined, onClose: () => void): Confirmation {
  const { pane, guide, steps, seasonPane: text } = useWords();
  const session = useSession();
  const { busy, findings } = useSessionState();
  const idle = !busy;
  const groups = useOfferedGroups(preview);
  const date = useReplyBy();
  const needsSeed = findings.some(({ code }) => code === "queueNeedsSeed");
  const send = async ({ detail: clicks }: MouseEvent): Promise<void> => {
    // This button appears where Send offers stood, so a double click there must not freeze the round.
    if (clicks > 1) return;
    const terms = groups.terms();
    if (terms && (await date.submit((replyBy) => session.sendOffers({ ...terms, replyBy })))) await showResult(session);
  };
  const form = (
    <>
      <p>{text.sendHint}</p>
      {preview ? groups.field : <p>{steps.reading}</p>}
      {date.field}
    </>
  );
  const sendButton = (
    <Button appearance="primary" disabledFocusable={!idle || !preview} onClick={(event) => void send(event)}>
      {text.confirmSend}
    </Button>
  );
  return {
    title: guide.sendTitle,
    body: needsSeed ? <DrawForm disabled={!idle} /> : form,
    actions: (
      <>
        {needsSeed ? <DrawButton disabled={!idle} /> : sendButton}
        {idle && <Button onClick={onClose}>{pane.back}</Button>}
      </>
    ),
  };
}

export function NewRound(): ReactElement {
  const { seasonPane: text } = useWords();
  const session = useSession();
  const { busy } = useSessionState();
  return (
    <Fold title={text.newRound}>
      <p>{text.newRoundHint}</p>
      <div className="row">
        <Button disabledFocusable={busy !== undefined} onClick={() => void session.startNewRound()}>
          {text.confirmNewRound}
        </Button>
      </div>
    </Fold>
  );
}
