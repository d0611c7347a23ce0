import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { seasonSheets } from "../../report/offers.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import type { Sheet } from "../../report/sheet.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { sourceAfterOffers } from "../papers/paper-sources.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import type { Request } from "../saved/book.ts";
import { frozenNames } from "../season/applicant-names.ts";
import { freeze } from "../season/frozen-inputs.ts";
import { reportLaterEdits } from "../season/later-edits.ts";
import { withStep } from "../season/log.ts";
import type { OpenSeason } from "../season/open-season.ts";

// What verifying adds once offers are out.

/** The sheets that stay current, as the replayed season leaves them. */
export function replayedSheets(open: OpenSeason, { book, plan }: Request): Sheet[] {
  const { round, season, frozen, entries, words } = open;
  const readNow = (): Inputs | undefined => readPlan(book, plan, new Findings()).inputs;
  return [
    ...seasonSheets({ round, season, nameOf: frozenNames(frozen, entries) }, words),
    ...paperSheets(papersToKeep({ book }), () => sourceAfterOffers(open, readNow()), words),
  ];
}

/** Log and Frozen inputs, whose rows opening the season has checked. These tell what else belongs on them. */
export function recordsOf({ saved, log, words }: OpenSeason): Sheet[] {
  const roster = saved.season.ranges.map(({ sheet, columns }) => {
    return { sheet, top: 0, left: 0, cells: [new Array<string>(columns).fill("")] };
  });
  return [
    withStep(log, saved, { time: "", entries: [] }, words).sheet,
    freeze({ roster, programmes: [] }, words).sheet,
  ];
}

/**
 * A reader must hear of all that the rule did not decide, and of inputs that no longer say what was frozen.
 * Returns the inputs as they are now, if they can be read.
 */
export function listDecisionsAndEdits(
  open: OpenSeason,
  { book, plan }: Request,
  findings: Findings,
): Inputs | undefined {
  for (const [index, entries] of open.log.steps.entries()) {
    for (const { event } of entries) {
      if ("reason" in event) findings.note("decisionListed", { step: index + 1, byHand: event });
    }
  }
  const { inputs } = readPlan(book, plan, new Findings());
  if (inputs) reportLaterEdits(open, inputs, findings);
  else findings.warning("unreadableAfterOffers");
  return inputs;
}
