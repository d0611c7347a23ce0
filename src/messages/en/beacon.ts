import type { Confirmation } from "../shapes.ts";

// A seed from the public beacon.

const withReason = (reason: string): string => reason && ` Reason: ${reason}`;

export const beacon = {
  title: "Public beacon",
  source: (round: number) => `The seed comes from round ${round} of the public random beacon drand (quicknet).`,
  announced: "Beacon round announced",
  announcedLate: "Beacon round announced when already due",
  announcedDetail: ({ time, due, inputs, reason }: { time: string; due: string; inputs: string; reason: string }) =>
    `Announced at ${time} on inputs ${inputs}. The round of drand's quicknet is due at ${due}.${due <= time ? " It was already public, so it proves nothing." : ""}${withReason(reason)}`,
  editDetail: (inputs: string) => `After the announcement, the inputs became ${inputs}.`,
  signatureOf: (draw: number) => `Beacon's signature for draw ${draw}`,
  signatureDetail: (round: number) => `Of round ${round}. The seed is the SHA-256 of its 48 bytes.`,
  announcement: ({ round, due, inputs, address }: { round: number; due: string; inputs: string; address: string }) =>
    [
      `Our lottery will be drawn from round ${round} of the public random beacon drand (quicknet), which is due at ${due} (UTC). Nobody can know it before then.`,
      `The seed will be the SHA-256 of that round's signature, shown at ${address}`,
      `The fingerprint of our inputs is ${inputs}`,
    ].join("\n"),
  confirmed: ({ round, due, isDrawn, isNeeded, hasAnnouncedInputs }: NonNullable<Confirmation["beacon"]>) =>
    (isDrawn
      ? `The seed comes from round ${round} of the beacon, due at ${due}, and its signature is genuine.`
      : `Round ${round} of the beacon, due at ${due}, ${isNeeded ? "is announced and not yet drawn" : "was announced, but these results need no lottery"}.`) +
    (hasAnnouncedInputs ? " The inputs are those announced." : ""),
};

const FAULTS = {
  noSignature: "That is not what the beacon shows. Open the link in your browser, and copy the whole page.",
  cutOff:
    "The signature is cut off, or this is another value: a whole signature has 96 characters. Copy the whole page again.",
  notGenuine: "That is not the beacon's signature for the announced round.",
};

export const beaconFindings = {
  badBeaconRound: () => "A round of the beacon is a whole number, 1 or more.",
  announcingNeedsReason: () =>
    "This round has a draw or an announcement already. Give a reason for announcing again. It stays on Record.",
  leavingBeaconNeedsReason: ({ round }: { round: number }) =>
    `Round ${round} of the beacon was announced. Give a reason for drawing in another way. It stays on Record.`,
  announcedBeforeOffers: ({ round }: { round: number }) =>
    `Round ${round} of the beacon was announced, and these results come from an earlier draw. Draw from that round, or in another way with a reason, before you send offers.`,
  beaconNotNeeded: ({ round }: { round: number }) =>
    `No draw is needed: these results are final without a lottery. Round ${round} of the beacon, which is announced, matters only if sending offers asks for a seed to order those who wait.`,
  sentWithoutBeacon: ({ round }: { round: number }) =>
    `Round ${round} of the beacon was announced, but these offers needed no lottery, so nothing was drawn from it. If you have published the announcement, say so there.`,
  announcementEnded: ({ round }: { round: number }) =>
    `Round ${round} of the beacon was announced and never drawn. The dated copy of Record says so. The new round has no announcement: withdraw your notice, or announce again.`,
  nothingAnnounced: () => "No such round of the beacon has been announced, so nothing is drawn. Announce one first.",
  notBeaconSignature: (
    pasted: { round: number } & ({ fault: keyof typeof FAULTS } | { fault: "otherRound"; other: number }),
  ) =>
    `${pasted.fault === "otherRound" ? `That is round ${pasted.other}, and round ${pasted.round} was announced.` : FAULTS[pasted.fault]} Nothing is drawn.`,
  announcedLate: ({ round }: { round: number }) =>
    `Round ${round} of the beacon was already due when it was announced, so it proves nothing. Record says so.`,
  changedSinceAnnouncing: () =>
    "The inputs are no longer those that you announced, and Record says so. Undo the change, or announce a later time with the new fingerprint.",
  seedOfEarlierRound: ({ seed }: { seed: string }) =>
    `An earlier round was drawn with the seed "${seed}". Anyone could foresee it, and those who apply again get the same tickets. Draw again with a new one.`,
};
