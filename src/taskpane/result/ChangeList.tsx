import type { ReactElement } from "react";
import type { Value } from "../../report/sheet.ts";
import type { Change } from "../../round/jobs/changes.ts";
import { useWords } from "../hooks.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Fold } from "../parts/Fold.tsx";

function shown(value: Value): Value {
  return value === "" ? "–" : value;
}

export function ChangeList({ changes }: { changes: Change[] }): ReactElement {
  const { pane, headers, changes: changeNames } = useWords();
  return (
    <Fold title={pane.whatChanged} startOpen>
      <DataTable
        label={pane.changed(changes.length)}
        headers={[headers.id, headers.change, headers.before, headers.after]}
        items={changes}
        cells={({ id, what, before, after }) => [id, changeNames[what], shown(before), shown(after)]}
      />
    </Fold>
  );
}
