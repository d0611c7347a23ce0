import { Button, Field, Input } from "@fluentui/react-components";
import { useRef, useState, type ReactElement, type SyntheticEvent } from "react";
import { beaconFormWords } from "../../messages/beacon-form.ts";
import { standingAnnouncement } from "../../round/saved/beacon.ts";
import { seedOf } from "../../round/saved/saved.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";
import { AnnounceForm, PasteForm } from "./Beacon.tsx";
import { showResult } from "./show-result.ts";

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

/** Names the form of a first draw, whose button stands at the pane's foot. */
const FIRST_DRAW = "first-draw";

export function DrawButton({ disabled }: { disabled: boolean }): ReactElement {
  const { pane } = useWords();
  return (
    <Button appearance="primary" type="submit" form={FIRST_DRAW} disabledFocusable={disabled}>
      {pane.draw}
    </Button>
  );
}

interface Props {
  /** A draw has been made before, so this one needs a reason. */
  again?: boolean;
  disabled: boolean;
}

/** With `again` it has a button of its own, and asks for a reason. */
function SeedForm({ again = false, disabled }: Props): ReactElement {
  const session = useSession();
  const { pane, guide } = useWords();
  const [seed, setSeed] = useState("");
  const [reason, setReason] = useState("");
  const [wasTried, setWasTried] = useState(false);
  const seedField = useRef<HTMLInputElement>(null);
  const lacksSeed = seed.trim() === "";
  const incomplete = lacksSeed || (again && reason.trim() === "");
  const draw = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault();
    setWasTried(true);
    // Its tab may only now be coming into view.
    if (lacksSeed) requestAnimationFrame(() => seedField.current?.focus());
    if (disabled || incomplete) return;
    if (await session.run(undefined, { seed, reason })) await showResult(session);
  };
  return (
    <form id={again ? undefined : FIRST_DRAW} className="stack" noValidate onSubmit={(event) => void draw(event)}>
      <Field
        label={pane.seed}
        hint={pane.seedHint}
        validationMessage={wasTried && lacksSeed ? guide.seedNeeded : undefined}
        required
      >
        <div className="with-button">
          <Input
            ref={seedField}
            value={seed}
            autoComplete="off"
            spellCheck={false}
            onChange={(_, { value }) => setSeed(value)}
          />
          <Button onClick={() => setSeed(randomSeed())}>{pane.makeSeed}</Button>
        </div>
      </Field>
      {again && (
        <>
          <Field label={pane.reason} required>
            <Input value={reason} onChange={(_, { value }) => setReason(value)} />
          </Field>
          <div className="row">
            <Button type="submit" disabledFocusable={disabled || incomplete}>
              {seedOf(session.current().workbook?.saved) === undefined ? pane.draw : pane.confirmRedraw}
            </Button>
          </div>
        </>
      )}
    </form>
  );
}

/** A seed of the user's own, or the public beacon. Once a round of that is announced, it comes first. */
export function DrawForm({ again = false, disabled }: Props): ReactElement {
  const text = beaconFormWords(useWords());
  const announced = standingAnnouncement(useSessionState().workbook?.saved?.history);
  if (!announced) {
    return (
      <>
        <SeedForm again={again} disabled={disabled} />
        <Fold title={text.title}>
          <AnnounceForm needsReason={again} disabled={disabled} />
        </Fold>
      </>
    );
  }
  return (
    <div key={announced.time} className="stack">
      <PasteForm announced={announced} id={again ? undefined : FIRST_DRAW} disabled={disabled} />
      <div className="folds">
        <Fold title={text.another}>
          <AnnounceForm needsReason disabled={disabled} />
        </Fold>
        <Fold title={text.otherwise}>
          <SeedForm again disabled={disabled} />
        </Fold>
      </div>
    </div>
  );
}
