import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import type { Exception } from "../../round/season/news/exceptions.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Choice } from "../parts/Choice.tsx";

// The forms for what only people can decide. Each shows its consequences before anything is written.

function Required({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (value: string) => void;
}): ReactElement {
  return (
    <Field label={label} required>
      <Input value={value} autoComplete="off" onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}

function Form({ onSubmit, children }: { onSubmit: () => Promise<boolean>; children: ReactNode }): ReactElement {
  const { seasonPane } = useWords();
  const { busy } = useSessionState();
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void onSubmit();
      }}
    >
      {children}
      <div className="row">
        <Button type="submit" disabledFocusable={busy !== undefined}>
          {seasonPane.show}
        </Button>
      </div>
    </form>
  );
}

export function ExceptionForm(): ReactElement {
  const { seasonPane: text, season } = useWords();
  const session = useSession();
  const [kind, setKind] = useState<Exception["kind"]>("decision");
  const [id, setId] = useState("");
  const [programme, setProgramme] = useState("");
  const [reason, setReason] = useState("");
  const kinds = (["decision", "takenBack"] as const).map((one) => [one, text.exceptionKinds[one]] as const);
  return (
    <Form onSubmit={() => session.followUp({ exceptions: [{ kind, id, programme, reason }] })}>
      <Choice label={text.exceptionKind} value={kind} options={kinds} onChange={setKind} />
      <Required label={text.applicantId} value={id} onChange={setId} />
      {kind === "decision" && <Required label={season.headers.programme} value={programme} onChange={setProgramme} />}
      <Required label={text.reason} value={reason} onChange={setReason} />
    </Form>
  );
}

export function ReopenForm(): ReactElement {
  const { seasonPane: text } = useWords();
  const session = useSession();
  const [reason, setReason] = useState("");
  return (
    <Form onSubmit={() => session.reopen(reason)}>
      <p>{text.reopenHint}</p>
      <Required label={text.reason} value={reason} onChange={setReason} />
    </Form>
  );
}

export function LateSeedForm(): ReactElement {
  const { pane } = useWords();
  const session = useSession();
  const [lateSeed, setLateSeed] = useState("");
  return (
    <Form onSubmit={() => session.followUp({ seed: { seed: lateSeed, reason: "" } })}>
      <Required label={pane.seed} value={lateSeed} onChange={setLateSeed} />
    </Form>
  );
}
