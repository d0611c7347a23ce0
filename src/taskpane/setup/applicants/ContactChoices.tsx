import type { ReactElement } from "react";
import type { ContactColumns } from "../../../intake/setup.ts";
import { letterFormWords } from "../../../messages/letter-form.ts";
import { useWords } from "../../hooks.ts";
import { ColumnChoice } from "../fields.tsx";

interface Props {
  headers: string[];
  value: ContactColumns | undefined;
  onChange: (contacts: ContactColumns) => void;
}

export function ContactChoices({ headers, value, onChange }: Props): ReactElement {
  const text = letterFormWords(useWords());
  return (
    <>
      {(["name", "email"] as const).map((part) => (
        <ColumnChoice
          key={part}
          label={text[part]}
          none={text.byHeader}
          headers={headers}
          value={value?.[part]}
          onChange={(header) => onChange({ ...value, [part]: header })}
        />
      ))}
    </>
  );
}
