import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SHEET_KINDS } from "../../report/sheet.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";

export function SheetLinks(): ReactElement {
  const { pane } = useWords();
  const session = useSession();
  const { resultSheets } = useSessionState().workbook!;
  return (
    <nav className="row" aria-label={pane.resultSheets}>
      {SHEET_KINDS.filter((kind) => resultSheets.has(kind)).map((kind) => (
        <Link key={kind} as="button" onClick={() => void session.show(kind)}>
          {resultSheets.get(kind)}
        </Link>
      ))}
    </nav>
  );
}
