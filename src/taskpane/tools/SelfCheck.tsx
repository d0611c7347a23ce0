import { Button, ProgressBar } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { FindingGroup } from "../../intake/findings.ts";
import { wordsFor } from "../../messages/index.ts";
import { selfCheckWords } from "../../messages/self-check.ts";
import { describeFailure } from "../../round/workbook/refusals.ts";
import { VERSION } from "../../round/workbook/version.ts";
import type { ProbeResult } from "../../round/workbook/workbook.ts";
import { useSession, useWords } from "../hooks.ts";
import { CopyButton } from "../parts/CopyButton.tsx";
import { FindingList } from "../parts/FindingList.tsx";
import { Notice } from "../parts/Notice.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SendTo } from "../parts/SendTo.tsx";
import { ToneIcon } from "../parts/tones.tsx";

type CheckState =
  | { kind: "waiting" | "notBlank" }
  | { kind: "running"; fraction: number }
  | { kind: "done"; results: ProbeResult[]; seconds: number }
  | { kind: "stopped"; findings: FindingGroup[] };

/** In English, whatever the pane's language, since it is for the developers. */
function reportOf(results: ProbeResult[], seconds: number, platform: string): string {
  const { probes } = selfCheckWords(wordsFor("en"));
  const lines = results.map(({ probe, failure }) =>
    failure === undefined ? `pass  ${probes[probe]}` : `FAIL  ${probes[probe]}: ${failure}`,
  );
  return [`Priority Groups ${VERSION}, checked in ${seconds} s`, platform, navigator.userAgent, ...lines].join("\n");
}

function Results({ results, seconds }: { results: ProbeResult[]; seconds: number }): ReactElement {
  const text = selfCheckWords(useWords());
  const platform = useSession().workbook.platform();
  const failed = results.filter(({ failure }) => failure !== undefined);
  const passed = results.filter(({ failure }) => failure === undefined);
  return (
    <>
      {failed.length === 0 ? (
        <Notice tone="success" title={text.passed(results.length)} />
      ) : (
        <Notice tone="problem" title={text.failed(failed.length, results.length)}>
          <p>{text.whatNow}</p>
          <SendTo />
        </Notice>
      )}
      <p className="quiet">{platform}</p>
      <CopyButton text={reportOf(results, seconds, platform)} label={text.copyReport} />
      <ul className="stack tight probes">
        {[...failed, ...passed].map(({ probe, failure }) => (
          <li key={probe}>
            <ToneIcon tone={failure === undefined ? "success" : "problem"} />
            {failure === undefined ? text.pass : text.fail}: {text.probes[probe]}
          </li>
        ))}
      </ul>
    </>
  );
}

export default function SelfCheck({ onBack }: { onBack: () => void }): ReactElement {
  const { workbook } = useSession();
  const words = useWords();
  const text = selfCheckWords(words);
  const [state, setState] = useState<CheckState>({ kind: "waiting" });
  const check = async (): Promise<void> => {
    const started = Date.now();
    setState({ kind: "running", fraction: 0 });
    try {
      const results = await workbook.selfCheck?.((fraction) => setState({ kind: "running", fraction }));
      const seconds = Math.round((Date.now() - started) / 1000);
      setState(results ? { kind: "done", results, seconds } : { kind: "notBlank" });
    } catch (error) {
      setState({ kind: "stopped", findings: describeFailure(error) });
    }
  };
  const isRunning = state.kind === "running";
  const isDone = state.kind === "done";
  const actions = (
    <>
      {!isDone && (
        <Button appearance="primary" disabledFocusable={isRunning} onClick={() => void check()}>
          {text.start}
        </Button>
      )}
      <Button appearance={isDone ? "primary" : undefined} disabledFocusable={isRunning} onClick={onBack}>
        {words.pane.back}
      </Button>
    </>
  );
  return (
    <Screen title={words.pane.checkExcel} stage="setup" help="start" actions={actions}>
      {!isDone && <p>{text.hint}</p>}
      <div role="status" className="stack">
        {isRunning && <p>{text.running}</p>}
        {state.kind === "notBlank" && <Notice tone="note" title={text.notBlank} />}
        {isDone && <Results {...state} />}
      </div>
      {isRunning && <ProgressBar value={state.fraction} aria-label={text.running} />}
      {state.kind === "stopped" && <FindingList groups={state.findings} />}
    </Screen>
  );
}
