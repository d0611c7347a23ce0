import { Button, Field, Input, Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Setup } from "../../../intake/setup.ts";
import type { Words } from "../../../messages/index.ts";
import { leavingOutWords } from "../../../messages/leaving-out.ts";
import { useWords } from "../../hooks.ts";
import { Fold } from "../../parts/Fold.tsx";
import { withItem, type Draft } from "../draft.ts";
import { ColumnChoice } from "../fields.tsx";

/** A rule in words, and the setup without it. */
interface Stated {
  text: string;
  undone: Partial<Setup>;
}

function rulesIn(
  { leaveOut = [], blocks = [], closedParts = [], struckRows, struckProgrammes }: Setup,
  words: Words,
): Stated[] {
  const { ground, parts, programmes } = words.takingPart;
  const text = leavingOutWords(words);
  const rules: Stated[] = [
    ...leaveOut.map((rule, index) => ({
      text: text.rule(ground({ by: "column", ...rule })),
      undone: { leaveOut: withItem(leaveOut, index, undefined) },
    })),
    ...closedParts.map((title, index) => ({
      text: text.closedPart(title),
      undone: { closedParts: withItem(closedParts, index, undefined) },
    })),
    ...blocks.map(({ title, as }, index) => ({
      text: text.block(title, parts[as]),
      undone: { blocks: withItem(blocks, index, undefined) },
    })),
  ];
  if (struckRows) rules.push({ text: text.struckRows(parts[struckRows]), undone: { struckRows: undefined } });
  if (struckProgrammes) {
    rules.push({ text: text.struckProgrammes(programmes[struckProgrammes]), undone: { struckProgrammes: undefined } });
  }
  return rules;
}

function NewRule({ draft }: { draft: Draft }): ReactElement {
  const text = leavingOutWords(useWords());
  const [header, setHeader] = useState<string>();
  const [value, setValue] = useState("");
  const add = (): void => {
    if (header === undefined) return;
    draft.decide({ kind: "leaveOut", header, text: value.trim() });
    setValue("");
  };
  return (
    <>
      <ColumnChoice
        label={text.column}
        headers={[...draft.headers, ...draft.headersOf("programmes")]}
        value={header}
        onChange={setHeader}
      />
      <Field label={text.text} hint={text.hint}>
        <Input value={value} onChange={(_, input) => setValue(input.value)} />
      </Field>
      <div className="row">
        <Button size="small" disabled={header === undefined} onClick={add}>
          {text.add}
        </Button>
      </div>
    </>
  );
}

/** What leaves applicants out or closes programmes. The list is beneath the form, so adding moves no button. */
export function LeavingOut({ draft }: { draft: Draft }): ReactElement {
  const words = useWords();
  const { remove } = words.pane;
  return (
    <Fold title={leavingOutWords(words).title}>
      <NewRule draft={draft} />
      {rulesIn(draft.plan.setup, words).map(({ text, undone }) => (
        <p key={text}>
          {text}{" "}
          <Link as="button" inline aria-label={`${remove}: ${text}`} onClick={() => draft.change(undone)}>
            {remove}
          </Link>
        </p>
      ))}
    </Fold>
  );
}
