import { Button, ProgressBar } from "@fluentui/react-components";
import { lazy, Suspense, useState, type ReactElement } from "react";
import type { FindingGroup } from "../intake/findings.ts";
import type { Setup } from "../intake/setup.ts";
import { pageWords } from "../messages/page.ts";
import type { SampleName } from "../round/pipeline/samples/samples.ts";
import type { LanguageChoice } from "../round/session/language.ts";
import { describeFailure } from "../round/workbook/refusals.ts";
import { useWords } from "../taskpane/hooks.ts";
import { Notice } from "../taskpane/parts/Notice.tsx";
import { FileFindings } from "./FileFindings.tsx";
import { useDroppedFiles, useShown, useWarningOnLeaving } from "./hooks.ts";
import { Landing } from "./Landing.tsx";
import { openRound, type OpenRound } from "./open-round.ts";
import { saveAs } from "./save-as.ts";

const Desk = lazy(() => import(/* webpackChunkName: "desk" */ "./Desk.tsx"));

function Working({ label }: { label: string | undefined }): ReactElement {
  return (
    <div role="status" className="stack tight">
      {label}
      {label !== undefined && <ProgressBar aria-label={label} />}
    </div>
  );
}

function DiscardQuestion({ onDiscard, onKeep }: { onDiscard: () => void; onKeep: () => void }): ReactElement {
  const text = pageWords(useWords());
  return (
    <Notice tone="problem" title={text.discardTitle}>
      <div className="row">
        <Button size="small" autoFocus onClick={onKeep}>
          {text.keep}
        </Button>
        <Button size="small" onClick={onDiscard}>
          {text.discard}
        </Button>
      </div>
    </Notice>
  );
}

export function Page({ language }: { language: LanguageChoice }): ReactElement {
  const words = useWords();
  const text = pageWords(words);
  const [opened, setOpened] = useState<{ round?: OpenRound; count: number }>({ count: 0 });
  const [working, setWorking] = useState<"opening" | "preparing">();
  const [findings, setFindings] = useState<FindingGroup[]>([]);
  const [waitingFiles, setWaitingFiles] = useState<File[]>();
  const { round } = opened;
  const isUnsaved = useShown(round?.workbook)?.unsaved !== undefined;

  const start = (work: typeof working): void => {
    setWorking(work);
    setFindings([]);
    setWaitingFiles(undefined);
  };
  // The open workbook stays until another has opened.
  const open = async (files: File[], sample?: SampleName): Promise<void> => {
    start("opening");
    const opening = await openRound(files, language, sample);
    setWorking(undefined);
    setFindings(opening.findings);
    if (!opening.round) return;
    round?.workbook.close();
    setOpened(({ count }) => ({ round: opening.round, count: count + 1 }));
  };
  const download = async (): Promise<void> => {
    start("preparing");
    await round?.workbook.download(saveAs).catch((error: unknown) => setFindings(describeFailure(error)));
    setWorking(undefined);
  };
  /** Returns whether the file was dealt with. With `setup`, one that does not look like replies is not. */
  const addReplies = async ({ workbook, session }: OpenRound, file: File, setup?: Setup): Promise<boolean> => {
    start("opening");
    const { replies, findings: found } = await workbook
      .openReplies(file, setup)
      .catch((error: unknown) => ({ replies: undefined, findings: describeFailure(error) }));
    setWorking(undefined);
    if (replies ?? !setup) setFindings(found);
    if (replies) await session.takeReplies(replies);
    return replies !== undefined;
  };
  const offerToOpen = async (files: File[]): Promise<void> => {
    const { busy, workbook } = round?.session.current() ?? {};
    const setup = workbook?.saved?.season && workbook.saved.setup;
    if (round && setup && !busy && files.length === 1 && (await addReplies(round, files[0], setup))) return;
    // A run that is under way may be about to draw.
    if (isUnsaved || busy) setWaitingFiles(files);
    else await open(files);
  };
  const take = (files: File[]): void => {
    if (!working) void offerToOpen(files);
  };
  useDroppedFiles(take);
  useWarningOnLeaving(isUnsaved);

  const news = (
    <>
      <Working label={working && text[working]} />
      <FileFindings groups={findings} />
      {waitingFiles && (
        <DiscardQuestion onDiscard={() => void open(waitingFiles)} onKeep={() => setWaitingFiles(undefined)} />
      )}
    </>
  );
  if (!round) {
    return (
      <Landing isBusy={working !== undefined} onFiles={take} onSample={(name) => void open([], name)}>
        {news}
      </Landing>
    );
  }
  return (
    <Suspense fallback={<p className="loading">{text.opening}</p>}>
      <Desk
        key={opened.count}
        round={round}
        work={working}
        onFiles={take}
        onReplies={([file]) => void addReplies(round, file)}
        onDownload={() => void download()}
      >
        {news}
      </Desk>
    </Suspense>
  );
}
