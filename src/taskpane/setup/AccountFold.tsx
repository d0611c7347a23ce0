import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cellLabel } from "../../common/address.ts";
import type { Setup } from "../../intake/setup.ts";
import type { Words } from "../../messages/index.ts";
import { leavingOutWords } from "../../messages/leaving-out.ts";
import { useWords } from "../hooks.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Fold } from "../parts/Fold.tsx";
import { withItem, type Draft } from "./draft.ts";

interface GivenAnswer {
  text: string;
  undone: Partial<Setup>;
}

/** The answers that no field of the setup shows. */
function answersIn(setup: Setup, words: Words): GivenAnswer[] {
  const { pane, guide } = words;
  const { meanings = [], sameColumns = [], distinctIds = [], ignored = [], latest, seatEveryone, accepted } = setup;
  return [
    ...meanings.map(({ header, text, withdrawn }, i) => ({
      text: pane.meaning(header, text, withdrawn),
      undone: { meanings: withItem(meanings, i, undefined) },
    })),
    ...sameColumns.map(({ header, as }, i) => ({
      text: pane.sameColumn(header, as),
      undone: { sameColumns: withItem(sameColumns, i, undefined) },
    })),
    ...distinctIds.map((id, i) => ({
      text: pane.distinctId(id),
      undone: { distinctIds: withItem(distinctIds, i, undefined) },
    })),
    ...ignored.map((name, i) => ({ text: pane.ignored(name), undone: { ignored: withItem(ignored, i, undefined) } })),
    ...(setup.meant ?? []).map((result, i, all) => ({
      text: leavingOutWords(words).meant[result],
      undone: { meant: withItem(all, i, undefined) },
    })),
    ...(latest ? [{ text: pane.latestBy(latest.person), undone: { latest: undefined } }] : []),
    ...(seatEveryone ? [{ text: pane.seatEveryone, undone: { seatEveryone: undefined } }] : []),
    ...(accepted ? [{ text: guide.accepted, undone: { accepted: undefined } }] : []),
  ];
}

/** Every column of every table in use, the tables that are not, and the answers given so far. */
export function AccountFold({ draft }: { draft: Draft }): ReactElement {
  const words = useWords();
  const { pane, roles, uses: useNames, findings } = words;
  const { tables = [], unusedTables = [] } = draft.preview?.account ?? {};
  const unusedColumns = tables.flatMap(({ columns }) => columns).filter(({ uses }) => uses.length === 0);
  const answers = answersIn(draft.plan.setup, words);
  return (
    <Fold title={pane.account(unusedColumns.length + unusedTables.length)}>
      {tables.map(({ role, columns }) => (
        <DataTable
          key={role}
          label={roles[role]}
          headers={[roles[role], pane.usedFor]}
          items={columns}
          cells={({ name, uses }) => [name, uses.map((use) => useNames[use]).join("; ") || <em>{pane.notUsed}</em>]}
        />
      ))}
      {unusedTables.length > 0 && (
        <DataTable
          label={pane.otherTables}
          headers={[pane.otherTables, pane.usedFor]}
          items={unusedTables}
          cells={({ cell, role }) => [cellLabel(cell), findings.unusedTable({ role })]}
        />
      )}
      {answers.length > 0 && <h3>{pane.yourAnswers}</h3>}
      {answers.map(({ text, undone }) => (
        <p key={text}>
          {text}{" "}
          <Link as="button" inline aria-label={`${pane.undo}: ${text}`} onClick={() => draft.change(undone)}>
            {pane.undo}
          </Link>
        </p>
      ))}
    </Fold>
  );
}
