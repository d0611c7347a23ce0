import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { rangeName } from "../../common/address.ts";
import { partsOf, roleOf, type PartedRole, type RangeName } from "../../intake/setup.ts";
import { useSession, useWords } from "../hooks.ts";
import type { Draft } from "./draft.ts";

/** The parts after the first, such as the other faculties' sheets. */
export function FurtherParts({ draft, role }: { draft: Draft; role: PartedRole }): ReactElement {
  const session = useSession();
  const { pane, roles } = useWords();
  const { areas, lost } = draft.plan;
  const ranges: RangeName[] = [...partsOf(role, areas).map(([range]) => range), ...lost];
  const further = ranges.filter((range) => range !== role && roleOf(range) === role);
  const add = async (): Promise<void> => {
    const area = await session.attempt(() => session.workbook.selectedArea(true));
    if (area) draft.decide({ kind: role === "roster" ? "addRoster" : "addProgrammes", area });
  };
  return (
    <div className="stack tight">
      {further.map((range, index) => (
        <div key={range} className="row" role="group" aria-label={pane.part(roles[role], index + 2)}>
          <p>
            {pane.part(roles[role], index + 2)}:{" "}
            <strong>{areas[range] ? `${areas[range].sheet}!${rangeName(areas[range])}` : pane.notChosen}</strong>
          </p>
          <Button size="small" onClick={() => draft.dropRange(range)}>
            {pane.remove}
          </Button>
        </div>
      ))}
      <div className="row">
        <Button size="small" onClick={() => void add()}>
          {pane.addPart[role]}
        </Button>
      </div>
    </div>
  );
}
