import type { SheetKind } from "../../report/sheet.ts";
import type { Saved } from "../../round/saved/saved.ts";
import type { Session } from "../../round/session/session.ts";

/** The sheets that she has to read, the one that she came for first. Until a lottery is drawn, Placement has nothing to tell. */
export function neededSheets(saved: Saved | undefined): SheetKind[] {
  const isPlaced = saved?.last?.tally.placed !== undefined;
  if (saved?.season) return isPlaced ? ["offers", "programmes"] : ["offers"];
  return isPlaced ? ["placement", "programmes"] : ["assignment", "summary"];
}

export function showResult(session: Session): Promise<void> {
  return session.show(neededSheets(session.current().workbook?.saved)[0]);
}
