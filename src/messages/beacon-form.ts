import { beaconForm as en } from "./en/beacon-form.ts";
import type { Language, Words } from "./index.ts";
import { beaconForm as ja } from "./ja/beacon-form.ts";

// The words of the beacon's forms. They stand apart from `Words`, which the pane must load before it shows.

const CATALOGUES: Record<Language, typeof en> = { en, ja };

export function beaconFormWords({ language }: Words): typeof en {
  return CATALOGUES[language];
}
