import type { Findings } from "../../intake/findings.ts";
import { changedSince } from "../../report/letters/sendable.ts";
import type { Sheet } from "../../report/sheet.ts";
import type { Saved } from "../saved/saved.ts";

/** A step of Log, or the latest. */
export type Since = number | "last";

/** Everyone's letters, or only those of people whose outcome has changed. Undefined, with a problem, if that leaves none. */
export function lettersToSend(
  sheet: Sheet,
  since: Since | undefined,
  saved: Saved | undefined,
  findings: Findings,
): Sheet | undefined {
  if (since === undefined) return sheet;
  if (!saved?.season) {
    findings.problem("changesNeedOffers");
    return undefined;
  }
  const [first, last] = [saved.season.firstStep, saved.log!.length];
  const step = since === "last" ? last : since;
  const changed = changedSince(sheet, step);
  if (step < first || step > last) findings.problem("noSuchStep", { first, last });
  else if (changed.rows.length === 0) findings.problem("nobodyChanged", { step });
  else return changed;
  return undefined;
}
