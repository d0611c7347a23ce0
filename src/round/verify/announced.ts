import { dueTimeOf, wasAlreadyDue } from "../../common/beacon.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { Findings } from "../../intake/findings.ts";
import type { Confirmation } from "../../messages/shapes.ts";
import type { HistoryEvent } from "../../report/record.ts";
import type { Solved } from "../pipeline/sheets/result-sheets.ts";
import { tallyOf } from "../pipeline/sheets/tally.ts";
import { beaconRoundOf, standingAnnouncement } from "../saved/beacon.ts";
import type { Request } from "../saved/book.ts";
import { seedOf } from "../saved/saved.ts";
import { spelledOut } from "../saved/seeds.ts";

// A workbook can only agree with itself. What the office made public ties it to the outside world.

export interface Announced {
  seed?: string;
  fingerprint?: string;
  /** A round of the public beacon. */
  beacon?: number;
}

/** 64 digits, which a notice may have set in groups, standing clear of any word. */
const FINGERPRINT = /(?<![0-9a-z])[0-9a-f](?:[\s\p{Pd}\u00AD]*[0-9a-f]){63}(?![0-9a-z])/gu;

/** It may have been pasted with its label, and with the other fingerprint too. */
function fingerprintsIn(text: string): string[] {
  const found = text.normalize("NFKC").toLowerCase().match(FINGERPRINT) ?? [];
  return found.map((digits) => digits.replace(/[^0-9a-f]/g, ""));
}

/** The times at which the inputs changed after the entry. */
function changesAfter(entry: HistoryEvent, history: HistoryEvent[]): string[] {
  const later = history.slice(history.indexOf(entry) + 1);
  return later.flatMap((one) => (one.event === "edit" && !one.renamed ? one.time : []));
}

/** Returns whether it is that of the inputs as they are. */
function checkFingerprint(
  text: string,
  { inputs, result, history }: Solved["stamp"],
  findings: Findings,
  cautions: Findings,
): boolean {
  const given = fingerprintsIn(text);
  if (given.includes(inputs)) return true;
  const committed = history.findLast(
    (entry) => (entry.event === "draw" || entry.event === "announce") && given.includes(entry.inputs),
  );
  if (committed)
    cautions.warning("fingerprintOfDraw", {
      isDraw: committed.event === "draw",
      time: committed.time,
      changes: changesAfter(committed, history),
    });
  else if (given.includes(result)) cautions.warning("fingerprintOfResult", { inputs });
  else if (given.length === 0) findings.problem("notFingerprint");
  else findings.problem("otherFingerprint", { actual: inputs });
  return false;
}

/** Of the beacon, whatever the verifier was told. */
function warnOfBeacon({ inputs, history }: Solved["stamp"], hasSeed: boolean, cautions: Findings): void {
  const commitments = history.filter((entry) => entry.event === "draw" || entry.event === "announce");
  for (const [index, entry] of commitments.entries()) {
    if (entry.event !== "announce") continue;
    const { round } = entry;
    const next = commitments.at(index + 1);
    // With no lottery at all, none was drawn in its place.
    const isKept = next ? next.event === "draw" && next.beacon?.round === round : !hasSeed;
    if (wasAlreadyDue(entry)) cautions.warning("announcedLate", { round });
    if (!isKept) cautions.warning("announcementNotKept", { round, reason: next?.reason ?? "" });
    else if (entry.inputs !== inputs && index >= commitments.length - 2)
      cautions.warning("notAnnouncedInputs", { round, changes: changesAfter(entry, history) });
  }
}

function beaconIn(solved: Solved, hasSeed: boolean): Confirmation["beacon"] {
  const { inputs, history } = solved.stamp;
  const round = beaconRoundOf(history);
  const announced = history.findLast((entry) => entry.event === "announce" && entry.round === round);
  if (round === undefined) return undefined;
  return {
    round,
    due: dueTimeOf(round),
    isDrawn: !standingAnnouncement(history),
    isNeeded: hasSeed || tallyOf(solved).needsDraw,
    hasAnnouncedInputs: announced?.inputs === inputs,
  };
}

export function checkAnnounced(
  { book, announced = {} }: Request & { announced?: Announced },
  solved: Solved,
  findings: Findings,
  cautions: Findings,
): Pick<Confirmation, "beacon" | "hasAnnouncedFingerprint"> {
  const { round, stamp } = solved;
  const { seed, fingerprint, beacon } = announced;
  const recorded = round.problem.seed;
  if (seed !== undefined && recorded === undefined) findings.problem("notDrawn");
  else if (seed !== undefined && recorded !== undefined && canonicalText(seed) !== recorded)
    findings.problem("otherSeed", { recorded: spelledOut(recorded), announced: spelledOut(seed) });

  // Results that were drawn in another way owe nothing to a round that was announced later.
  const latestDraw = stamp.history.findLast((entry) => entry.event === "draw");
  const recordedRound = latestDraw ? latestDraw.beacon?.round : beaconRoundOf(stamp.history);
  if (beacon !== undefined && beacon !== recordedRound)
    findings.problem("otherBeaconRound", { recorded: recordedRound });
  const claimsBeacon = stamp.history.some((entry) => entry.event === "draw" && entry.beacon);
  if (claimsBeacon && !book.areDrawsGenuine) findings.problem("drawNotGenuine");
  const hasSeed = (seedOf(book.saved) ?? book.saved?.season?.lateSeed) !== undefined;
  warnOfBeacon(stamp, hasSeed, cautions);

  const hasAnnouncedFingerprint = fingerprint !== undefined && checkFingerprint(fingerprint, stamp, findings, cautions);
  return { beacon: beaconIn(solved, hasSeed), hasAnnouncedFingerprint };
}
