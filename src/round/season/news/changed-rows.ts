import { textOf } from "../../../common/grid.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import type { Entry } from "../../../intake/roster/entries.ts";
import { entriesOf } from "../../../intake/roster/roster.ts";
import { fold } from "../../../intake/values/spellings.ts";
import { Register } from "../known/register.ts";

/** What an entry has from a column that the setup names. */
export const COLUMN_FIELDS = ["speed", "tieBreaker", "tier", "cost"] as const;
export type ColumnField = (typeof COLUMN_FIELDS)[number];

export function isSameEntry(then: Entry, now: Entry, fields: readonly ColumnField[] = COLUMN_FIELDS): boolean {
  const isSameCategory = then.category === now.category || fold(then.category) === fold(now.category);
  const isSameRank = then.values.every((value, index) => Object.is(value, now.values[index]));

  return isSameCategory && isSameRank && fields.every((field) => then[field] === now[field]);
}

function columnsIn({ roster, carried, setup: { contacts } }: Inputs): string {
  return JSON.stringify([roster.table.names, carried, contacts?.name, contacts?.email]);
}

/** The frozen applicants, but for those who have one row that is as it was. */
export function changedSince({ frozen, idOf }: Register, current: Inputs): Set<string> {
  const [then, now] = [frozen.roster, current.roster];
  const hasSameColumns = columnsIn(frozen) === columnsIn(current);
  const hasSameCells = (before: Entry, after: Entry): boolean =>
    now.table.names.every((_, column) => {
      const was = then.table.cell(before.row, column);
      const is = now.table.cell(after.row, column);
      return was === is || textOf(was) === textOf(is);
    });

  const changed = new Set([...then.applicants.repeated(), ...now.applicants.repeated()].map(([{ id }]) => id));
  for (const [index, before] of then.entries.entries()) {
    const id = idOf(before.id);
    // Most rows stand where they stood, which spares a search.
    const after = now.entries[index]?.id === id ? now.entries[index] : entriesOf(now, id)?.at(0);
    const isSame =
      after &&
      hasSameColumns &&
      !before.moreRows &&
      !after.moreRows &&
      isSameEntry(before, after) &&
      hasSameCells(before, after);
    if (!isSame) changed.add(before.id);
  }
  return changed;
}
