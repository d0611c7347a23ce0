import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import type { Words } from "../../messages/index.ts";
import { detailsOf } from "../../round/workbook/unexpected.ts";

interface Props {
  words: Words;
  children: ReactNode;
}

/** Stands in for a screen that failed to load or to draw. It needs no other script, since none may arrive. */
export class LastResort extends Component<Props, { details?: string }> {
  override state: { details?: string } = {};

  static getDerivedStateFromError(error: unknown): { details: string } {
    return { details: detailsOf(error) };
  }

  override render(): ReactNode {
    const { words, children } = this.props;
    const { details } = this.state;
    if (details === undefined) return children;
    return (
      <main className="scroll stack">
        <h1>{words.pane.product}</h1>
        <p role="alert">{words.pane.screenFailed}</p>
        <div className="row">
          <Button appearance="primary" onClick={() => location.reload()}>
            {words.pane.tryAgain}
          </Button>
        </div>
        <pre className="details">{details}</pre>
      </main>
    );
  }
}
