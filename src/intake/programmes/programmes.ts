import type { CellRef } from "../../common/address.ts";
import { groupBy } from "../../common/collections.ts";
import { isBlank } from "../../common/grid.ts";
import type { Criterion } from "../../engine/placement/criteria.ts";
import type { ProgrammeTerms } from "../../engine/placement/placement.ts";
import type { Ground } from "../../messages/shapes.ts";
import type { Decision } from "../decisions.ts";
import type { Wanted } from "../meanings/unread.ts";
import { coveredCells } from "../parts/merges.ts";
import { requireColumn } from "../require-column.ts";
import type { Roster } from "../roster/roster.ts";
import type { CriterionColumn, ProgrammeColumns } from "../setup.ts";
import { type Table } from "../table.ts";
import { mergeSpellings } from "../values/merge-spellings.ts";
import { fold } from "../values/spellings.ts";
import { Closures, type Closing } from "./closing.ts";
import { withEither } from "./criteria.ts";
import { readerFor, type Shared } from "./criterion-readers.ts";
import { headingsIn } from "./headings.ts";
import { Scales } from "./scales.ts";

// Reads the table of programmes: each one's name, places and criteria.

export interface ProgrammeRow {
  terms: ProgrammeTerms;
  at: CellRef;
  closedBy?: Ground;
  /** Its other cells, by which it is recognised under another name. */
  others: string;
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

/** Places that several programmes share cannot be given out, since each has a number of its own. */
function rowsSharingPlaces(table: Table, nameColumn: number, placesColumn: number): Set<number> {
  const covered = coveredCells(table).filter(({ column }) => column === placesColumn);
  return new Set(covered.map(({ row }) => row).filter((row) => !isBlank(table.cell(row, nameColumn))));
}

/** Returns a programme's criteria once its cell in one more column is taken in. */
type ColumnReader = (earlier: Criterion[], row: number) => Criterion[];

function columnReader(table: Table, column: number, criterion: CriterionColumn, shared: Shared): ColumnReader {
  const read = readerFor(criterion, table, column, shared);
  const wanted = (): Wanted => {
    if (criterion.of?.length !== 1) return { kind: "requirement", mayBeBlank: true };
    const levels = shared.scales.of(criterion.of[0], undefined);
    return levels
      ? { kind: "name", mayBeBlank: true, options: [...levels] }
      : { kind: "number", mayBeBlank: true, mayBeRequirement: true };
  };
  return (earlier, row) =>
    table.reading(row, column, wanted, () =>
      read(earlier, table.cell(row, column), table.ref(row, column), table.partMeanings(row, column)),
    );
}

function readersFor(table: Table, criteria: CriterionColumn[], shared: Shared): ColumnReader[] {
  return criteria.flatMap((criterion) => {
    const { header } = criterion;
    const column = table.find(header);
    if (column !== undefined) return columnReader(table, column, criterion, shared);
    const answers: Decision[] = [{ kind: "ignore", name: header }];
    table.findings.problem("columnMissing", { at: table.headerRef(), answers, header, candidates: [] });
    return [];
  });
}

export function readProgrammes(
  table: Table,
  { name, places, criteria, lastAllowedOnly }: ProgrammeColumns,
  roster: Roster,
  either: string[] | undefined,
  closing: Closing,
): ProgrammeRow[] | undefined {
  const nameColumn = requireColumn(table, { slot: "programme", header: name, taken: [places] });
  const placesColumn = requireColumn(table, { slot: "places", header: places, taken: [name] });
  if (nameColumn === undefined || placesColumn === undefined) return undefined;
  const readers = readersFor(table, criteria, { roster, scales: new Scales(roster.table), lastAllowedOnly });
  const sharing = closing.mergesInFirstRow ? new Set<number>() : rowsSharingPlaces(table, nameColumn, placesColumn);
  const headings = headingsIn(table, placesColumn, sharing);
  for (const { at, text } of headings) table.findings.note("headingRow", { at, text });
  const closures = new Closures(table, nameColumn, closing, roster.table, headings);
  const headingRows = new Set(headings.map(({ row }) => row));
  const listed = table.rows.filter((row) => !headingRows.has(row));
  const placesIn = (row: number): number => {
    if (!sharing.has(row)) return table.count(row, placesColumn) ?? 0;
    table.findings.problem("mergedPlaces", {
      at: table.ref(row, placesColumn),
      programme: table.text(row, nameColumn),
    });
    return 0;
  };
  const rows = listed.flatMap((row): ProgrammeRow | [] => {
    const id = table.name(row, nameColumn) ?? "";
    const at = table.ref(row, nameColumn);
    const closedBy = closures.groundFor(row);
    const placeCount = closedBy ? 0 : placesIn(row);
    // A closed programme's criteria are read too, since it may be opened after they are frozen.
    let own: Criterion[] = [];
    for (const read of readers) own = read(own, row);
    const terms: ProgrammeTerms = { id, places: placeCount, criteria: withEither(own, either) };
    const others = JSON.stringify(
      table.names.map((_, column) => (column === nameColumn ? "" : table.text(row, column))),
    );
    return id === "" ? [] : { terms, at, closedBy, others };
  });
  reportRepeats(rows, table);
  closures.report(listed);
  if (table.rows.length === 0) {
    table.findings.problem("rangeEmpty", { at: table.headerRef(), role: "programmes" });
  }
  return rows;
}
