import type { CellRef } from "../../common/address.ts";
import { groupBy, memoized } from "../../common/collections.ts";
import { usesSpeeds } from "../../engine/problem.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { MAX_ROWS } from "../limits.ts";
import { latestAnswers } from "../recognise/candidates.ts";
import { requireColumn } from "../require-column.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { mergeSpellings } from "../values/merge-spellings.ts";
import { signed, type Entries, type Entry } from "./entries.ts";
import { warnOfOddValues } from "./plausibility.ts";
import { readRankedLists } from "./ranked-lists.ts";
import { readRows } from "./rows.ts";

export interface Roster extends Entries {
  table: Table;
  /** Each applicant's entries, by the canonical form of her id. */
  applicants: Map<string, Entry[]>;
  /** Each category's entries. */
  categories: Map<string, Entry[]>;
}

export function entriesOf({ applicants }: Roster, id: string): Entry[] | undefined {
  return applicants.get(id) ?? applicants.get(canonicalText(id) ?? "");
}

export function idCell({ table }: Roster, entry: Entry): CellRef {
  return table.ref(entry.row, entry.idColumn);
}

function readEntries(table: Table, setup: Setup): Entries | undefined {
  if (!usesSpeeds(setup.protocol)) {
    return setup.layout === "columns" ? readRankedLists(table, setup) : readRows(table, { ...setup, speed: undefined });
  }
  if (setup.layout === "columns") {
    table.findings.problem("columnNotChosen", {
      at: table.headerRef(),
      what: table.findings.words.slots.speed,
      candidates: [],
    });
    return readRankedLists(table, setup);
  }
  if (setup.speed === undefined) requireColumn(table, { slot: "speed", header: undefined, taken: [setup.id] });
  return readRows(table, setup);
}

/** The roster as far as it can be read. It is sound only if no problem was found. */
export function readRoster(table: Table, setup: Setup): Roster | undefined {
  const { findings } = table;
  if (table.rows.length > MAX_ROWS) {
    findings.problem("tooManyRows", { at: table.headerRef(), limit: MAX_ROWS });
    return undefined;
  }
  const read = table.rows.length === 0 ? { entries: [], withdrawn: [] } : readEntries(table, setup);
  if (!read) return undefined;
  const { entries } = read;
  if (table.rows.length === 0 || (entries.length === 0 && !findings.blocked)) {
    findings.problem("noApplicants", { at: table.headerRef() });
    return undefined;
  }

  const spelling = mergeSpellings(
    entries,
    ({ category }) => category,
    (entry) => table.ref(entry.row, entry.categoryColumn),
    findings,
  );
  for (const entry of entries) entry.category = spelling.get(entry.category)!;
  const roster: Roster = {
    ...read,
    table,
    applicants: groupBy(entries, ({ id }) => canonicalText(id)!),
    categories: groupBy(entries, ({ category }) => category),
  };
  if (setup.layout === "rows" && !setup.unranked) {
    rankByValues(roster, setup);
    warnOfOddValues(table, roster.categories, setup.order[0]);
  }
  checkRepeats(roster, setup);
  if (setup.protocol === "speeds") checkStrictRanks(roster);
  return roster;
}

/** Turns scores and tie-break values into ranks that the engine can compare. */
function rankByValues({ entries, categories }: Roster, { order }: Setup): void {
  if (order.length === 1) return entries.forEach((entry) => (entry.rank = signed(entry.values[0], order[0])));
  const compare = (a: Entry, b: Entry): number => {
    const first = order.findIndex((_, i) => a.values[i] !== b.values[i]);
    return first < 0 ? 0 : signed(a.values[first] - b.values[first], order[first]);
  };
  for (const members of categories.values()) {
    [...members].sort(compare).forEach((entry, i, line) => {
      entry.rank = i > 0 && compare(line[i - 1], entry) === 0 ? line[i - 1].rank : i + 1;
    });
  }
}

function checkRepeats(roster: Roster, setup: Setup): void {
  const { findings } = roster.table;
  const mayOverlap =
    setup.protocol === "parallel-speeds" || (setup.statistic !== undefined && setup.protocol !== "speeds");
  const keepLatest = memoized((idColumn: number) => latestAnswers(roster.table, setup, idColumn));
  for (const own of roster.applicants.values()) {
    if (own.length === 1) continue;
    const [first] = own;
    const byCategory = new Map([[first.category, first]]);
    for (const entry of own.slice(1)) {
      const [at, twin] = [idCell(roster, entry), byCategory.get(entry.category)];
      const where = findings.nameOf(idCell(roster, twin ?? first), at);
      const place = { at, answers: keepLatest(entry.idColumn) };
      if (twin) findings.problem("duplicateId", { ...place, id: entry.id, other: where });
      else if (!mayOverlap)
        findings.problem("overlap", {
          ...place,
          id: entry.id,
          other: where,
          first: first.category,
          second: entry.category,
        });
      else if (entry.speed !== first.speed || !Object.is(entry.tieBreaker, first.tieBreaker)) {
        findings.problem("conflictingValues", { at, id: entry.id, other: where });
      }
      byCategory.set(entry.category, twin ?? entry);
    }
    const id = own.map((entry) => entry.id).sort()[0];
    for (const entry of own) entry.id = id;
  }
  for (const id of roster.withdrawn) {
    const [active] = entriesOf(roster, id) ?? [];
    if (active) findings.problem("withdrawnAndActive", { at: idCell(roster, active), id });
  }
}

function checkStrictRanks({ table, categories }: Roster): void {
  for (const members of categories.values()) {
    for (const [rank, [first, ...others]] of groupBy(members, (entry) => entry.rank)) {
      for (const entry of Number.isNaN(rank) ? [] : others) {
        table.findings.problem("tieUnderSpeeds", {
          at: table.ref(entry.row, entry.rankColumn),
          id: entry.id,
          other: first.id,
        });
      }
    }
  }
}
