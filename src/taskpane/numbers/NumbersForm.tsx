import { Button, Link } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement, type SyntheticEvent } from "react";
import { BOUNDS, type Plan } from "../../intake/setup.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import type { Value } from "../../report/sheet.ts";
import type { NumberCell, NumberCells, NumberColumn, NumberRole, NumberRow } from "../../round/jobs/number-cells.ts";
import { enterNumbers } from "../../round/session/enter-numbers.ts";
import { useAnswer, useRevision, useSession, useSessionState, useWords } from "../hooks.ts";
import { FindingList } from "../parts/FindingList.tsx";
import { NumberFields } from "./NumberFields.tsx";
import {
  changedCells,
  isComplete,
  asNewTable,
  type Typed,
  type TypedRow,
  typedRows,
  withTyped,
} from "./typed-numbers.ts";

const COLUMNS: Record<NumberRole, NumberColumn[]> = {
  capacities: ["capacity"],
  budget: ["budget"],
  weights: ["weight"],
  programmes: ["places"],
};

interface Props {
  role: NumberRole;
  /** Without it, the saved one. */
  plan?: Plan;
  withBounds?: boolean;
  typed: Typed;
  onType: (typed: Typed) => void;
  /** Makes new cells, for numbers that have none. Without it, only those that have one can be typed. */
  onCreate?: (table: Value[][]) => Promise<void>;
  /** The cells that the round uses have been changed. */
  onChanged: () => void;
}

/** With as many groups as she has asked for. */
function resized(rows: NumberRow[], count = rows.length): NumberRow[] {
  return Array.from({ length: count }, (_, index) => rows.at(index) ?? { name: "", cells: {} });
}

function GroupCount({ count, onChange }: { count: number; onChange: (count: number) => void }): ReactElement {
  const text = ruleScreenWords(useWords());
  return (
    <div className="row">
      <Link as="button" onClick={() => onChange(count + 1)}>
        {text.addGroup}
      </Link>
      <Link as="button" disabledFocusable={count === 1} onClick={() => onChange(count - 1)}>
        {text.removeGroup}
      </Link>
    </div>
  );
}

/** Fields for the numbers of one range. Nothing is written until she presses its button. */
export function NumbersForm({ role, plan, withBounds, typed, onType, onCreate, onChanged }: Props): ReactElement {
  const session = useSession();
  const words = useWords();
  const text = ruleScreenWords(words);
  const idle = !useSessionState().busy;
  const look = useCallback(
    (signal?: AbortSignal) => session.ask("numberCells", { role }, plan, signal),
    [session, role, plan],
  );
  const { value, failure } = useAnswer(idle ? look : undefined, useRevision());
  const [groups, setGroups] = useState<number>();
  const [wasTried, setWasTried] = useState(false);
  const [isWriting, setIsWriting] = useState(false);
  if (!value) return failure.length > 0 ? <FindingList groups={failure} /> : <p>{words.steps.reading}</p>;

  const mayResize = role === "capacities" && onCreate !== undefined;
  const columns = withBounds ? [...COLUMNS[role], ...BOUNDS] : COLUMNS[role];
  const filledIn = ({ rows: standing }: NumberCells): { rows: TypedRow[]; changes?: NumberCell[] } => {
    const rows = typedRows(mayResize ? resized(standing, groups ?? (standing.length || 1)) : standing, columns, typed);
    const hasCells = standing.some(({ cells }) => Object.keys(cells).length > 0);
    return { rows, changes: hasCells && rows.length === standing.length ? changedCells(rows) : undefined };
  };
  const { rows, changes } = filledIn(value);
  if (rows.length === 0 || (!changes && !onCreate)) return <p>{text.nothingToType}</p>;

  const write = async (): Promise<void> => {
    // Sorting raises no event, so the cells are looked for once more.
    const now = filledIn(await look());
    if (!now.changes) return onCreate?.(asNewTable(role, now.rows, words));
    await enterNumbers(session.workbook, now.changes);
    onChanged();
  };
  const isReady = idle && !isWriting && changes?.length !== 0;
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    setWasTried(true);
    if (!isReady || !isComplete(rows)) return;
    setIsWriting(true);
    void session.attempt(write).then(() => setIsWriting(false));
  };

  return (
    <form className="card stack" aria-label={text.type[role]} onSubmit={submit}>
      <NumberFields rows={rows} wasTried={wasTried} onType={(field, entry) => onType(withTyped(typed, field, entry))} />
      {mayResize && <GroupCount count={rows.length} onChange={setGroups} />}
      <p className="quiet">{changes ? text.changesCells : text.createsCells}</p>
      <div className="row">
        <Button size="small" type="submit" disabledFocusable={!isReady}>
          {changes ? text.changeCells : text.writeCells}
        </Button>
      </div>
    </form>
  );
}
