import { Button, Link, Select } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import type { Decision } from "../../intake/decisions.ts";
import { useWords } from "../hooks.ts";
import { ToneIcon } from "./tones.tsx";

export interface Option {
  /** The same in every language. */
  id: string;
  label: string;
  choose: () => void;
}

export function idOf(decision: Decision): string {
  return JSON.stringify(decision);
}

/** How a question that is no longer open was closed. It is empty if something else settled it. */
export interface Given {
  chosen?: string;
  undo?: () => void;
  /** It was a guess, and the workbook may no longer be read that way. */
  isReplaced?: boolean;
}

interface Props {
  options: Option[];
  given?: Given;
  /** More options than this are put in a list. */
  mostButtons?: number;
}

const MOST_BUTTONS = 8;

function Buttons({ options, given }: Props): ReactElement[] {
  return options.map(({ id, label, choose }) => (
    <Button
      key={id}
      size="small"
      className={id === given?.chosen ? "chosen" : undefined}
      aria-current={id === given?.chosen || undefined}
      disabledFocusable={given !== undefined}
      onClick={choose}
    >
      {label}
    </Button>
  ));
}

/** The arrow keys change a closed list at once, so it takes a press to answer. */
function List({ options, given }: Props): ReactElement {
  const { guide } = useWords();
  const [picked, setPicked] = useState<string>();
  const option = options.find(({ id }) => id === (given?.chosen ?? picked));
  return (
    <div className="with-button">
      <Select
        size="small"
        aria-label={guide.answer}
        value={option?.id ?? ""}
        disabled={given !== undefined}
        onChange={(_, { value }) => setPicked(value)}
      >
        <option value="">{guide.choose}</option>
        {options.map(({ id, label }) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </Select>
      <Button size="small" disabledFocusable={given !== undefined || !option} onClick={option?.choose}>
        {guide.apply}
      </Button>
    </div>
  );
}

/** The answers to one question. They stay when one is given, and the mark that it was has its room from the start. */
export function Answers({ options, given, mostButtons = MOST_BUTTONS }: Props): ReactElement {
  const { guide, pane } = useWords();
  const row = useRef<HTMLDivElement>(null);
  const undo = (): void => {
    // The link is about to be hidden.
    const answer = row.current?.querySelector<HTMLElement>(".chosen") ?? row.current?.querySelector("button");
    answer?.focus({ preventScroll: true });
    given?.undo?.();
  };
  const Options = options.length > mostButtons ? List : Buttons;
  return (
    <div className="row answers" ref={row}>
      <Options options={options} given={given} />
      <span className={given ? "given" : "given not-yet"}>
        {!given?.isReplaced && <ToneIcon tone="success" />}
        {given && !given.undo ? (
          given.isReplaced ? (
            guide.replaced
          ) : (
            guide.settled
          )
        ) : (
          <Link as="button" inline onClick={undo}>
            {pane.undo}
          </Link>
        )}
      </span>
      <span role="status" className="unseen">
        {given?.undo && guide.answered}
      </span>
    </div>
  );
}
