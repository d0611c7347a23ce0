import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Slot } from "../../intake/decisions.ts";
import { usualDirection } from "../../intake/recognise/candidates.ts";
import type { SortColumn } from "../../intake/setup.ts";
import { useWords } from "../hooks.ts";
import { Choice } from "../parts/Choice.tsx";
import type { Draft } from "./draft.ts";

// The controls that the sections of the setup share.

interface ColumnProps<Chosen> {
  label: string;
  hint?: string;
  headers: string[];
  /** What can be chosen besides a column. */
  otherwise?: { label: string; chosen: boolean; choose: () => void }[];
  /** Stands for no column. */
  none?: string;
  value: Chosen | undefined;
  onChange: (value: Chosen | undefined) => void;
}

export function ColumnChoice({
  headers,
  value,
  onChange,
  otherwise = [],
  none,
  ...field
}: ColumnProps<string>): ReactElement {
  const { pane } = useWords();
  // A saved column that has gone stays listed, so that the choice does not change unseen.
  const listed = [...new Set([...headers, ...(value === undefined ? [] : [value])])];
  // A header is trimmed, so none can be mistaken for these.
  const keyOf = (index: number): string => ` ${index}`;
  const options = [
    ["", none ?? pane.noColumn] as const,
    ...listed.map((header) => [header, header] as const),
    ...otherwise.map(({ label }, index) => [keyOf(index), `(${label})`] as const),
  ];
  const chosen = otherwise.findIndex((other) => other.chosen);
  const choose = (key: string): void => {
    const other = otherwise.find((_, index) => keyOf(index) === key);
    if (other) other.choose();
    else onChange(key || undefined);
  };
  return <Choice {...field} value={chosen >= 0 ? keyOf(chosen) : (value ?? "")} options={options} onChange={choose} />;
}

/** A column that must be chosen, so that choosing none changes nothing. */
export function SlotChoice({
  draft,
  slot,
  headers,
  value,
}: { draft: Draft; slot: Slot } & Pick<ColumnProps<string>, "headers" | "value">): ReactElement {
  const { slots } = useWords();
  const choose = (header: string | undefined): void => {
    if (header !== undefined) draft.decide({ kind: "column", slot, header });
  };
  return <ColumnChoice label={slots[slot]} headers={headers} value={value} onChange={choose} />;
}

export function Tick({
  label,
  value,
  onChange,
}: {
  label: string;
  value: boolean | undefined;
  onChange: (on: boolean) => void;
}): ReactElement {
  return <Checkbox label={label} checked={value === true} onChange={(_, { checked }) => onChange(checked === true)} />;
}

export function DirectionChoice(field: {
  label: string;
  value: SortColumn["best"];
  onChange: (best: SortColumn["best"]) => void;
}): ReactElement {
  const { directions } = useWords();
  return (
    <Choice
      {...field}
      options={[
        ["highest", directions.highest],
        ["lowest", directions.lowest],
      ]}
    />
  );
}

export function SortColumnChoice({
  value,
  onChange,
  hint,
  lowestFirst,
  ...field
}: ColumnProps<SortColumn> & { lowestFirst?: boolean }): ReactElement {
  const { pane } = useWords();
  const usual = (header: string): SortColumn => ({
    header,
    best: lowestFirst ? "lowest" : usualDirection(header),
  });
  return (
    <div className="stack tight">
      <div className={value && "pair"}>
        <ColumnChoice
          {...field}
          value={value?.header}
          onChange={(header) => onChange(header === undefined ? undefined : usual(header))}
        />
        {value && (
          <DirectionChoice
            label={pane.direction(value.header)}
            value={value.best}
            onChange={(best) => onChange({ ...value, best })}
          />
        )}
      </div>
      {hint && <p className="quiet">{hint}</p>}
    </div>
  );
}

export function ColumnTicks({
  label,
  headers,
  value,
  onChange,
}: {
  label: string;
  headers: string[];
  value: string[];
  onChange: (value: string[]) => void;
}): ReactElement {
  const listed = [...new Set([...headers, ...value])];
  const toggle = (header: string, on: boolean): void =>
    onChange(listed.filter((other) => (other === header ? on : value.includes(other))));
  return (
    <fieldset>
      <legend>{label}</legend>
      {listed.map((header) => (
        <Checkbox
          key={header}
          label={header}
          checked={value.includes(header)}
          onChange={(_, { checked }) => toggle(header, checked === true)}
        />
      ))}
    </fieldset>
  );
}
