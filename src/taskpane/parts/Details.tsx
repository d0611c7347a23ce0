import type { ReactElement } from "react";
import { useWords } from "../hooks.ts";
import { CopyButton } from "./CopyButton.tsx";
import { SendTo } from "./SendTo.tsx";

/** Of an unexpected failure, for a bug report. */
export function Details({ report, platform }: { report: string; platform: string }): ReactElement {
  const { pane } = useWords();
  return (
    <>
      <CopyButton text={`${report}\n${platform}`} label={pane.copyDetails} />
      <p className="quiet">{pane.detailsAreSafe}</p>
      <SendTo />
    </>
  );
}
