import { Findings, type FindingGroup } from "../intake/findings.ts";
import type { Words } from "../messages/index.ts";
import { UnreadableSetup } from "./saved/saved.ts";

/** A reason to stop that the user can act on. */
export class Refusal extends Error {
  constructor(readonly report: (findings: Findings) => void) {
    super("refused");
  }
}

export class Cancelled extends Error {}

export function officeCode(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export function isEditMode(error: unknown): boolean {
  return officeCode(error) === "InvalidOperationInCellEditMode";
}

/** Any failure, in words. */
export function describeFailure(error: unknown, words: Words): FindingGroup[] {
  const findings = new Findings(words);
  const code = officeCode(error);
  if (error instanceof Refusal) error.report(findings);
  else if (error instanceof UnreadableSetup) findings.problem(error.code);
  else if (error instanceof Cancelled) findings.note("cancelled");
  else if (isEditMode(error)) findings.problem("editMode");
  else if (code === "AccessDenied") findings.problem("accessDenied");
  else
    findings.problem("excelFailed", {
      detail: [...new Set([code, (error as Partial<Error> | undefined)?.message ?? String(error)])]
        .filter(Boolean)
        .join(": "),
    });
  return findings.list();
}
