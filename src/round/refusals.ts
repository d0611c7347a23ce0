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
  else if (error instanceof UnreadableSetup) findings.problem(error.code, undefined);
  else if (error instanceof Cancelled) findings.note("cancelled", undefined);
  else if (isEditMode(error)) findings.problem("editMode", undefined);
  else if (code === "AccessDenied") findings.problem("accessDenied", undefined);
  else
    findings.problem(
      "excelFailed",
      undefined,
      [...new Set([code, (error as Partial<Error> | undefined)?.message ?? String(error)])].filter(Boolean).join(": "),
    );
  return findings.list();
}
