// Random things that happen to a season.

export const KINDS = [
  "accepted",
  "declined",
  "stillWaiting",
  "withdrawn",
  "late",
  "places",
  "choices",
  "decision",
  "takenBack",
  "lapsed",
  "corrected",
  "rejoined",
  "removed",
];

/** Undefined if it could not happen to her. */
export function causeOf({ kind, who, programme, places, wanted }, season) {
  const everyone = [...season.participants.values()];
  const { id, offer, settled, wants, beforeReply } = everyone[who % everyone.length];
  if (kind === "places") return { kind, programme, places };
  if (kind === "removed") return { kind, programme };
  if (kind === "late") return { kind, id: `late${everyone.length}` };
  if (settled === "withdrawn") return undefined;
  if (kind === "withdrawn") return { kind, id };
  if (kind === "decision") return { kind, id, programme, reason: "x" };
  if (kind === "corrected" || kind === "rejoined")
    return beforeReply && { kind, id, programme: beforeReply.offer, reason: "x" };
  if (kind === "choices")
    return offer || settled ? undefined : { kind, id, choices: [...new Set([...wants, ...wanted])] };
  return offer && { kind, id, programme: offer, reason: "x" };
}
