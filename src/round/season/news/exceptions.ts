import type { Participant } from "../../../engine/offers/season.ts";
import type { Findings } from "../../../intake/findings.ts";
import { MAX_NAME_LENGTH } from "../../../intake/limits.ts";
import { NameList } from "../../../intake/values/spellings.ts";
import { offerName } from "../../../report/season-facts.ts";
import type { News } from "./news.ts";

/**
 * What only people can decide: a place given by a committee, an offer taken back, or a reply undone.
 * `id` may be her name, and `programme` a group's.
 */
export type Exception =
  | { kind: "decision"; id: string; programme: string; reason: string }
  | { kind: "takenBack" | "corrected" | "rejoined"; id: string; reason: string };

export function undoesReply({ kind }: Exception): boolean {
  return kind === "corrected" || kind === "rejoined";
}

/** Returns it trimmed. */
export function checkReason(given: string, findings: Findings): string {
  const reason = given.trim();
  if (reason === "") findings.problem("exceptionNeedsReason");
  if (reason.length > MAX_NAME_LENGTH) findings.problem("textTooLong", { limit: MAX_NAME_LENGTH });
  return reason;
}

function personNamed(news: News, text: string): Participant | undefined {
  const { season, register } = news.open;
  const byId = news.find(text);
  if (byId) return byId;
  const namesakes = register.peopleCalled(text).map((id) => season.participants.get(id)!);
  if (namesakes.length === 1) return namesakes[0];
  if (namesakes.length === 0) news.findings.problem("nobodyNamed", { name: text });
  else news.findings.problem("severalNamed", { name: text, ids: namesakes.map(({ id }) => register.idOf(id)) });
  return undefined;
}

function offerNamed({ open, findings }: News, name: string): string | undefined {
  const { season, register, round, words } = open;
  const programme = register.findOffer(name);
  if (programme !== undefined) return programme;
  const names = Array.from(season.places.keys(), (key) => offerName(round, register, key, words));
  if (round.placement) findings.problem("unknownProgramme", { name, nearest: new NameList(names).nearest(name) });
  else findings.problem("unknownGroup", { name, groups: names });
  return undefined;
}

export function addException(news: News, exception: Exception): void {
  const { findings } = news;
  const participant = personNamed(news, exception.id);
  const reason = checkReason(exception.reason, findings);
  if (!participant) return;
  const { id, offer, settled, beforeReply } = participant;
  const shown = { id: news.open.register.idOf(id) };

  if (exception.kind === "decision") {
    const programme = offerNamed(news, exception.programme);
    if (settled === "withdrawn") findings.problem("decisionForWithdrawn", shown);
    else if (programme !== undefined) news.add({ kind: "decision", id, programme, reason });
  } else if (exception.kind === "takenBack") {
    if (offer === undefined) findings.problem("nothingToTakeBack", shown);
    else news.add({ kind: "takenBack", id, programme: offer, reason });
  } else if (beforeReply) {
    news.add({ kind: exception.kind, id, programme: beforeReply.offer ?? "", reason });
  } else {
    findings.problem("noReplyToCorrect", shown);
  }
}
