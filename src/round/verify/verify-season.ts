import type { CellRef } from "../../common/address.ts";
import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import type { Sign } from "../../messages/reading-facts.ts";
import { seasonSheets } from "../../report/offers.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import type { ReportSource } from "../../report/papers/report-lines.ts";
import type { Sheet } from "../../report/sheet.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { sourceAfterOffers } from "../papers/paper-sources.ts";
import type { Proposal } from "../pipeline/proposal.ts";
import type { Request } from "../saved/book.ts";
import { freeze } from "../season/known/frozen-inputs.ts";
import { withStep } from "../season/known/log.ts";
import { reportLaterEdits } from "../season/news/later-edits.ts";
import { readQuietly, Today } from "../season/news/today.ts";
import { type OpenSeason, seasonResult } from "../season/open-season.ts";
import { workOutStep } from "../season/step.ts";

// What verifying adds once offers are out.

/** The sheets that stay current, as the replayed season leaves them. */
export function replayedSheets(open: OpenSeason, request: Request): Sheet[] {
  const source = (): ReportSource => sourceAfterOffers(open, readQuietly(open, request));
  return [
    ...seasonSheets(seasonResult(open), open.words),
    ...paperSheets(papersToKeep({ book: request.book }), source, open.words),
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

/** A reader must hear of all that the rule did not decide. */
export function listDecisions(open: OpenSeason, findings: Findings): void {
  for (const [index, entries] of open.log.steps.entries()) {
    for (const { event } of entries) {
      if ("reason" in event) findings.note("decisionListed", { step: index + 1, byHand: event });
      if (event.kind === "contact") findings.note("contactListed", { step: index + 1, id: event.id });
      if (event.kind === "newDeadline")
        findings.note("newDeadlineListed", { step: index + 1, id: event.id, date: event.date });
      if (event.kind === "renamed" || event.kind === "programmeRenamed") {
        findings.note("correctionListed", {
          step: index + 1,
          from: "id" in event ? event.id : event.programme,
          to: event.to,
        });
      }
    }
  }
}

/** Such as "Withdrawn" in a column that the roster has gained, which no step reads until the user has said so. */
function signsSinceFreezing({ frozen }: OpenSeason, ofStep: Findings): { sign: Sign; at?: CellRef }[] {
  const { table } = frozen.roster;
  const questions = ofStep.list().flatMap(({ code, items }) => (code === "mayMatter" ? items : []));
  return questions.flatMap(({ facts, cell, topic }) => {
    const { sign } = facts as { sign: Sign };
    const isNew =
      topic === "applicants" &&
      "column" in sign &&
      "text" in sign &&
      !table.textsIn(table.find(sign.column)).includes(sign.text);
    return isNew ? { sign, at: cell } : [];
  });
}

function warnOfProposal({ moves, places, programmes }: Proposal, cautions: Findings): void {
  for (const change of places) cautions.warning("placesNotTakenIn", change);
  for (const { programme, because } of programmes) cautions.warning("notTakenIn", { whom: programme, what: because });
  for (const { id, because } of moves) if (because) cautions.warning("notTakenIn", { whom: id, what: because });
}

/**
 * Whatever stands on the input sheets or Replies that the results do not reflect. It works the next step out, after
 * which `open` no longer stands where the sheets do. Returns the inputs as they are now, if they can be read.
 */
export function warnOfWhatIsNotTakenIn(open: OpenSeason, request: Request, cautions: Findings): Inputs | undefined {
  const ofStep = new Findings();
  const step = workOutStep(open, { ...request, time: open.saved.last!.time }, ofStep);
  const inputs = step?.current ?? readQuietly(open, request);
  if (!inputs) {
    cautions.warning("unreadableAfterOffers");
    return undefined;
  }
  if (step?.proposal) warnOfProposal(step.proposal, cautions);
  if (!step) reportLaterEdits(open, new Today(inputs, open.register), ofStep);
  for (const sign of signsSinceFreezing(open, ofStep)) cautions.warning("mayMatter", sign);
  // How today's cells would be read is no matter for a verifier, and a programme that has gone is on the sheets.
  cautions.takeAsWarnings(
    ofStep
      .list()
      .filter(({ severity, code, ofInputs }) => severity !== "note" && !ofInputs && code !== "removedButHeld"),
  );
  return inputs;
}
