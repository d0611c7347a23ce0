import { addressOf, dueTimeOf, isGenuine, isRound, seedFrom, SIGNATURE_DIGITS } from "../../common/beacon.ts";
import { Findings } from "../../intake/findings.ts";
import { MAX_NAME_LENGTH } from "../../intake/limits.ts";
import type { Words } from "../../messages/index.ts";
import type { HistoryEvent } from "../../report/record.ts";
import type { DrawRequest } from "./seeds.ts";

// A draw from the public beacon: its round is announced first, and its signature is pasted once it is due.

export type Announcement = Extract<HistoryEvent, { event: "announce" }>;

/** What the user has pasted, as checked against one round. */
export type Pasted = { round: number } & (
  { signature: string } | { fault: "noSignature" | "cutOff" | "notGenuine" } | { fault: "otherRound"; other: number }
);

export interface BeaconRequest {
  /** The round to announce. */
  announce?: number;
  pasted?: Pasted;
  /** Needed to announce after a draw, or a second time. */
  reason?: string;
}

/** The announcement that no draw has followed yet. */
export function standingAnnouncement(history: HistoryEvent[] = []): Announcement | undefined {
  const latest = history.findLast(({ event }) => event === "announce" || event === "draw");
  return latest?.event === "announce" ? latest : undefined;
}

/** The round that the next draw is to come from, or else that the latest came from. */
export function beaconRoundOf(history: HistoryEvent[] = []): number | undefined {
  return standingAnnouncement(history)?.round ?? history.findLast((entry) => entry.event === "draw")?.beacon?.round;
}

/** The text may be the beacon's whole page, as any browser shows it, or the signature alone. */
export async function checkPasted(text: string, round: number): Promise<Pasted> {
  const plain = text.normalize("NFKC").toLowerCase().replace(/\s/g, "");
  const named = /round"?:?(\d+)/.exec(plain)?.[1];
  if (named !== undefined && Number(named) !== round && plain.includes("signature"))
    return { round, fault: "otherRound", other: Number(named) };
  const signature = (/signature["':=]*([0-9a-f]*)/.exec(plain) ?? /^["']?([0-9a-f]+)["'.]?$/.exec(plain))?.[1];
  if (signature === undefined) return { round, fault: named === undefined ? "noSignature" : "cutOff" };
  if (signature.length < SIGNATURE_DIGITS) return { round, fault: "cutOff" };
  return (await isGenuine({ round, signature })) ? { round, signature } : { round, fault: "notGenuine" };
}

/** Whether each draw that claims a beacon has its signature, and the seed that follows from it. */
export async function areDrawsGenuine(history: HistoryEvent[] = []): Promise<boolean> {
  const draws = history.flatMap((entry) =>
    entry.event === "draw" && entry.beacon ? { ...entry.beacon, seed: entry.seed } : [],
  );
  const checks = draws.map(async (draw) => (await isGenuine(draw)) && seedFrom(draw.signature) === draw.seed);
  return (await Promise.all(checks)).every(Boolean);
}

/** Undefined if the request announces nothing new. */
export function announcementFor(
  { announce: round, reason = "" }: BeaconRequest,
  history: HistoryEvent[],
  findings: Findings,
): Pick<Announcement, "round" | "reason"> | undefined {
  if (round === undefined || (round === beaconRoundOf(history) && reason.trim() === "")) return undefined;
  const isFurther = history.some(({ event }) => event === "announce" || event === "draw");
  if (!isRound(round)) findings.problem("badBeaconRound");
  else if (isFurther && reason.trim() === "") findings.problem("announcingNeedsReason");
  else if (reason.length > MAX_NAME_LENGTH) findings.problem("textTooLong", { limit: MAX_NAME_LENGTH });
  return { round, reason: reason.trim() };
}

/** Undefined if nothing was pasted, if that draw stands already, or with a problem. */
export function drawFor(
  { pasted }: BeaconRequest,
  announced: Pick<Announcement, "round" | "reason"> | undefined,
  history: HistoryEvent[],
  findings: Findings,
): DrawRequest | undefined {
  if (!pasted) return undefined;
  const { round } = pasted;
  if (round !== (announced?.round ?? beaconRoundOf(history))) findings.problem("nothingAnnounced");
  else if ("fault" in pasted) findings.problem("notBeaconSignature", pasted);
  else if (announced) return { seed: seedFrom(pasted.signature), reason: announced.reason, beacon: pasted };
  return undefined;
}

export function announcementText({ round, inputs }: Announcement, words: Words): string {
  return words.beacon.announcement({ round, inputs, due: dueTimeOf(round), address: addressOf(round) });
}
