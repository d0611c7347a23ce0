import type { ReactElement } from "react";
import type { Value } from "../../report/sheet.ts";
import type { NumberRole } from "../../round/jobs/number-cells.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { withAreaReplaced } from "../replanning.ts";
import type { Update } from "../setup/answer-log.ts";
import type { Draft } from "../setup/draft.ts";
import { NumbersForm } from "./NumbersForm.tsx";

export interface Typing {
  role: NumberRole;
  withBounds?: boolean;
  /** What else changes in the setup once the numbers are written, in new cells or in the old ones. */
  onWritten?: (isNew: boolean) => void;
}

/** The form as the setup has it. New cells take the place of the range, whose own cells stay as they are. */
export function SetupNumbers({
  draft,
  role,
  withBounds,
  onWritten,
  onDone,
}: Typing & { draft: Draft; onDone: () => void }): ReactElement {
  const session = useSession();
  const { inputTabs } = useWords();
  const isFrozen = useSessionState().workbook?.saved?.season !== undefined;
  const finish = (isNew: boolean, update: Update): void => {
    draft.edit(update);
    onWritten?.(isNew);
    onDone();
  };
  const create = async (rows: Value[][]): Promise<void> => {
    const [created] = await session.addInputSheets([{ name: inputTabs[role], rows }]);
    finish(true, (plan) => withAreaReplaced(plan, role, created));
  };
  // After offers the groups are frozen, and only their seats can change.
  const mayCreate = role !== "programmes" && !(isFrozen && role === "capacities");
  return (
    <NumbersForm
      {...{ role, withBounds }}
      plan={draft.used}
      typed={draft.entering.typedFor(role)}
      onType={(typed) => draft.entering.type(role, typed)}
      onCreate={mayCreate ? create : undefined}
      // A plan that is new is read again.
      onChanged={() => finish(false, (plan) => ({ ...plan }))}
    />
  );
}
