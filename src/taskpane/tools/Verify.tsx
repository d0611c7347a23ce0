import { Button, Field, Input, ProgressBar } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import { beaconFormWords } from "../../messages/beacon-form.ts";
import { verifyWords } from "../../messages/verify.ts";
import type { Announced } from "../../round/verify/announced.ts";
import { useAnswer, useSession, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { Notice } from "../parts/Notice.tsx";

type Typed = Record<keyof Announced, string>;

const NOTHING_TYPED: Typed = { seed: "", fingerprint: "", beacon: "" };

/** A blank field compares nothing. */
function given({ seed, fingerprint, beacon }: Typed): Announced {
  const round = beacon.normalize("NFKC").replace(/[\s,]/g, "");
  return {
    seed: seed.trim() || undefined,
    fingerprint: fingerprint.trim() || undefined,
    beacon: round === "" ? undefined : Number(round),
  };
}

interface FormProps {
  onVerify: (announced: Announced) => void;
  onChange: () => void;
}

/** A workbook can only agree with itself, so she may also type what the office made public. */
function AnnouncedForm({ onVerify, onChange }: FormProps): ReactElement {
  const words = useWords();
  const { pane } = words;
  const [typed, setTyped] = useState(NOTHING_TYPED);
  const labels = { ...pane.announced, beacon: beaconFormWords(words).announcedRound };
  const field = (name: keyof Announced): ReactElement => (
    <Field label={labels[name]}>
      <Input
        value={typed[name]}
        spellCheck={false}
        onChange={(_, { value }) => {
          setTyped({ ...typed, [name]: value });
          onChange();
        }}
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
      {field("beacon")}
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
  const [asked, setAsked] = useState<Announced | undefined>(startsAtOnce ? {} : undefined);
  const question = useCallback(
    (signal: AbortSignal) => session.ask("verify", { announced: asked }, undefined, signal),
    [session, asked],
  );
  const answer = useAnswer(asked && question);
  const { value, failure, pending } = asked ? answer : { value: undefined, failure: [], pending: false };
  // A verdict speaks only of the cells and the fields as they were.
  useEffect(() => session.workbook.onEvent(({ kind }) => kind !== "calculated" && setAsked(undefined)), [session]);

  const matches = [
    asked?.seed && pane.announced.sameSeed,
    value?.confirmed?.hasAnnouncedFingerprint && pane.announced.sameFingerprint,
    asked?.beacon !== undefined && beaconFormWords(words).sameRound,
  ];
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
      <AnnouncedForm onVerify={setAsked} onChange={() => setAsked(undefined)} />
    </>
  );
}
