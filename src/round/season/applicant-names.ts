import { textOf } from "../../common/grid.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import type { LogEntry } from "./log.ts";

/** What stands beside an id: her carried columns, from the first of the inputs that has her. */
export function nameIn(...sources: Inputs[]): (id: string) => string {
  if (sources.every(({ carried }) => carried.length === 0)) return () => "";
  return (id) => {
    for (const { roster, carried } of sources) {
      const entry = entriesOf(roster, id)?.at(0);
      if (entry)
        return carried
          .map((column) => textOf(roster.table.cell(entry.row, column)))
          .filter(Boolean)
          .join(", ");
    }
    return "";
  };
}

/** For the sheets, which must come out the same when the season is replayed: a late applicant's name is the log's. */
export function frozenNames(frozen: Inputs, entries: LogEntry[]): (id: string) => string {
  const late = new Map(
    entries.flatMap(({ event, name }) => (event.kind === "late" ? [[event.id, name ?? ""] as const] : [])),
  );
  const nameOf = nameIn(frozen);
  return (id) => late.get(id) ?? nameOf(id);
}
