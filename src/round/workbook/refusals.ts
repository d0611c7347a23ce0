import { Findings, type FindingGroup } from "../../intake/findings.ts";
import { activityOf, detailsOf } from "./unexpected.ts";
import type { WorkbookFacts } from "./workbook.ts";

// Reasons to stop that lie in the workbook or the moment, and not in the inputs.

/** A reason to stop that the user can act on. */
export class Refusal extends Error {
  constructor(readonly report: (findings: Findings) => void) {
    super("refused");
  }
}

/** The user is typing in a cell or working in another workbook, and nothing can be read until she is back. */
export class NotNow extends Refusal {
  constructor(reason: "editMode" | "workbookInactive") {
    super((findings) => findings.problem(reason));
  }
}

export class Cancelled extends Error {}

/** One that was thrown in a worker, from which only its findings can come. */
export class RelayedRefusal extends Error {
  constructor(readonly findings: FindingGroup[]) {
    super("refused");
  }
}

/** Any failure, as findings. */
export function describeFailure(error: unknown): FindingGroup[] {
  if (error instanceof RelayedRefusal) return error.findings;
  const findings = new Findings();
  if (error instanceof Refusal) error.report(findings);
  else if (error instanceof Cancelled) findings.note("cancelled");
  else findings.problem("excelFailed", { activity: activityOf(error), report: detailsOf(error) });
  return findings.list();
}

export function checkWritable(
  survey: Omit<WorkbookFacts, "backups">,
  { adds, changes }: { adds: boolean; changes: string[] },
): void {
  const locked = changes.filter((name) => survey.sheets.get(name)?.isProtected);
  const cannotAdd = adds && survey.structureProtected;
  if (!survey.readOnly && !cannotAdd && locked.length === 0) return;
  throw new Refusal((findings) => {
    if (survey.readOnly) findings.problem("readOnly");
    if (cannotAdd) findings.problem("structureProtected");
    for (const sheet of locked) findings.problem("sheetProtected", { sheet });
  });
}
