import { leavingOut as en } from "./en/leaving-out.ts";
import type { Language, Words } from "./index.ts";
import { leavingOut as ja } from "./ja/leaving-out.ts";

// Only the setup's screens use these, so they load with those.

const CATALOGUES: Record<Language, typeof en> = { en, ja };

export function leavingOutWords({ language }: Words): typeof en {
  return CATALOGUES[language];
}
