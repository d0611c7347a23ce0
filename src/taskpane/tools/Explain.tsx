import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { selectedRow } from "../../excel/picking.ts";
import { ask } from "../../round/read-sheets.ts";
import type { Explanations } from "../../round/jobs/explain.ts";
import { useRequest, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";

export function Explain(): ReactElement {
  const { pane, sheets, steps } = useWords();
  const [search, setSearch] = useState("");
  const [{ value, failure, pending }, request] = useRequest<Explanations>();
  return (
    <>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          request((signal) => ask("explain", { whom: search }, undefined, signal));
        }}
      >
        <Field label={pane.search}>
          <Input value={search} onChange={(_, data) => setSearch(data.value)} />
        </Field>
        <div className="row">
          <Button type="submit">{pane.find}</Button>
          <Button
            onClick={() => request(async (signal) => ask("explain", { whom: await selectedRow() }, undefined, signal))}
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
