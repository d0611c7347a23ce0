import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { pageWords } from "../messages/page.ts";
import { useWords } from "../taskpane/hooks.ts";
import { Notice } from "../taskpane/parts/Notice.tsx";

/** What opening another file would lose. */
export type Loss = "results" | "setup";

interface Props {
  files: File[];
  loss?: Loss;
  /** No sheet is added during a run. */
  isBusy: boolean;
  /** Missing unless the files can become sheets of the open workbook. */
  onAdd?: () => void;
  onOpen: () => void;
  onKeep: () => void;
}

/** Asks what to do with files that were chosen while a workbook is open. */
export function FileQuestion({ files, loss, isBusy, onAdd, onOpen, onKeep }: Props): ReactElement {
  const text = pageWords(useWords());
  const warning = loss && text.wouldLose[loss];
  const title = onAdd ? text.addTitle(files.map(({ name }) => name)) : (warning ?? text.openAnother);
  return (
    <Notice tone={onAdd ? "question" : "problem"} title={title}>
      {onAdd && warning && <p>{warning}</p>}
      <div className="row">
        {onAdd && (
          <Button size="small" autoFocus disabledFocusable={isBusy} onClick={onAdd}>
            {text.add}
          </Button>
        )}
        <Button size="small" autoFocus={!onAdd} onClick={onKeep}>
          {onAdd ? text.leaveOut : text.keep}
        </Button>
        <Button size="small" onClick={onOpen}>
          {loss ? text.discard : text.openInstead}
        </Button>
      </div>
    </Notice>
  );
}
