import type { Findings } from "../../intake/findings.ts";
import { seedOf } from "../saved/saved.ts";
import type { RunRequest, SolvedRun } from "./run.ts";
import { isSampleRound } from "./samples/leaving-sample.ts";
import type { Change } from "./sheets/changes.ts";

/** Next year's roster in this year's workbook would be decided by a seed that everyone already knows. */
export function checkMostlyNew(added: number, applicants: number, findings: Findings): boolean {
  const isMostlyNew = added > applicants / 2;
  if (isMostlyNew) findings.warning("mostlyNew", { added, applicants });
  return isMostlyNew;
}

/** Whether a standing draw is about to decide mostly new applicants. */
export function warnIfNextRound(
  { round, fingerprint }: SolvedRun,
  changes: Change[] | undefined,
  { book, plan, draw }: RunRequest,
  findings: Findings,
): boolean {
  if (draw || seedOf(book.saved) === undefined) return false;
  // A visit to the sample, and the way back from it, are no new round.
  if (isSampleRound(book, plan) || book.saved?.history.some(({ inputs }) => inputs === fingerprint())) return false;
  const added = changes?.filter(({ what }) => what === "added").length ?? 0;
  return checkMostlyNew(added, round.ids.length, findings);
}
