import { Button, Link } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { pageWords } from "../messages/page.ts";
import type { SampleName } from "../round/pipeline/samples/samples.ts";
import { useWords } from "../taskpane/hooks.ts";
import { LanguageLink } from "../taskpane/parts/Screen.tsx";
import { Samples } from "../taskpane/welcome/Samples.tsx";
import { OpenButton } from "./OpenButton.tsx";

interface Props {
  isBusy: boolean;
  onFiles: (files: File[]) => void;
  onSample: (name: SampleName) => void;
  children: ReactNode;
}

export function Landing({ isBusy, onFiles, onSample, children }: Props): ReactElement {
  const words = useWords();
  const { pane, guide } = words;
  const text = pageWords(words);
  return (
    <main className="pane landing stack">
      <h1>{pane.product}</h1>
      <p className="lead">{pane.purpose}</p>
      <p>{text.purpose}</p>
      <div className="drop stack">
        <p>{text.dropHere}</p>
        <div className="row">
          <OpenButton appearance="primary" disabledFocusable={isBusy} onFiles={onFiles}>
            {text.open}
          </OpenButton>
          <Button disabledFocusable={isBusy} onClick={() => onSample("exchange")}>
            {pane.trySample}
          </Button>
        </div>
        <p className="quiet">{text.privacy}</p>
      </div>
      {children}
      <Samples disabled={isBusy} onChoose={onSample} />
      {text.outline.map((line) => (
        <p key={line}>{line}</p>
      ))}
      <p>
        <Link href={`${guide.helpPage}#page`} target="_blank" rel="noopener">
          {guide.help}
        </Link>
      </p>
      <LanguageLink />
    </main>
  );
}
