import { Button, Field, Input, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement, type SyntheticEvent } from "react";
import { type LetterWording, OWN_TEXTS, tidied } from "../../common/letter-wording.ts";
import { letterFormWords } from "../../messages/letter-form.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Tick } from "../setup/fields.tsx";
import type { TypedWords } from "./typed-words.ts";

export function OwnWords({ typed, type, isUnsaved }: TypedWords): ReactElement {
  const text = letterFormWords(useWords());
  const session = useSession();
  const { busy, findings } = useSessionState();
  /** Undefined until she has pressed Save for these words. */
  const [isSaved, setIsSaved] = useState<boolean>();
  const change = (part: LetterWording): void => {
    type(part);
    setIsSaved(undefined);
  };
  const save = (event: SyntheticEvent): void => {
    event.preventDefault();
    void session.attempt(async () => setIsSaved(await session.setLetters({ letters: tidied(typed) })));
  };
  return (
    <Fold title={text.yourWords} startOpen={isUnsaved}>
      <form className="stack" onSubmit={save}>
        <Field label={text.gift} hint={text.giftHint}>
          <Input value={typed.gift ?? ""} onChange={(_, { value }) => change({ gift: value })} />
        </Field>
        {OWN_TEXTS.map((part) => (
          <Field key={part} label={text.texts[part]}>
            <Textarea
              resize="vertical"
              placeholder={part === "opening" ? text.openingExample : undefined}
              value={typed[part] ?? ""}
              onChange={(_, { value }) => change({ [part]: value })}
            />
          </Field>
        ))}
        <p className="quiet">{text.fieldsHint}</p>
        <Tick label={text.working} value={!typed.withoutWorking} onChange={(on) => change({ withoutWorking: !on })} />
        <div className="row">
          <Button type="submit" disabledFocusable={busy !== undefined}>
            {text.save}
          </Button>
        </div>
        <div role="status" className="stack">
          {isSaved && <p>{text.saved}</p>}
          {isSaved !== undefined && <FindingList groups={findings} />}
        </div>
      </form>
    </Fold>
  );
}
