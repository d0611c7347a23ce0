import type { Session } from "../../round/session/session.ts";

/** Opens the sheet that she came for. Until a lottery is drawn, Placement has nothing to tell. */
export function showResult(session: Session): Promise<void> {
  const saved = session.current().workbook?.saved;
  if (saved?.season) return session.show("offers");
  return session.show(saved?.last?.tally.placed === undefined ? "assignment" : "placement");
}
