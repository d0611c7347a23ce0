import type { ReactElement } from "react";
import type { Account } from "../../round/pipeline/read-plan.ts";
import { useWords } from "../hooks.ts";
import { DataTable } from "./DataTable.tsx";
import { Fold } from "./Fold.tsx";

/** Each programme's criteria as they were read, and how many of those who chose it meet them. */
export function CriteriaTable({
  criteria,
  startOpen,
}: Pick<Account, "criteria"> & { startOpen?: boolean }): ReactElement | null {
  const { pane, headers } = useWords();
  if (criteria.every(({ asRead }) => asRead === "")) return null;
  return (
    <Fold title={pane.criteria} startOpen={startOpen}>
      <DataTable
        label={pane.criteria}
        headers={[headers.programme, pane.criteria, pane.qualify]}
        items={criteria}
        cells={({ programme, asRead, qualified, applicants }) => [
          programme,
          asRead || pane.noCriteria,
          <span className="unbroken">{pane.qualified(qualified, applicants)}</span>,
        ]}
      />
    </Fold>
  );
}
