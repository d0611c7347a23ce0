import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface Props<Value extends string> {
  label: string;
  hint?: string;
  value: Value;
  options: readonly (readonly [value: Value, text: string])[];
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({ label, hint, value, options, onChange }: Props<Value>): ReactElement {
  return (
    <Field label={label} hint={hint}>
      <Select value={value} onChange={(_, data) => onChange(data.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
