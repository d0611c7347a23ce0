import type { CellRef } from "../../../common/address.ts";
import type { Finding, Findings } from "../../../intake/findings.ts";
import type { Register } from "../known/register.ts";
import type { News } from "./news.ts";
import type { Today } from "./today.ts";

// An id that was corrected on the roster may still stand in other tables. Reading takes it for a stranger's.

const STRANGER_IN = { ranking: "rankedUnknown", excluded: "excludedUnknown", choices: "chooserUnknown" } as const;

interface OldId {
  key: string;
  facts: { at?: CellRef; list: keyof typeof STRANGER_IN; old: string; id: string };
}

function idIn({ facts }: Finding): string {
  return (facts as { id: string }).id;
}

/** Takes out what reading has said of them, which is not true. */
function withdrawOldIds({ ids }: Register, findings: Findings): OldId[] {
  const isOld = (id: string): boolean => ids.find(id) !== undefined && ids.findPresent(id) === undefined;
  return (Object.keys(STRANGER_IN) as (keyof typeof STRANGER_IN)[]).flatMap((list) =>
    findings
      .withdraw(STRANGER_IN[list], (finding) => isOld(idIn(finding)))
      .map((finding) => {
        const key = ids.find(idIn(finding))!;
        return { key, facts: { at: finding.cell, list, old: idIn(finding), id: ids.nameOf(key) } };
      }),
  );
}

/** A step knows whose they are, so nobody loses by them. */
export function warnOfOldIds({ open: { register }, findings }: News, today: Today): void {
  for (const { key, facts } of withdrawOldIds(register, findings)) {
    findings.warning("oldIdStands", facts);
    if (facts.list !== "choices") continue;
    today.leaveListUnread(key);
    findings.withdraw("noChoices", (finding) => idIn(finding) === facts.id);
  }
}

/** A reopened round, and every run after it, knows only the sheets. */
export function refuseOldIds(register: Register, findings: Findings): void {
  for (const { facts } of withdrawOldIds(register, findings)) findings.problem("oldIdBeforeReopening", facts);
}
