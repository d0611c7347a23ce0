import type { CellRef } from "../../common/address.ts";
import { groupBy } from "../../common/collections.ts";
import { filledCount, isBlank, textOf, type Cell } from "../../common/grid.ts";
import type { ProgrammeTerms } from "../../engine/placement/placement.ts";
import type { Decision } from "../decisions.ts";
import { requireColumn } from "../require-column.ts";
import { entriesOf, type Roster } from "../roster/roster.ts";
import type { CriterionColumn, ProgrammeColumns } from "../setup.ts";
import { firstFilled, type Table } from "../table.ts";
import { mergeSpellings } from "../values/merge-spellings.ts";
import { fold, NameList } from "../values/spellings.ts";
import { listIn } from "../values/split-names.ts";
import { CriteriaReader, meansNone, RosterNames, withEither } from "./criteria.ts";

// Reads the table of programmes: each one's name, places and criteria.

/** Adds what one cell of the programmes table says to its row's terms. */
type Rule = (terms: ProgrammeTerms, cell: Cell, at: CellRef) => void;

/** A programme may rank someone who did not apply, but a mistyped id looks the same, so it is noted. */
export function rankedId(roster: Roster, id: string, at: CellRef): string {
  const [entry] = entriesOf(roster, id) ?? [];
  if (!entry) roster.table.findings.note("rankedUnknown", { at, id });
  return entry?.id ?? id;
}

function namesIn(cell: Cell, isKnown: (name: string) => boolean): string[] {
  return meansNone(cell) && !isKnown(textOf(cell)) ? [] : listIn(textOf(cell), isKnown);
}

function idsIn(cell: Cell, roster: Roster): string[] {
  return namesIn(cell, (id) => entriesOf(roster, id) !== undefined);
}

function allowing(roster: Roster): Rule {
  const categories = new NameList(roster.categories.keys());
  return (terms, cell, at) => {
    const names = namesIn(cell, (name) => categories.has(name));
    for (const name of names) {
      if (!categories.find(name))
        roster.table.findings.warning("allowedUnknown", { at, name, nearest: categories.nearest(name) });
    }
    if (names.length > 0) terms.categories = new Set(names.map((name) => categories.find(name) ?? name));
  };
}

function excluding(roster: Roster): Rule {
  const withdrawn = new Set(roster.withdrawn);
  return (terms, cell, at) => {
    const ids = idsIn(cell, roster);
    for (const id of ids) {
      if (!entriesOf(roster, id) && !withdrawn.has(id)) roster.table.findings.warning("excludedUnknown", { at, id });
    }
    terms.excluded = new Set([...terms.excluded, ...ids.map((id) => entriesOf(roster, id)?.[0].id ?? id)]);
  };
}

function ranking(roster: Roster): Rule {
  return (terms, cell, at) => {
    const ids = idsIn(cell, roster).map((id) => rankedId(roster, id, at));
    if (ids.length > 0) terms.ranking = new Set(ids);
  };
}

function ruleFor({ use, header, of = [header] }: CriterionColumn, roster: Roster, headerCell: CellRef): Rule {
  if (use === "allowed") return allowing(roster);
  if (use === "excluded") return excluding(roster);
  if (use === "ranking") return ranking(roster);
  const reader = new CriteriaReader(new RosterNames(roster.table), roster.table.findings);
  if (use === "requirements") return (terms, cell, at) => terms.minimums.push(...reader.requirements(cell, at));
  const columns = of.map((name) => reader.column(name, headerCell));
  return (terms, cell, at) => terms.minimums.push(...reader.minimumsUnder(columns, cell, at));
}

export interface ProgrammeRow {
  terms: ProgrammeTerms;
  at: CellRef;
}

function reportRepeats(rows: ProgrammeRow[], { findings }: Table): void {
  mergeSpellings(
    rows,
    ({ terms }) => terms.id,
    ({ at }) => at,
    findings,
  );
  for (const [, ...repeats] of groupBy(rows, ({ terms }) => fold(terms.id)).values()) {
    for (const { terms, at } of repeats) findings.problem("listedTwice", { at, name: terms.id });
  }
}

/** A row of one cell, such as "Europe". If it is a programme that lacks its places, choosing it is reported. */
function isHeading(table: Table, row: number, placesColumn: number): boolean {
  const cells = table.grid.cells[row];
  if (filledCount(cells) > 1 || !isBlank(cells[placesColumn])) return false;
  const column = firstFilled(cells);
  table.findings.note("headingRow", { at: table.ref(row, column), text: textOf(cells[column]) });
  return true;
}

function rulesFor(table: Table, criteria: CriterionColumn[], roster: Roster): { column: number; rule: Rule }[] {
  return criteria.flatMap((criterion) => {
    const { header } = criterion;
    const column = table.find(header);
    if (column !== undefined) return { column, rule: ruleFor(criterion, roster, table.headerRef(column)) };
    const answers: Decision[] = [{ kind: "ignore", name: header }];
    table.findings.problem("columnMissing", { at: table.headerRef(), answers, header, candidates: [] });
    return [];
  });
}

export function readProgrammes(
  table: Table,
  { name, places, criteria }: ProgrammeColumns,
  roster: Roster,
  either: string[] | undefined,
): ProgrammeRow[] | undefined {
  const nameColumn = requireColumn(table, { slot: "programme", header: name, taken: [places] });
  const placesColumn = requireColumn(table, { slot: "places", header: places, taken: [name] });
  if (nameColumn === undefined || placesColumn === undefined) return undefined;
  const rules = rulesFor(table, criteria, roster);

  const rows = table.rows.flatMap((row) => {
    if (isHeading(table, row, placesColumn)) return [];
    const id = table.name(row, nameColumn) ?? "";
    const terms: ProgrammeTerms = {
      id,
      places: table.count(row, placesColumn) ?? 0,
      minimums: [],
      excluded: new Set(),
    };
    for (const { column, rule } of rules) rule(terms, table.cell(row, column), table.ref(row, column));
    terms.minimums = withEither(terms.minimums, either);
    return id === "" ? [] : { terms, at: table.ref(row, nameColumn) };
  });
  reportRepeats(rows, table);
  if (table.rows.length === 0) {
    table.findings.problem("rangeEmpty", { at: table.headerRef(), what: table.findings.words.roles.programmes });
  }
  return rows;
}
