import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Plan } from "../../intake/setup.ts";
import { liveWords } from "../../messages/live.ts";
import { insertFormulas, type Insertion } from "../../round/session/insert-formulas.ts";
import { describeFailure } from "../../round/workbook/refusals.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Notice } from "../parts/Notice.tsx";

function Inserting({ plan }: { plan?: Plan }): ReactElement {
  const session = useSession();
  const words = useWords();
  const text = liveWords(words);
  const { busy, workbook } = useSessionState();
  const [isPending, setIsPending] = useState(false);
  const [insertion, setInsertion] = useState<Insertion>();
  const insert = async (): Promise<void> => {
    setIsPending(true);
    setInsertion(undefined);
    const failed = (error: unknown): Insertion => ({ problems: describeFailure(error) });
    setInsertion(await insertFormulas(session, plan).catch(failed));
    setIsPending(false);
  };
  const places = (plan ?? workbook?.plan)?.setup.placement !== undefined;
  return (
    <>
      <p>{text.hint}</p>
      <div className="row">
        <Button disabledFocusable={isPending || busy !== undefined} onClick={() => void insert()}>
          {text.insertNow}
        </Button>
      </div>
      <div role="status">
        {insertion?.added !== undefined && (
          <Notice tone="success" title={text.inserted(insertion.added)}>
            {places && <p>{text.groupsOnly}</p>}
          </Notice>
        )}
      </div>
      <FindingList groups={insertion?.problems ?? []} more={text.findings} />
    </>
  );
}

/** Nothing where the workbook cannot calculate our functions. */
export function InsertFormulas({ plan }: { plan?: Plan }): ReactElement | undefined {
  const { workbook } = useSession();
  const text = liveWords(useWords());
  if (!workbook.addFormulaSheet) return undefined;
  return (
    <Fold title={text.insert}>
      <Inserting plan={plan} />
    </Fold>
  );
}
