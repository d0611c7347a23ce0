import { firstRoundFrom } from "../../common/beacon.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import {
  announcementText,
  type BeaconRequest,
  beaconRoundOf,
  checkPasted,
  standingAnnouncement,
} from "../../round/saved/beacon.ts";
import type { Saved } from "../../round/saved/saved.ts";
import { say } from "../terminal/terminal.ts";

export interface BeaconFlags {
  beacon?: string;
  beaconSignature?: string;
  reason?: string;
}

/** A time must name its zone, since it is to be published. */
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?(Z|[+-]\d\d:\d\d)$/;

/** NaN if the text is neither a number nor a time. */
export function roundIn(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return TIME.test(text) ? firstRoundFrom(new Date(text)) : Number(text);
}

export async function beaconRequestOf(
  { beacon, beaconSignature, reason }: BeaconFlags,
  saved: Saved | undefined,
): Promise<BeaconRequest> {
  const announce = roundIn(beacon);
  const round = announce ?? beaconRoundOf(saved?.history) ?? 0;
  return {
    announce,
    reason,
    pasted: beaconSignature === undefined ? undefined : await checkPasted(beaconSignature, round),
  };
}

/** Returns whether a round is announced and not yet drawn. */
export function sayAnnouncement(saved: Saved | undefined, words: Words): boolean {
  const announced = standingAnnouncement(saved?.history);
  if (!announced) return false;
  say(commandWords(words).publish);
  for (const line of announcementText(announced, words).split("\n")) say(line);
  return true;
}
