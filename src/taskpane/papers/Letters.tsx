import { Button, Field, Input, Link } from "@fluentui/react-components";
import { useState, type ReactElement, type SyntheticEvent } from "react";
import { letterFormWords } from "../../messages/letter-form.ts";
import type { Explanations } from "../../round/jobs/explain.ts";
import { readSelectedRow } from "../../round/workbook/read-sheets.ts";
import { useRequest, useSession, useSessionState, useWords } from "../hooks.ts";
import { CopyButton } from "../parts/CopyButton.tsx";
import { FindingList } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Notice } from "../parts/Notice.tsx";
import { LettersFile } from "./LettersFile.tsx";
import { OwnWords } from "./OwnWords.tsx";
import { PaperEntry } from "./PaperEntry.tsx";
import { useTypedWords } from "./typed-words.ts";
import { WhomToWriteTo } from "./WhomToWriteTo.tsx";

function Letter({ id, details, text }: Explanations["matches"][number]): ReactElement {
  return (
    <article className="card stack letter">
      <div className="stack tight">
        <h2>{details ? `${id}, ${details}` : id}</h2>
        <CopyButton text={text} />
      </div>
      {text.split("\n\n").map((paragraph, index) => (
        <p key={index}>{paragraph}</p>
      ))}
    </article>
  );
}

/** Looks someone up, and shows her letter as the Letters sheet has it. */
function LookUp(): ReactElement {
  const session = useSession();
  const { pane, sheets, steps } = useWords();
  const [search, setSearch] = useState("");
  const [{ value, failure, pending }, request] = useRequest<Explanations>();
  const found = pending ? undefined : value;
  const find = (event: SyntheticEvent): void => {
    event.preventDefault();
    request((signal) => session.ask("explain", { whom: search }, undefined, signal));
  };
  const findSelected = (): void =>
    request(async (signal) =>
      session.ask("explain", { whom: await readSelectedRow(session.workbook) }, undefined, signal),
    );
  return (
    <div className="stack">
      <form className="stack tight" onSubmit={find}>
        <Field label={pane.search}>
          <div className="with-button">
            <Input value={search} onChange={(_, data) => setSearch(data.value)} />
            <Button type="submit">{pane.find}</Button>
          </div>
        </Field>
        <Link as="button" type="button" onClick={findSelected}>
          {pane.useSelectedRow}
        </Link>
      </form>
      <FindingList groups={[...failure, ...(found?.findings ?? [])]} />
      <div role="status" className="stack">
        {pending && <p>{steps.computing}</p>}
        {found?.matches.map((match) => (
          <Letter key={match.id} {...match} />
        ))}
        {found?.matches.length === 0 && found.findings.length === 0 && <p>{pane.noMatch}</p>}
        {!!found?.more && <p>{sheets.andMore(found.more)}</p>}
      </div>
    </div>
  );
}

export function Letters(): ReactElement {
  const text = letterFormWords(useWords());
  const typedWords = useTypedWords();
  const { letters, contacts } = useSessionState().workbook!.saved!.setup;
  return (
    <div className="stack">
      {/* An open letter must not outlive the words that it was written in. */}
      <LookUp key={JSON.stringify([letters, contacts])} />
      <div className="folds">
        <OwnWords {...typedWords} />
        <Fold title={text.whom}>
          <WhomToWriteTo />
        </Fold>
      </div>
      {typedWords.isUnsaved && <Notice tone="warning" title={text.unsaved} />}
      <div className="entries">
        <LettersFile />
        <PaperEntry kind="letters" />
      </div>
    </div>
  );
}
