import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement, type SyntheticEvent } from "react";
import type { DrawRequest } from "../../round/saved/seeds.ts";
import { useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";

interface Props {
  disabled: boolean;
  onDraw: (draw: DrawRequest) => void;
}

/** For a round whose setup was lost, and whose draw cannot be kept. */
export function DrawAgain({ disabled, onDraw }: Props): ReactElement {
  const { pane } = useWords();
  const [seed, setSeed] = useState("");
  const [reason, setReason] = useState("");
  const isReady = !disabled && seed.trim() !== "" && reason.trim() !== "";
  const draw = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (isReady) onDraw({ seed, reason });
  };
  return (
    <Fold title={pane.drawAgain}>
      <form className="stack" noValidate onSubmit={draw}>
        <Field label={pane.seed} required>
          <Input value={seed} autoComplete="off" spellCheck={false} onChange={(_, { value }) => setSeed(value)} />
        </Field>
        <Field label={pane.reason} required>
          <Input value={reason} onChange={(_, { value }) => setReason(value)} />
        </Field>
        <div className="row">
          <Button type="submit" disabledFocusable={!isReady}>
            {pane.confirmRedraw}
          </Button>
        </div>
      </form>
    </Fold>
  );
}
