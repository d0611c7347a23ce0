import type { Entry } from "../roster/entries.ts";
import { idCell, type Roster } from "../roster/roster.ts";
import type { Context } from "./context.ts";

/** Words among coded ids, as when another table or a remark stands directly beneath a list. */
export function warnOfOddEntries({ findings }: Context, roster: Roster): void {
  const hasCodedId = ({ id }: Entry): boolean => /\d/.test(id) && !/^\d{1,2}$/.test(id);
  if (roster.entries.filter(hasCodedId).length <= roster.entries.length / 2) return;
  for (const members of roster.categories.values()) {
    const odd = members.filter((entry) => !hasCodedId(entry));
    if (odd.length > 0 && odd.length < members.length)
      findings.warning("oddEntry", { at: idCell(roster, odd[0]), id: odd[0].id });
  }
}
