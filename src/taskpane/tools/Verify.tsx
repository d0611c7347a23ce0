import { Button, Field, Input, ProgressBar } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { verifyWords } from "../../messages/verify.ts";
import { useAnswer, useSession, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { Notice } from "../parts/Notice.tsx";

interface Announced {
  seed: string;
  fingerprint: string;
}

const NOTHING_ANNOUNCED: Announced = { seed: "", fingerprint: "" };

/** A blank field compares nothing. A fingerprint is often published in groups of digits. */
function given({ seed, fingerprint }: Announced): Partial<Announced> {
  return { seed: seed.trim() || undefined, fingerprint: fingerprint.replace(/\s/g, "") || undefined };
}

/** A workbook can only agree with itself, so she may also type what the office made public. */
function AnnouncedForm({ onVerify }: { onVerify: (announced: Partial<Announced>) => void }): ReactElement {
  const { pane } = useWords();
  const [typed, setTyped] = useState(NOTHING_ANNOUNCED);
  const field = (name: keyof Announced): ReactElement => (
    <Field label={pane.announced[name]}>
      <Input
        value={typed[name]}
        spellCheck={false}
        onChange={(_, { value }) => setTyped({ ...typed, [name]: value })}
      />
    </Field>
  );
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onVerify(given(typed));
      }}
    >
      {field("seed")}
      {field("fingerprint")}
      <div className="row">
        <Button type="submit">{pane.verifyNow}</Button>
      </div>
    </form>
  );
}

export function Verify({ startsAtOnce = false }: { startsAtOnce?: boolean }): ReactElement {
  const session = useSession();
  const words = useWords();
  const { pane, verification, steps } = words;
  const [asked, setAsked] = useState<Partial<Announced> | undefined>(startsAtOnce ? {} : undefined);
  const question = useCallback(
    (signal: AbortSignal) => session.ask("verify", { announced: asked }, undefined, signal),
    [session, asked],
  );
  const { value, failure, pending } = useAnswer(asked && question);
  const { seed, fingerprint } = asked ?? {};
  const matches = [seed && pane.announced.sameSeed, fingerprint && pane.announced.sameFingerprint];
  const [verdict, ...details] = value?.confirmed ? verification.confirmed(value.confirmed) : [verification.differs];
  return (
    <>
      <p>{pane.verifyHint}</p>
      <div role="status">
        {pending && <ProgressBar aria-label={steps.computing} />}
        {pending && <p>{steps.computing}</p>}
        {value && !pending && (
          <Notice tone={value.confirmed?.hasWarnings === false ? "success" : "warning"} title={verdict}>
            {value.confirmed && matches.map((line) => line && <strong key={line}>{line}</strong>)}
            {details.map((line) => (
              <p key={line} className="quiet">
                {line}
              </p>
            ))}
          </Notice>
        )}
      </div>
      {!pending && <FindingList groups={[...failure, ...(value?.findings ?? [])]} more={verifyWords(words).findings} />}
      <AnnouncedForm onVerify={setAsked} />
    </>
  );
}
