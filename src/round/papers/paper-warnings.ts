import type { Findings } from "../../intake/findings.ts";
import { personalId } from "../../report/papers/public-list.ts";
import type { PaperKind } from "../../report/sheet.ts";

/** Said when she asks for the list to publish, and not at every run that keeps it current. */
export function warnOfIds(asked: PaperKind[] | undefined, ids: readonly string[], findings: Findings): void {
  if (!asked?.includes("public")) return;
  const id = personalId(ids);
  if (id === undefined) findings.note("idsIdentify");
  else findings.warning("idsArePersonal", { id });
}
