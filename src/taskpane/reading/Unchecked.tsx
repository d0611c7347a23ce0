import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { FindingGroup } from "../../intake/findings.ts";
import { readBackWords } from "../../messages/read-back.ts";
import { useSessionState, useWords } from "../hooks.ts";
import { Notice } from "../parts/Notice.tsx";
import { countOf } from "../parts/tones.tsx";

/** Opens Check the reading from a result. */
export function CheckButton({ onCheck }: { onCheck: () => void }): ReactElement {
  const { title } = readBackWords(useWords());
  const idle = !useSessionState().busy;
  return (
    <div className="row">
      <Button size="small" disabledFocusable={!idle} onClick={onCheck}>
        {title}
      </Button>
    </div>
  );
}

/** On a result, all that awaits a check is one notice. */
export function Unchecked({ groups, onCheck }: { groups: FindingGroup[]; onCheck: () => void }): ReactElement {
  const text = readBackWords(useWords());
  return (
    <Notice tone="question" title={text.unchecked(countOf(groups, "question"))}>
      <CheckButton onCheck={onCheck} />
    </Notice>
  );
}
