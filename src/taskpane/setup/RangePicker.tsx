import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { rangeName, type Area } from "../../common/address.ts";
import type { Role } from "../../intake/setup.ts";
import type { Value } from "../../report/sheet.ts";
import { useSession, useWords } from "../hooks.ts";
import { Notice } from "../parts/Notice.tsx";
import type { Draft } from "./draft.ts";

interface Props {
  draft: Draft;
  role: Role;
  hint?: string;
  optional?: boolean;
  /** Cells to offer to make, with their header. */
  template?: Value[][];
  onCreate?: () => void;
  /** Offered while no range is chosen, for those who need none. */
  otherAnswers?: ReactNode;
  isAnsweredOtherwise?: boolean;
}

function RangeButtons({ draft, role, optional, template, onCreate }: Props): ReactElement {
  const session = useSession();
  const { pane, inputTabs } = useWords();
  const area = draft.plan.areas[role];
  const take = async (find: () => Promise<Area>): Promise<void> => {
    session.tell([]);
    const found = await session.attempt(find);
    if (found) draft.setArea(role, found);
  };
  const create = async (rows: Value[][]): Promise<Area> => {
    const [created] = await session.addInputSheets([{ name: inputTabs[role], rows }]);
    onCreate?.();
    return created;
  };
  const removable = optional && (area !== undefined || draft.plan.lost.includes(role));
  return (
    <div className="row answers">
      {/* One selected cell stands for its table, but may also be the one capacity there is. */}
      <Button size="small" onClick={() => void take(() => session.workbook.selectedArea(role !== "capacities"))}>
        {pane.useSelection}
      </Button>
      {!area && template && (
        <Button size="small" onClick={() => void take(() => create(template))}>
          {pane.createCells}
        </Button>
      )}
      {removable && (
        <Button size="small" onClick={() => draft.setArea(role, undefined)}>
          {pane.remove}
        </Button>
      )}
    </div>
  );
}

/** A range that is needed, and has not been chosen yet, is put to her as a question. */
export function RangePicker(props: Props): ReactElement {
  const { draft, role, hint, optional, otherAnswers, isAnsweredOtherwise } = props;
  const { pane, guide, roles } = useWords();
  const area = draft.plan.areas[role];
  return (
    <div className="stack tight" role="group" aria-label={roles[role]}>
      {area || optional ? (
        <>
          <p>
            {roles[role]}:{" "}
            <strong>
              {area ? `${area.sheet}!${rangeName(area)}` : pane[role === "choices" ? "inRoster" : "notChosen"]}
            </strong>
          </p>
          <RangeButtons {...props} />
          {hint && <p className="quiet">{hint}</p>}
        </>
      ) : (
        <Notice tone={isAnsweredOtherwise ? "success" : "question"} title={guide.where(role, roles[role])}>
          {otherAnswers}
          {!isAnsweredOtherwise && hint && <p>{hint}</p>}
          {!isAnsweredOtherwise && <RangeButtons {...props} />}
        </Notice>
      )}
    </div>
  );
}
