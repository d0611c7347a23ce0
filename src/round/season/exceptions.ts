import type { Findings } from "../../intake/findings.ts";
import { MAX_NAME_LENGTH } from "../../intake/limits.ts";
import { NameList } from "../../intake/values/spellings.ts";
import type { News } from "./news.ts";

/** What only people can decide: a place given by a committee, or an offer taken back. */
export type Exception =
  | { kind: "decision"; id: string; programme: string; reason: string }
  | { kind: "takenBack"; id: string; reason: string };

/** Returns it trimmed. */
export function checkReason(given: string, findings: Findings): string {
  const reason = given.trim();
  if (reason === "") findings.problem("exceptionNeedsReason");
  if (reason.length > MAX_NAME_LENGTH) findings.problem("textTooLong", { limit: MAX_NAME_LENGTH });
  return reason;
}

export function addException(news: News, exception: Exception): void {
  const { findings } = news;
  const participant = news.find(exception.id);
  const reason = checkReason(exception.reason, findings);
  if (!participant) {
    findings.problem("replyFromUnknown", { id: exception.id });
    return;
  }

  const { id, offer, settled } = participant;
  if (exception.kind === "takenBack") {
    if (offer === undefined) findings.problem("nothingToTakeBack", { id });
    else news.add({ kind: "takenBack", id, programme: offer, reason });
    return;
  }
  const names = new NameList(news.open.season.places.keys());
  const programme = names.find(exception.programme);
  if (programme === undefined)
    findings.problem("unknownProgramme", { name: exception.programme, nearest: names.nearest(exception.programme) });
  else if (settled === "withdrawn") findings.problem("decisionForWithdrawn", { id });
  else news.add({ kind: "decision", id, programme, reason });
}
