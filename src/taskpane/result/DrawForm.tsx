import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement, type SyntheticEvent } from "react";
import { useSession, useWords } from "../hooks.ts";

const SEED_DIGITS = 20;

function randomSeed(): string {
  let seed = "";
  while (seed.length < SEED_DIGITS) {
    // 250 is the largest multiple of ten in a byte; keeping the rest would favour low digits.
    const [byte] = crypto.getRandomValues(new Uint8Array(1));
    if (byte < 250) seed += byte % 10;
  }
  return seed;
}

interface Props {
  /** A draw has been made before, so this one needs a reason. */
  again: boolean;
  disabled: boolean;
  onClose?: () => void;
}

export function DrawForm({ again, disabled, onClose }: Props): ReactElement {
  const session = useSession();
  const { pane } = useWords();
  const [seed, setSeed] = useState("");
  const [reason, setReason] = useState("");
  const incomplete = seed.trim() === "" || (again && reason.trim() === "");
  const draw = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault();
    if (disabled || incomplete) return;
    const finished = await session.run(undefined, { seed, reason });
    if (finished) onClose?.();
  };
  return (
    <form className="stack" onSubmit={(event) => void draw(event)}>
      <Field label={pane.seed} hint={pane.seedHint} required>
        <Input value={seed} autoComplete="off" spellCheck={false} onChange={(_, { value }) => setSeed(value)} />
      </Field>
      {again && (
        <Field label={pane.reason} required>
          <Input value={reason} onChange={(_, { value }) => setReason(value)} />
        </Field>
      )}
      <div className="row">
        <Button type="submit" appearance={again ? "secondary" : "primary"} disabledFocusable={disabled || incomplete}>
          {again ? pane.confirmRedraw : pane.draw}
        </Button>
        <Button onClick={() => setSeed(randomSeed())}>{pane.makeSeed}</Button>
        {onClose && <Button onClick={onClose}>{pane.keepDraw}</Button>}
      </div>
    </form>
  );
}
