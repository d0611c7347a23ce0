import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { KINDS_BY_GROUP, TAB_COLOURS, TAB_GROUPS, type TabGroup } from "../../report/look/tabs.ts";
import type { SheetKind } from "../../report/sheet.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { neededSheets } from "../result/show-result.ts";
import { Fold } from "./Fold.tsx";

function SheetList({ kinds }: { kinds: SheetKind[] }): ReactElement {
  const { guide } = useWords();
  const session = useSession();
  const { resultSheets } = useSessionState().workbook!;
  return (
    <ul className="entries">
      {kinds.map((kind) => (
        <li key={kind}>
          <Link as="button" onClick={() => void session.show(kind)}>
            {resultSheets.get(kind)}
          </Link>
          <p className="quiet">{guide.sheets[kind]}</p>
        </li>
      ))}
    </ul>
  );
}

function useStanding(kinds: readonly SheetKind[]): SheetKind[] {
  const { resultSheets } = useSessionState().workbook!;
  return kinds.filter((kind) => resultSheets.has(kind));
}

function SheetGroup({ group }: { group: TabGroup }): ReactElement | null {
  const { title, hint } = useWords().guide.tabGroups[group];
  const kinds = useStanding(KINDS_BY_GROUP[group]);
  if (kinds.length === 0) return null;
  return (
    <section className="stack tight">
      <h2 className="tab-group" style={{ borderColor: TAB_COLOURS[group] }}>
        {title}
      </h2>
      <p>{hint}</p>
      <SheetList kinds={kinds} />
    </section>
  );
}

/** The few sheets that she has to read at this stage. */
export function NeededSheets(): ReactElement | null {
  const { guide } = useWords();
  const kinds = useStanding(neededSheets(useSessionState().workbook!.saved));
  if (kinds.length === 0) return null;
  return (
    <section className="stack tight">
      <h2>{guide.neededSheets}</h2>
      <SheetList kinds={kinds} />
      <p className="quiet">{guide.neededHint}</p>
    </section>
  );
}

/** Each result sheet with what it holds, grouped and coloured like its tab. */
export function SheetLinks(): ReactElement | null {
  const { pane } = useWords();
  if (useSessionState().workbook!.resultSheets.size === 0) return null;
  return (
    <Fold title={pane.resultSheets}>
      {TAB_GROUPS.map((group) => (
        <SheetGroup key={group} group={group} />
      ))}
    </Fold>
  );
}
