import { Button } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { letterFormWords } from "../../messages/letter-form.ts";
import { useAnswer, useSession, useSessionState, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { ContactChoices } from "../setup/applicants/ContactChoices.tsx";

export function WhomToWriteTo(): ReactElement {
  const text = letterFormWords(useWords());
  const session = useSession();
  const { workbook, busy } = useSessionState();
  const { setup } = workbook!.saved!;
  const [contacts, setContacts] = useState(setup.contacts);
  const question = useCallback((signal: AbortSignal) => session.ask("preview", {}, undefined, signal), [session]);
  // It is asked again after each action, which may have changed the columns.
  const { value: preview, failure } = useAnswer(busy ? undefined : question);
  if (setup.layout === "columns") return <p>{text.noColumns}</p>;
  return (
    <>
      <ContactChoices headers={preview?.headers ?? []} value={contacts} onChange={setContacts} />
      <div className="row">
        <Button
          disabledFocusable={busy !== undefined}
          onClick={() => void session.attempt(() => session.setLetters({ contacts }))}
        >
          {text.useColumns}
        </Button>
      </div>
      <p role="status">{preview?.addressee && text.example(preview.addressee)}</p>
      <FindingList groups={failure} />
    </>
  );
}
