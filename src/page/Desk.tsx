import { Button } from "@fluentui/react-components";
import { useState, useSyncExternalStore, type ReactElement, type ReactNode } from "react";
import { pageWords } from "../messages/page.ts";
import { SessionContext, useSessionState, useWords } from "../taskpane/hooks.ts";
import { SaveLettersContext } from "../taskpane/papers/LettersFile.tsx";
import { Notice } from "../taskpane/parts/Notice.tsx";
import { Screen } from "../taskpane/parts/Screen.tsx";
import { milestoneOf } from "../taskpane/parts/stages.ts";
import { Screens } from "../taskpane/Screens.tsx";
import { Verify } from "../taskpane/tools/Verify.tsx";
import { useShown } from "./hooks.ts";
import type { OpenRound } from "./open-round.ts";
import { OpenButton } from "./OpenButton.tsx";
import { savingLettersOf } from "./save-as.ts";
import { Viewer } from "./viewer/Viewer.tsx";

function VerifyScreen({ onCarryOn }: { onCarryOn: () => void }): ReactElement {
  const text = pageWords(useWords());
  const saved = useSessionState().workbook?.saved;
  const carryOn = <Button onClick={onCarryOn}>{text.carryOn}</Button>;
  return (
    <Screen title={text.verifyTitle} stage={milestoneOf(saved)} help="tools" actions={carryOn}>
      <Verify startsAtOnce />
    </Screen>
  );
}

interface Props {
  round: OpenRound;
  /** What the page is doing with a file. */
  work?: "opening" | "preparing";
  onFiles: (files: File[]) => void;
  onReplies: (files: File[]) => void;
  onDownload: () => void;
  onDraft: (hasDraft: boolean) => void;
  /** What the page has to say of files. */
  children: ReactNode;
}

/** An open workbook: the pane's screens beside a view of its sheets. */
export default function Desk({ round, work, onFiles, onReplies, onDownload, onDraft, children }: Props): ReactElement {
  const { workbook, session, isPublished, plan } = round;
  const words = useWords();
  const text = pageWords(words);
  const { unsaved } = useShown(workbook);
  const { busy, workbook: known, repliesFile } = useSyncExternalStore(session.subscribe, session.current);
  const [isVerifying, setIsVerifying] = useState(isPublished);
  if (isVerifying && repliesFile) setIsVerifying(false);
  const isWorking = work !== undefined || busy !== undefined;
  return (
    <div className="desk">
      <header className="pane stack tight">
        <div className="row">
          <strong className="file-name">{workbook.name}</strong>
          <OpenButton disabledFocusable={isWorking} onFiles={onFiles}>
            {text.openAnother}
          </OpenButton>
          {known?.saved?.season && (
            <OpenButton disabledFocusable={isWorking} isSingle onFiles={onReplies}>
              {text.addReplies}
            </OpenButton>
          )}
          <Button disabledFocusable={isWorking} onClick={onDownload}>
            {text.download}
          </Button>
        </div>
        <div role="status" className="stack">
          {unsaved && <Notice tone="warning" title={unsaved === "draw" ? text.drawUnsaved : text.resultUnsaved} />}
          {repliesFile && (
            <div className="row">
              {text.repliesWaiting(repliesFile.sheet)}
              <Button size="small" disabledFocusable={isWorking} onClick={() => session.dropReplies()}>
                {text.dropReplies}
              </Button>
            </div>
          )}
        </div>
        {children}
      </header>
      {/* Nothing may be drawn in a workbook that is about to be replaced. */}
      <div className="screens" inert={work === "opening"}>
        <SessionContext value={session}>
          <SaveLettersContext value={savingLettersOf(workbook.name, words.tabs.letters)}>
            {isVerifying ? (
              <VerifyScreen onCarryOn={() => setIsVerifying(false)} />
            ) : (
              <Screens firstPlan={plan} onDraft={onDraft} />
            )}
          </SaveLettersContext>
        </SessionContext>
      </div>
      <Viewer workbook={workbook} />
    </div>
  );
}
