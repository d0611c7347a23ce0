import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { SampleName } from "../../round/pipeline/samples/samples.ts";
import { useWords } from "../hooks.ts";

const SAMPLES: SampleName[] = ["exchange", "grants", "waiting", "vaccines"];

export function Samples({
  disabled,
  onChoose,
}: {
  disabled: boolean;
  onChoose: (name: SampleName) => void;
}): ReactElement {
  const { pane } = useWords();
  return (
    <section className="stack tight">
      <h2>{pane.samplesTitle}</h2>
      {SAMPLES.map((name) => (
        <Link key={name} as="button" disabled={disabled} onClick={() => onChoose(name)}>
          {pane.samples[name]}
        </Link>
      ))}
    </section>
  );
}
