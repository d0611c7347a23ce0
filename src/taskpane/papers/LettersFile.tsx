import { Button } from "@fluentui/react-components";
import { createContext, useContext, useState, type ReactElement } from "react";
import { letterFormWords } from "../../messages/letter-form.ts";
import type { LettersForFile } from "../../round/jobs/letters.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Choice } from "../parts/Choice.tsx";
import { FindingList } from "../parts/FindingList.tsx";
import { Tick } from "../setup/fields.tsx";

export type SaveLetters = (file: NonNullable<LettersForFile["file"]>) => Promise<void>;

/** Only the web page can hand over a file. A download from Excel's pane does nothing on a Mac. */
export const SaveLettersContext = createContext<SaveLetters | undefined>(undefined);

/** There is nothing to choose until a step has followed the sending of offers. */
function ChangedSince(props: { since?: number; onChange: (since: number | undefined) => void }): ReactElement | null {
  const { since, onChange } = props;
  const text = letterFormWords(useWords());
  const { season, log = [] } = useSessionState().workbook!.saved!;
  if (!season || log.length === season.firstStep) return null;
  const steps = log.map(({ time }, index) => [`${index + 1}`, text.step(index + 1, minuteOf(time))] as const);
  return (
    <>
      <Tick label={text.onlyChanged} value={!!since} onChange={(on) => onChange(on ? log.length : undefined)} />
      {since !== undefined && (
        <Choice
          label={text.since}
          value={`${since}`}
          options={steps.slice(season.firstStep).reverse()}
          onChange={(step) => onChange(Number(step))}
        />
      )}
    </>
  );
}

function minuteOf(time: string): string {
  return time.slice(0, "yyyy-mm-ddThh:mm".length).replace("T", " ");
}

export function LettersFile(): ReactElement | null {
  const text = letterFormWords(useWords());
  const session = useSession();
  const { busy } = useSessionState();
  const save = useContext(SaveLettersContext);
  const [since, setSince] = useState<number>();
  const [made, setMade] = useState<LettersForFile | "pending">();
  if (!save) return null;
  const download = async (): Promise<void> => {
    setMade("pending");
    const answer = await session.attempt(async () => {
      const letters = await session.ask("lettersForFile", { since });
      if (letters.file) await save(letters.file);
      return letters;
    });
    setMade(answer);
  };
  return (
    <div className="stack tight" role="group" aria-label={text.document}>
      <div className="row apart">
        <h2>{text.document}</h2>
        <Button size="small" disabledFocusable={!!busy || made === "pending"} onClick={() => void download()}>
          {text.download}
        </Button>
      </div>
      <p className="quiet">{text.documentHint}</p>
      <ChangedSince since={since} onChange={setSince} />
      <div role="status" className="stack tight">
        {typeof made === "object" && made.file && <p>{text.downloaded(made.file.letters.length)}</p>}
        {typeof made === "object" && <FindingList groups={made.findings} />}
      </div>
    </div>
  );
}
