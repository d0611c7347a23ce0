import { Button } from "@fluentui/react-components";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { rangeName, type Area } from "../../common/address.ts";
import type { Role } from "../../intake/setup.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import type { Value } from "../../report/sheet.ts";
import type { NumberRole } from "../../round/jobs/number-cells.ts";
import { useSession, useWords } from "../hooks.ts";
import { SetupNumbers, type Typing } from "../numbers/SetupNumbers.tsx";
import { NOTHING_TYPED } from "../numbers/typed-numbers.ts";
import { Notice } from "../parts/Notice.tsx";
import type { Draft } from "./draft.ts";

interface Props {
  draft: Draft;
  role: Role;
  hint?: string;
  /** In place of the name of its role. */
  label?: string;
  optional?: boolean;
  /** Cells to offer to make, with their header. */
  template?: Value[][];
  onCreate?: () => void;
  /** Its numbers can be typed. */
  typing?: Omit<Typing, "role">;
  /** Offered while no range is chosen, for those who need none. */
  otherAnswers?: ReactNode;
  isAnsweredOtherwise?: boolean;
}

function isNumberRole(role: Role): role is NumberRole {
  return ["capacities", "budget", "weights", "programmes"].includes(role);
}

function RangeButtons({ draft, role, optional, template, onCreate, typing }: Props): ReactElement {
  const session = useSession();
  const words = useWords();
  const { pane, inputTabs } = words;
  const area = draft.plan.areas[role];
  const opener = useRef<HTMLButtonElement>(null);
  const typed = typing && isNumberRole(role) && { ...typing, role };
  const hasUnwritten = isNumberRole(role) && draft.entering.typedFor(role).size > 0;
  const [isTyping, setIsTyping] = useState(hasUnwritten || (role === "budget" && !area));
  const closeForm = (): void => {
    if (typed) draft.entering.type(typed.role, NOTHING_TYPED);
    setIsTyping(false);
    opener.current?.focus({ preventScroll: true });
  };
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
    <>
      <div className="row answers">
        {typed && (
          <Button size="small" ref={opener} aria-expanded={isTyping} onClick={() => setIsTyping(!isTyping)}>
            {ruleScreenWords(words).type[typed.role]}
          </Button>
        )}
        {/* One selected cell stands for its table, but may also be the one capacity there is, or the budget. */}
        <Button
          size="small"
          onClick={() => void take(() => session.workbook.selectedArea(role !== "capacities" && role !== "budget"))}
        >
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
      {typed && isTyping && <SetupNumbers draft={draft} {...typed} onDone={closeForm} />}
    </>
  );
}

/** A range that is needed, and has not been chosen yet, is put to her as a question. */
export function RangePicker(props: Props): ReactElement {
  const { draft, role, hint, optional, otherAnswers, isAnsweredOtherwise } = props;
  const { pane, guide, roles } = useWords();
  const area = draft.plan.areas[role];
  const { label = roles[role] } = props;
  return (
    <div className="stack tight" role="group" aria-label={label}>
      {area || optional ? (
        <>
          <p>
            {label}:{" "}
            <strong>
              {area ? `${area.sheet}!${rangeName(area)}` : pane[role === "choices" ? "inRoster" : "notChosen"]}
            </strong>
          </p>
          <RangeButtons {...props} />
          {hint && <p className="quiet">{hint}</p>}
        </>
      ) : (
        <Notice tone={isAnsweredOtherwise ? "success" : "question"} title={guide.where(role, label)}>
          {otherAnswers}
          {!isAnsweredOtherwise && hint && <p>{hint}</p>}
          {!isAnsweredOtherwise && <RangeButtons {...props} />}
        </Notice>
      )}
    </div>
  );
}
