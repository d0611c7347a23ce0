import { groupBy } from "../../engine/ordering.ts";
import { usesSpeeds } from "../../engine/problem.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { CellRef } from "../address.ts";
import { readRankedColumns, readRows, signed, type Entries, type Entry } from "./entries.ts";
import type { Findings } from "../findings.ts";
import { refIn, textOf, type Grid } from "../grid.ts";
import { MAX_ROWS } from "../limits.ts";
import { warnOfOddValues } from "./plausibility.ts";
import type { Setup } from "../setup.ts";
import { fold, mergeSpellings } from "../values/spellings.ts";
import { bestRow, firstWideRow, Table } from "../table.ts";

export interface Roster extends Entries {
  table: Table;
  /** Each applicant's entries, by the canonical form of her id. */
  applicants: Map<string, Entry[]>;
  /** Each category's entries. */
  categories: Map<string, Entry[]>;
}

export function headerRowOf(grid: Grid, setup: Setup): number {
  const wanted = [setup.id, setup.category, setup.order[0]?.header, ...setup.rankColumns].flatMap((header) =>
    header ? fold(header) : [],
  );
  const found = (cells: Grid["cells"][number]): number =>
    wanted.filter((key) => cells.some((cell) => fold(textOf(cell)) === key)).length;
  return (setup.layout === "columns" ? undefined : bestRow(grid, found)) ?? firstWideRow(grid);
}

export function entriesOf({ applicants }: Roster, id: string): Entry[] | undefined {
  return applicants.get(id) ?? applicants.get(canonicalText(id) ?? "");
}

export function idCell({ table }: Roster, entry: Entry): CellRef {
  return table.ref(entry.row, entry.idColumn);
}

/** The roster as far as it can be read. It is sound only if no problem was found. */
export function readRoster(
  grid: Grid,
  setup: Setup,
  findings: Findings,
  headerRow = headerRowOf(grid, setup),
): Roster | undefined {
  const table = new Table(grid, headerRow, findings);
  const corner = refIn(grid, headerRow, 0);
  if (table.rows.length > MAX_ROWS) return findings.problem("tooManyRows", corner, MAX_ROWS);
  if (table.rows.length === 0) return findings.problem("noApplicants", corner);
  const needsSpeeds = usesSpeeds(setup.protocol);
  if (needsSpeeds && (setup.speed === undefined || setup.layout === "columns")) {
    findings.problem("columnNotChosen", corner, findings.words.terms.speed);
  }
  const read =
    setup.layout === "columns"
      ? readRankedColumns(table)
      : readRows(table, needsSpeeds ? setup : { ...setup, speed: undefined });
  if (!read) return undefined;
  const { entries } = read;
  if (entries.length === 0 && !findings.blocked) return findings.problem("noApplicants", corner);
  if (grid.hasHiddenRows) findings.warning("hiddenRows", corner);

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
  if (setup.layout === "rows") {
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
  for (const own of roster.applicants.values()) {
    if (own.length === 1) continue;
    const [first] = own;
    const byCategory = new Map([[first.category, first]]);
    for (const entry of own.slice(1)) {
      const [at, twin] = [idCell(roster, entry), byCategory.get(entry.category)];
      const where = findings.nameOf(idCell(roster, twin ?? first));
      if (twin) findings.problem("duplicateId", at, entry.id, where);
      else if (!mayOverlap) findings.problem("overlap", at, entry.id, where, first.category, entry.category);
      else if (entry.speed !== first.speed || !Object.is(entry.tieBreaker, first.tieBreaker)) {
        findings.problem("conflictingValues", at, entry.id, where);
      }
      byCategory.set(entry.category, twin ?? entry);
    }
    const id = own.map((entry) => entry.id).sort()[0];
    for (const entry of own) entry.id = id;
  }
  for (const id of roster.withdrawn) {
    const [active] = entriesOf(roster, id) ?? [];
    if (active) findings.problem("withdrawnAndActive", idCell(roster, active), id);
  }
}

function checkStrictRanks({ table, categories }: Roster): void {
  for (const members of categories.values()) {
    for (const [rank, [first, ...others]] of groupBy(members, (entry) => entry.rank)) {
      for (const entry of Number.isNaN(rank) ? [] : others) {
        table.findings.problem("tieUnderSpeeds", table.ref(entry.row, entry.rankColumn), entry.id, first.id);
      }
    }
  }
}
