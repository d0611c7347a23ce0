import { memoized } from "../../common/collections.ts";
import { STATISTICS, usesSpeeds } from "../../engine/problem.ts";
import type { Decision } from "../decisions.ts";
import { candidatesFor } from "../recognise/candidates.ts";
import { latestAnswers } from "../recognise/latest-response.ts";
import { isCoded, profilesOf, type Profile } from "../recognise/profile.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import type { Entry } from "./entries.ts";

// What the user can answer when one id stands twice.

/** The weighted average needs a table of weights, so one press cannot choose it. */
const BY_STATISTIC = STATISTICS.filter((statistic) => statistic !== "weighted").map((statistic): Decision => ({
  kind: "statistic",
  statistic,
}));

/** Two people may share a name, but never a number or an address. */
function rivalsOfNames(table: Table, setup: Setup, idColumn: number): Profile[] {
  const ids = profilesOf(table).find(({ column }) => column === idColumn);
  if (setup.layout === "columns" || ids?.content !== "text" || isCoded(ids)) return [];
  const taken = [setup.id, setup.category, ...setup.order.map(({ header }) => header), ...setup.rankColumns];
  return candidatesFor(table, "id", taken);
}

/** Returns the way to answer for two entries with one id. Those that keep both rows come first. */
export function repeatAnswers(table: Table, setup: Setup): (entry: Entry, other: Entry) => Decision[] {
  const rivalsOf = memoized((idColumn: number) => rivalsOfNames(table, setup, idColumn));
  const keepLatest = memoized((idColumn: number) => latestAnswers(table, setup, idColumn));
  return (entry, other) => {
    const otherIds = rivalsOf(entry.idColumn)
      .filter(({ column }) => table.text(entry.row, column) !== table.text(other.row, column))
      .map(({ name }): Decision => ({ kind: "column", slot: "id", header: name }));
    const mayOverlap = entry.category !== other.category && !usesSpeeds(setup.protocol);
    return [...otherIds, ...(mayOverlap ? BY_STATISTIC : []), ...keepLatest(entry.idColumn)];
  };
}
