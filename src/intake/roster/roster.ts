import type { CellRef } from "../../common/address.ts";
import { groupBy } from "../../common/collections.ts";
import { usesSpeeds } from "../../engine/problem.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Answer } from "../findings.ts";
import { byGround, someOf } from "../leave-out.ts";
import { MAX_ROWS } from "../limits.ts";
import { mergeAnswers } from "../meanings/decide-meanings.ts";
import { requireColumn } from "../require-column.ts";
import { markBelowThreshold } from "../rules/threshold.ts";
import type { Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { mergeSpellings } from "../values/merge-spellings.ts";
import { distinctPeople } from "./absences.ts";
import { Applicants } from "./applicants.ts";
import { signed, type Entries, type Entry } from "./entries.ts";
import { warnOfOddValues } from "./plausibility.ts";
import { readRankedLists } from "./ranked-lists.ts";
import { repeatAnswers } from "./repeat-answers.ts";
import { readRows } from "./rows.ts";

export interface Roster extends Entries {
  table: Table;
  applicants: Applicants;
  /** Each category's entries. */
  categories: Map<string, Entry[]>;
}

export function entriesOf({ applicants }: Roster, id: string): Entry[] | undefined {
  return applicants.get(id) ?? applicants.get(canonicalText(id) ?? "");
}

/** Those on the roster who take no part: the withdrawn, then those who are not eligible. */
export function absentIds({ withdrawn, leftOut }: Roster): string[] {
  return [...withdrawn, ...leftOut.map(({ id }) => id).filter(Boolean)];
}

export function idCell({ table }: Roster, entry: Entry): CellRef {
  return table.ref(entry.row, entry.idColumn);
}

function reportUnchosenSpeed(table: Table, setup: Setup): void {
  if (setup.layout === "columns") {
    table.findings.problem("columnNotChosen", { at: table.headerRef(), slot: "speed", candidates: [] });
  } else if (setup.speed === undefined) {
    requireColumn(table, { slot: "speed", header: undefined, taken: [setup.id] });
  }
}

function readEntries(table: Table, setup: Setup): Entries | undefined {
  const bySpeeds = usesSpeeds(setup.protocol);
  if (bySpeeds) reportUnchosenSpeed(table, setup);
  if (setup.layout === "columns") return readRankedLists(table, setup);
  return readRows(table, bySpeeds ? setup : { ...setup, speed: undefined });
}

function respellCategories(table: Table, entries: Entry[], { layout, category: header }: Setup): void {
  const cellOf = (entry: Entry): CellRef => table.ref(entry.row, entry.categoryColumn);
  // In the other layouts each category is a ranking of its own, and two rankings cannot be merged.
  const answersTo = (name: string, other: string): Answer[] =>
    layout === "rows" ? mergeAnswers(header === undefined ? [] : [header], name, other) : [];
  const chosen = mergeSpellings(entries, ({ category }) => category, cellOf, table.findings, answersTo);
  for (const entry of entries) entry.category = chosen.get(entry.category) ?? entry.category;
}

/** The roster as far as it can be read. It is sound only if no problem was found. */
export function readRoster(table: Table, setup: Setup): Roster | undefined {
  const { findings } = table;
  if (table.rows.length > MAX_ROWS) {
    findings.problem("tooManyRows", { at: table.headerRef(), limit: MAX_ROWS });
    return undefined;
  }
  const read = table.rows.length === 0 ? { entries: [], withdrawn: [], leftOut: [] } : readEntries(table, setup);
  if (!read) return undefined;
  const { entries } = read;
  if (table.rows.length === 0 || (entries.length === 0 && !findings.blocked)) {
    findings.problem("noApplicants", { at: table.headerRef() });
    return undefined;
  }

  respellCategories(table, entries, setup);
  const roster: Roster = {
    ...read,
    table,
    applicants: new Applicants(entries),
    categories: groupBy(entries, ({ category }) => category),
  };
  if (setup.layout === "rows" && !setup.unranked) {
    rankByValues(roster, setup);
    warnOfOddValues(table, roster.categories, setup);
  }
  markBelowThreshold(table, entries, setup);
  checkRepeats(roster, setup);
  respellIds(roster);
  checkWithdrawn(roster);
  settleLeftOut(roster);
  if (setup.protocol === "speeds") checkStrictRanks(roster);
  return roster;
}

/** Turns scores and tie-break values into ranks that the engine can compare. */
function rankByValues({ entries, categories }: Roster, { order }: Setup): void {
  if (order.length === 1) {
    for (const entry of entries) entry.rank = signed(entry.values[0], order[0]);
    return;
  }
  const compare = (a: Entry, b: Entry): number => {
    const first = order.findIndex((_, i) => a.values[i] !== b.values[i]);
    return first < 0 ? 0 : signed(a.values[first] - b.values[first], order[first]);
  };
  for (const members of categories.values()) {
    const sorted = [...members].sort(compare);
    sorted.forEach((entry, i) => {
      const isTied = i > 0 && compare(sorted[i - 1], entry) === 0;
      entry.rank = isTied ? sorted[i - 1].rank : i + 1;
    });
  }
}

function allowsOverlap({ protocol, statistic }: Setup): boolean {
  return protocol === "parallel-speeds" || (statistic !== undefined && protocol !== "speeds");
}

const OF_THE_PERSON = ["speed", "tieBreaker", "tier", "cost"] as const;

/** An applicant stands once in a category, and in several only if the setup allows it and her entries agree. */
function checkRepeats(roster: Roster, setup: Setup): void {
  const { findings } = roster.table;
  const answersFor = repeatAnswers(roster.table, setup);
  for (const own of roster.applicants.repeated()) {
    const [first, ...later] = own;
    const byCategory = new Map([[first.category, first]]);
    for (const entry of later) {
      const { id, category } = entry;
      const twin = byCategory.get(category);
      const at = idCell(roster, entry);
      const other = idCell(roster, twin ?? first);
      const answers = answersFor(entry, twin ?? first);
      if (twin) {
        findings.problem("duplicateId", { at, answers, id, other });
      } else if (!allowsOverlap(setup)) {
        findings.problem("overlap", { at, answers, id, other, first: first.category, second: category });
      } else if (OF_THE_PERSON.some((field) => !Object.is(entry[field], first[field]))) {
        findings.problem("conflictingValues", { at, id, other });
      }
      byCategory.set(category, twin ?? entry);
    }
  }
}

/** One applicant's ids may differ in character width. She gets one of them, whatever the order of rows. */
function respellIds({ applicants }: Roster): void {
  for (const own of applicants.repeated()) {
    const [id] = own.map((entry) => entry.id).sort();
    for (const entry of own) entry.id = id;
  }
}

function checkWithdrawn(roster: Roster): void {
  for (const id of roster.withdrawn) {
    const [active] = entriesOf(roster, id) ?? [];
    if (active) roster.table.findings.problem("withdrawnAndActive", { at: idCell(roster, active), id });
  }
}

/** A row that is left out may be a duplicate, or one of several categories, so her other rows still count. */
function settleLeftOut(roster: Roster): void {
  const { findings } = roster.table;
  const people = distinctPeople(roster.leftOut, roster.withdrawn);
  const active = people.flatMap(({ id }) => entriesOf(roster, id)?.at(0) ?? []);
  if (active.length > 0) {
    findings.warning("leftOutAndActive", { at: idCell(roster, active[0]), ...someOf(active.map(({ id }) => id)) });
  }
  roster.leftOut = people.filter(({ id }) => !entriesOf(roster, id));
  for (const { why, ids } of byGround(roster.leftOut)) findings.note("notEligible", { why, ...someOf(ids) });
}

function checkStrictRanks({ table, categories }: Roster): void {
  for (const members of categories.values()) {
    const ranked = members.filter(({ rank }) => !Number.isNaN(rank));
    for (const [first, ...tied] of groupBy(ranked, ({ rank }) => rank).values()) {
      for (const { id, row, rankColumn } of tied) {
        table.findings.problem("tieUnderSpeeds", { at: table.ref(row, rankColumn), id, other: first.id });
      }
    }
  }
}
