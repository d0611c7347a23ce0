import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Plan } from "../../intake/setup.ts";
import type { ColumnAudit } from "../../round/jobs/audit-column.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { Notice } from "../parts/Notice.tsx";
import { ColumnChoice } from "../setup/fields.tsx";

export function Audit({ plan, headers }: { plan?: Plan; headers: string[] }): ReactElement {
  const session = useSession();
  const { pane } = useWords();
  const { busy } = useSessionState();
  const [header, setHeader] = useState<string>();
  const [verdict, setVerdict] = useState<ColumnAudit["verdict"]>();
  const audit = (): void => {
    setVerdict(undefined);
    if (header !== undefined) void session.auditColumn(header, plan).then(setVerdict);
  };
  return (
    <>
      <ColumnChoice
        label={pane.groupColumn}
        hint={pane.auditHint}
        headers={headers}
        value={header}
        onChange={setHeader}
      />
      <div className="row">
        <Button disabledFocusable={header === undefined || busy !== undefined} onClick={audit}>
          {pane.auditNow}
        </Button>
      </div>
      <div role="status">
        {verdict && (
          <Notice tone={verdict.producible ? "success" : "warning"} title={verdict.sentences[0]}>
            {verdict.sentences.slice(1).map((sentence) => (
              <p key={sentence}>{sentence}</p>
            ))}
          </Notice>
        )}
      </div>
      <FindingList groups={verdict?.violations ?? []} />
    </>
  );
}
