import { ProgressBar } from "@fluentui/react-components";
import { lazy, Suspense, useState, type ReactElement } from "react";
import type { Grid } from "../common/grid.ts";
import type { FindingGroup } from "../intake/findings.ts";
import type { Setup } from "../intake/setup.ts";
import { pageWords } from "../messages/page.ts";
import type { SampleName } from "../round/pipeline/samples/samples.ts";
import type { LanguageChoice } from "../round/session/language.ts";
import { describeFailure } from "../round/workbook/refusals.ts";
import { useWords } from "../taskpane/hooks.ts";
import { FileFindings } from "./FileFindings.tsx";
import { FileQuestion, type Loss } from "./FileQuestion.tsx";
import { useDroppedFiles, useIsBusy, useShown, useWarningOnLeaving } from "./hooks.ts";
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

/** Files that were chosen while a workbook is open, until she says what to do with them. */
interface Waiting {
  files: File[];
  /** Missing unless they are all text files. */
  grids?: Grid[];
  findings: FindingGroup[];
}

function lossOf(hasResults: boolean, hasDraft: boolean): Loss | undefined {
  if (hasResults) return "results";
  return hasDraft ? "setup" : undefined;
}

export function Page({ language }: { language: LanguageChoice }): ReactElement {
  const words = useWords();
  const text = pageWords(words);
  const [opened, setOpened] = useState<{ round?: OpenRound; count: number }>({ count: 0 });
  const [working, setWorking] = useState<"opening" | "preparing">();
  const [findings, setFindings] = useState<FindingGroup[]>([]);
  const [waiting, setWaiting] = useState<Waiting>();
  const [hasDraft, setHasDraft] = useState(false);
  const { round } = opened;
  const isUnsaved = useShown(round?.workbook)?.unsaved !== undefined;
  const isBusy = useIsBusy(round?.session);
  // A run that is under way may be about to draw.
  const loss = lossOf(isUnsaved || isBusy, hasDraft);

  const start = (work: typeof working): void => {
    setWorking(work);
    setFindings([]);
    setWaiting(undefined);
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
  const addSheets = async ({ workbook }: OpenRound, { grids = [], findings: notes }: Waiting): Promise<void> => {
    start("opening");
    setFindings(await workbook.addSheets(grids).then(() => notes, describeFailure));
    setWorking(undefined);
  };
  const askOrOpen = async ({ workbook }: OpenRound, files: File[]): Promise<void> => {
    start("opening");
    const { grids, findings: found } = await workbook
      .openAsSheets(files)
      .catch((error: unknown) => ({ grids: undefined, findings: describeFailure(error) }));
    setWorking(undefined);
    if (grids ?? loss) setWaiting({ files, grids, findings: found });
    else await open(files);
  };
  const offerToOpen = async (files: File[]): Promise<void> => {
    const { busy, workbook } = round?.session.current() ?? {};
    const setup = workbook?.saved?.season && workbook.saved.setup;
    if (round && setup && !busy && files.length === 1 && (await addReplies(round, files[0], setup))) return;
    if (round) await askOrOpen(round, files);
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
      {round && waiting && (
        <FileQuestion
          files={waiting.files}
          loss={loss}
          isBusy={isBusy}
          onAdd={waiting.grids && (() => void addSheets(round, waiting))}
          onOpen={() => void open(waiting.files)}
          onKeep={() => setWaiting(undefined)}
        />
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
        onDraft={setHasDraft}
        onDownload={() => void download()}
      >
        {news}
      </Desk>
    </Suspense>
  );
}
