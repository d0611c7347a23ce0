import { Field, Input } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { offersWords } from "../../messages/offers.ts";
import { dayOf } from "../../round/season/news/deadlines.ts";
import { useWords } from "../hooks.ts";

export interface ReplyByField {
  field: ReactElement;
  /** Hands the date on, unless it is only half typed. Returns whether `write` wrote, and then empties the field. */
  submit: (write: (replyBy: string | undefined) => Promise<boolean>) => Promise<boolean>;
}

/** The optional date for new offers. Its button stands elsewhere, at the pane's foot. */
export function useReplyBy(): ReplyByField {
  const text = offersWords(useWords());
  const [date, setDate] = useState("");
  const [hasPassed, setHasPassed] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const change = (value: string): void => {
    setDate(value);
    setHasPassed(value !== "" && value < dayOf(new Date().toISOString()));
  };
  const field = (
    <Field
      label={text.replyByField}
      hint={text.replyByHint}
      validationState={hasPassed ? "warning" : "none"}
      validationMessage={hasPassed ? text.datePassed : undefined}
    >
      <Input ref={input} type="date" max="9999-12-31" value={date} onChange={(_, { value }) => change(value)} />
    </Field>
  );
  const submit: ReplyByField["submit"] = async (write) => {
    const shown = input.current;
    if (shown && !shown.reportValidity()) return false;
    const isWritten = await write(shown && date ? date : undefined);
    if (isWritten) change("");
    return isWritten;
  };
  return { field, submit };
}
