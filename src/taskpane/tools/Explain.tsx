import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Explanations } from "../../round/jobs/explain.ts";
import { readSelectedRow } from "../../round/read-sheets.ts";
import { useRequest, useSession, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";

export function Explain(): ReactElement {
  const session = useSession();
  const { pane, sheets, steps } = useWords();
  const [search, setSearch] = useState("");
  const [{ value, failure, pending }, request] = useRequest<Explanations>();
  return (
    <>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          request((signal) => session.ask("explain", { whom: search }, undefined, signal));
        }}
      >
        <Field label={pane.search}>
          <Input value={search} onChange={(_, data) => setSearch(data.value)} />
        </Field>
        <div className="row">
          <Button type="submit">{pane.find}</Button>
          <Button
            onClick={() =>
              request(async (signal) =>
                session.ask("explain", { whom: await readSelectedRow(session.workbook) }, undefined, signal),
              )
            }
          >
            {pane.useSelectedRow}
          </Button>
        </div>
      </form>
      <div role="status" className="stack">
        {pending && <p>{steps.computing}</p>}
        {!pending &&
          value?.matches.map(({ id, details, text }) => (
            <div key={id} className="card stack tight">
              <strong>{details ? `${id}, ${details}` : id}</strong>
              <p>{text}</p>
            </div>
          ))}
        {!pending && value?.matches.length === 0 && value.findings.length === 0 && <p>{pane.noMatch}</p>}
        {!pending && !!value?.more && <p>{sheets.andMore(value.more)}</p>}
      </div>
      <FindingList groups={[...failure, ...(value?.findings ?? [])]} />
    </>
  );
}
