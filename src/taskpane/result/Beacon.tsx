import { Button, Field, Input, Link, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement, type SyntheticEvent } from "react";
import { addressOf, dueTimeOf, firstRoundFrom } from "../../common/beacon.ts";
import { beaconFormWords } from "../../messages/beacon-form.ts";
import { type Announcement, announcementText, checkPasted } from "../../round/saved/beacon.ts";
import { useSession, useWords } from "../hooks.ts";
import { CopyButton } from "../parts/CopyButton.tsx";
import { showResult } from "./show-result.ts";

// A draw from the public beacon: first its announcement, and later what its page shows.

export function AnnounceForm({ needsReason, disabled }: { needsReason: boolean; disabled: boolean }): ReactElement {
  const text = beaconFormWords(useWords());
  const session = useSession();
  const [time, setTime] = useState("");
  const [reason, setReason] = useState("");
  const [isTooEarly, setIsTooEarly] = useState(false);

  const announce = (event: SyntheticEvent): void => {
    event.preventDefault();
    const isAhead = new Date(time) > new Date();
    setIsTooEarly(!isAhead);
    if (isAhead && !disabled) void session.byBeacon({ announce: firstRoundFrom(new Date(time)), reason });
  };
  return (
    <form className="stack" noValidate onSubmit={announce}>
      <p>{text.hint}</p>
      <Field label={text.time} validationMessage={isTooEarly ? text.timeNeeded : undefined} required>
        <Input type="datetime-local" value={time} onChange={(_, { value }) => setTime(value)} />
      </Field>
      {needsReason && (
        <Field label={text.reason} required>
          <Input value={reason} onChange={(_, { value }) => setReason(value)} />
        </Field>
      )}
      <div className="row">
        <Button type="submit" disabledFocusable={disabled}>
          {text.announce}
        </Button>
      </div>
    </form>
  );
}

interface Props {
  announced: Announcement;
  /** Names the form, if its button stands at the pane's foot. */
  id?: string;
  disabled: boolean;
}

export function PasteForm({ announced, id, disabled }: Props): ReactElement {
  const words = useWords();
  const text = beaconFormWords(words);
  const session = useSession();
  const [shown, setShown] = useState("");
  const [wasTried, setWasTried] = useState(false);
  const { round } = announced;
  const announcement = announcementText(announced, words);
  const due = new Date(dueTimeOf(round)).toLocaleString(words.language, { dateStyle: "long", timeStyle: "long" });

  const draw = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault();
    setWasTried(true);
    if (disabled || shown.trim() === "") return;
    const pasted = await session.attempt(() => checkPasted(shown, round));
    if (pasted && (await session.byBeacon({ pasted }))) await showResult(session);
  };
  return (
    <form id={id} className="stack" noValidate onSubmit={(event) => void draw(event)}>
      <p>{text.publish(due)}</p>
      {announcement.split("\n").map((line) => (
        <p key={line} className="code">
          {line}
        </p>
      ))}
      <CopyButton text={announcement} />
      <p>
        {text.open}{" "}
        <Link href={addressOf(round)} target="_blank" rel="noreferrer" inline>
          {text.link(round)}
        </Link>
      </p>
      <Field
        label={text.paste}
        validationMessage={wasTried && shown.trim() === "" ? text.pasteNeeded : undefined}
        required
      >
        <Textarea value={shown} spellCheck={false} onChange={(_, { value }) => setShown(value)} />
      </Field>
      {id === undefined && (
        <div className="row">
          <Button type="submit" disabledFocusable={disabled}>
            {text.draw}
          </Button>
        </div>
      )}
    </form>
  );
}
