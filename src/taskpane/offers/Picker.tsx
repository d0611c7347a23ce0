import { Combobox, Field, Option } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { offersWords } from "../../messages/offers.ts";
import { useWords } from "../hooks.ts";
import { type Findable, matching } from "../parts/matching.ts";

const MOST_LISTED = 30;

interface Props<Item> {
  label: string;
  items: Item[];
  textOf: (item: Item) => string;
  picked: Item | undefined;
  onPick: (id: string | undefined) => void;
  /** The form was sent without it. */
  isMissed: boolean;
}

/** One of a list that may be very long. Typing narrows it. */
export function Picker<Item extends Findable>({
  label,
  items,
  textOf,
  picked,
  onPick,
  isMissed,
}: Props<Item>): ReactElement {
  const text = offersWords(useWords());
  const [typed, setTyped] = useState("");
  const found = useMemo(() => matching(items, typed), [items, typed]);
  return (
    <Field label={label} required validationMessage={isMissed && !picked ? text.pickOne : undefined}>
      <Combobox
        className="picker"
        freeform
        inlinePopup
        autoComplete="off"
        placeholder={text.searchHint}
        value={picked ? textOf(picked) : typed}
        selectedOptions={picked ? [picked.id] : []}
        onChange={({ target }) => {
          setTyped(target.value);
          onPick(undefined);
        }}
        onOptionSelect={(_, { optionValue }) => {
          if (optionValue === undefined) return;
          setTyped("");
          onPick(optionValue);
        }}
      >
        {found.slice(0, MOST_LISTED).map((item) => (
          <Option key={item.id} value={item.id}>
            {textOf(item)}
          </Option>
        ))}
        {found.length === 0 && <Option disabled>{text.nothingFound}</Option>}
        {found.length > MOST_LISTED && <Option disabled>{text.moreFound(found.length - MOST_LISTED)}</Option>}
      </Combobox>
    </Field>
  );
}
