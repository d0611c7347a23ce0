import { Checkbox, Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { UnreadText, Wanted } from "../../intake/meanings/unread.ts";
import { meaningsFormWords, type MeaningsFormWords } from "../../messages/meanings-form.ts";
import { useWords } from "../hooks.ts";
import { ShowMore } from "../parts/ShowMore.tsx";
import { isMistyped, needsNumber, type Said } from "./said.ts";
import { WhereItStands } from "./WhereItStands.tsx";

const NAMES_SHOWN = 20;

interface Props {
  unread: UnreadText;
  wanted: Wanted;
  said: Said;
  onChange: (said: Said) => void;
}

function waysToSay(
  { kind, mayBeBlank, mayBeRequirement, options = [] }: Wanted,
  { ways }: MeaningsFormWords,
): [Said, string][] {
  const blank: [Said, string][] = mayBeBlank ? [[{ way: "blank" }, ways.blank]] : [];
  switch (kind) {
    case "name":
      return [...blank, ...options.map((name): [Said, string] => [{ way: "name", value: name }, name])];
    case "names":
      return [...blank, [{ way: "names", names: [] }, ways.names], [{ way: "asWritten" }, ways.asWritten]];
    default: {
      const typed = mayBeRequirement ? ([kind, "requirement"] as const) : [kind];
      return [...blank, ...typed.map((way): [Said, string] => [{ way, value: "" }, ways[way]])];
    }
  }
}

function keyOf(said: Said): string {
  return said.way === "name" ? `name ${said.value}` : said.way;
}

function WayChoice({ unread, wanted, said, onChange }: Props): ReactElement {
  const words = useWords();
  const text = meaningsFormWords(words);
  const ways: [Said, string][] = [
    [{ way: "unsaid" }, words.guide.choose],
    ...waysToSay(wanted, text),
    [{ way: "above" }, text.ways.above],
  ];
  const choose = (key: string): void => onChange(ways.find(([way]) => keyOf(way) === key)![0]);
  return (
    <Field label={text.textMeans(unread.text)}>
      <Select value={keyOf(said)} onChange={(_, { value }) => choose(value)}>
        {ways.map(([way, label]) => (
          <option key={keyOf(way)} value={keyOf(way)}>
            {label}
          </option>
        ))}
      </Select>
    </Field>
  );
}

function NameTicks({ unread, wanted, names, onChange }: Props & { names: string[] }): ReactElement {
  const text = meaningsFormWords(useWords());
  const options = (wanted.options ?? []).toSorted();
  const toggle = (name: string, on: boolean): void =>
    onChange({ way: "names", names: options.filter((other) => (other === name ? on : names.includes(other))) });
  return (
    <fieldset>
      <legend>{text.namesFor(unread.text)}</legend>
      <ShowMore items={options} first={NAMES_SHOWN}>
        {(shown) =>
          shown.map((name) => (
            <Checkbox
              key={name}
              label={name}
              checked={names.includes(name)}
              onChange={(_, { checked }) => toggle(name, checked === true)}
            />
          ))
        }
      </ShowMore>
    </fieldset>
  );
}

function Typed({ unread, said, onChange }: Props): ReactElement {
  const text = meaningsFormWords(useWords());
  const way = said.way === "requirement" ? "requirement" : "number";
  return (
    <Field
      label={way === "number" ? text.numberFor(unread.text) : text.requirementFor(unread.text)}
      hint={way === "requirement" ? text.requirementHint : undefined}
      validationMessage={isMistyped(said) ? text.notNumber : undefined}
    >
      <Input value={"value" in said ? said.value : ""} onChange={(_, { value }) => onChange({ way, value })} />
    </Field>
  );
}

/** The fields in which she says what one text means. */
export function TextMeaning(props: Props): ReactElement {
  const { unread, wanted, said } = props;
  const isTyped = needsNumber(wanted) || said.way === "number" || said.way === "requirement";
  return (
    <li className="stack tight">
      {!needsNumber(wanted) && <WayChoice {...props} />}
      {isTyped && <Typed {...props} />}
      {said.way === "names" && <NameTicks {...props} names={said.names} />}
      <WhereItStands unread={unread} />
    </li>
  );
}
