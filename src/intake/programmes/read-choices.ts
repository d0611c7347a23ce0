import { groupBy } from "../../common/collections.ts";
import { isBlank } from "../../common/grid.ts";
import { choiceAnswers } from "../recognise/choices.ts";
import { requireColumn } from "../require-column.ts";
import { rowsOf, type Entry } from "../roster/entries.ts";
import { rowWithValue } from "../roster/repeated-rows.ts";
import { absentIds, entriesOf, idCell, type Roster } from "../roster/roster.ts";
import type { PlacementSetup } from "../setup.ts";
import type { Leeway, Table } from "../table.ts";
import { turnIn } from "../values/ordinals.ts";
import { meansNone } from "./criteria.ts";
import { inOrder, type Listing } from "./listings.ts";
import type { ProgrammeNames } from "./programme-names.ts";

// Applicants' choices in any of their shapes, in the roster or in a table of their own.

/** From an applicant's rows of the table that holds the choices. */
type ListReader = (id: string, rows: number[]) => string[];

interface Source {
  table: Table;
  columns: number[];
  programmes: ProgrammeNames;
}

function readTurn(table: Table, row: number, column: number, leeway?: Leeway): number | undefined {
  const cell = table.cell(row, column);
  return (typeof cell === "string" ? turnIn(cell) : undefined) ?? table.number(row, column, "rank", leeway);
}

/** Each column names a programme, or several in order. */
function byColumns({ table, columns, programmes }: Source): ListReader {
  return (id, rows) =>
    columns.flatMap((column) => programmes.read(table, rowWithValue(table, id, rows, column), column, columns));
}

/** Where the highest number is her favourite. A 0 is how many people leave such a cell blank. */
function ratingReader(table: Table, leeway: Leeway): (row: number, column: number) => number | undefined {
  let hasWarned = false;
  return (row, column) => {
    const rating = table.number(row, column, "score", leeway);
    if (rating === undefined) return undefined;
    if (rating > 0) return -rating;
    if (!hasWarned) table.findings.warning("zeroIsNoChoice", { at: table.ref(row, column) });
    hasWarned = true;
    return undefined;
  };
}

/** Each column's header names a programme, and its cells say which choice that is. */
function byProgrammeColumns({ table, columns, programmes }: Source, best: PlacementSetup["choiceBest"]): ListReader {
  const leeway: Leeway = { mayBeBlank: true, sharesScale: true, alike: columns };
  const turnAt =
    best === "highest"
      ? ratingReader(table, leeway)
      : (row: number, column: number) => readTurn(table, row, column, leeway);
  const named = columns.flatMap((column) => {
    const header = table.names[column];
    const meant = table.meaningsIn(column).of(header) ?? header;
    if (meant === "") return [];
    const item = programmes.within(meant);
    if (item !== undefined) return { column, item };
    const place = { at: table.headerRef(column), answers: [{ kind: "ignore", name: header } as const] };
    table.findings.reading(
      () => ({ text: header, columns: [header], wanted: () => programmes.wanted() }),
      () => table.findings.problem("unknownProgramme", { ...place, name: meant, nearest: programmes.nearest(meant) }),
    );
    return [];
  });
  return (id, rows) => {
    const listings = named.flatMap(({ column, item }): Listing | [] => {
      const row = rowWithValue(table, id, rows, column);
      const turn = meansNone(table.cell(row, column)) ? undefined : turnAt(row, column);
      return turn === undefined ? [] : { item, turn, at: table.ref(row, column) };
    });
    return inOrder(id, listings, table.findings);
  };
}

/** Each row is one choice. */
function byRows({ table, columns: [column], programmes }: Source, orderColumn: number | undefined): ListReader {
  return (id, rows) => {
    const listings = rows.flatMap((row): Listing[] => {
      if (isBlank(table.cell(row, column))) return [];
      const turn = orderColumn === undefined ? row : readTurn(table, row, orderColumn);
      const items = programmes.read(table, row, column);
      return turn === undefined ? [] : items.map((item) => ({ item, turn, at: table.ref(row, orderColumn ?? column) }));
    });
    return inOrder(id, listings, table.findings);
  };
}

function reportUnchosen(table: Table, programmes: ProgrammeNames): void {
  const answers = choiceAnswers(table, programmes);
  const candidates = answers.flatMap(({ headers }) => headers);
  table.findings.problem("columnNotChosen", { at: table.headerRef(), answers, slot: "choices", candidates });
}

function listReader(table: Table, setup: PlacementSetup, programmes: ProgrammeNames): ListReader | undefined {
  if (setup.choiceColumns.length === 0) reportUnchosen(table, programmes);
  const columns = setup.choiceColumns.flatMap((header) => table.column(header) ?? []);
  if (columns.length === 0) return undefined;
  const source = { table, columns, programmes };
  if (setup.choiceShape === "programme-columns") return byProgrammeColumns(source, setup.choiceBest);
  if (setup.choiceShape !== "rows") return byColumns(source);
  if (setup.choiceOrder === undefined) return byRows(source, undefined);
  const orderColumn = requireColumn(table, { slot: "choiceOrder", header: setup.choiceOrder });
  return orderColumn === undefined ? undefined : byRows(source, orderColumn);
}

/** Each applicant's rows in a table of choices. Rows that hold no choice need no id. */
function rowsById(table: Table, setup: PlacementSetup, roster: Roster): Map<string, number[]> | undefined {
  const taken = [...setup.choiceColumns, setup.choiceOrder];
  const idColumn = requireColumn(table, { slot: "choiceId", header: setup.choiceTable?.id, taken });
  if (idColumn === undefined) return undefined;
  const columns = setup.choiceColumns.flatMap((header) => table.find(header) ?? []);
  const absent = new Set(absentIds(roster));
  const ownerOf = (row: number): string => {
    const id = table.id(row, idColumn);
    if (id === undefined) return "";
    const [entry] = entriesOf(roster, id) ?? [];
    if (!entry && !absent.has(id)) table.findings.warning("chooserUnknown", { at: table.ref(row, idColumn), id });
    return entry?.id ?? "";
  };
  const choosing = table.rows.filter((row) => columns.some((column) => table.text(row, column) !== ""));
  return groupBy(choosing, ownerOf);
}

/** Returns the way to read one applicant's choices, best first. `table` is missing if they are in the roster. */
export function choicesReader(
  table: Table | undefined,
  setup: PlacementSetup,
  roster: Roster,
  programmes: ProgrammeNames,
): (own: Entry[]) => string[] {
  const readList = listReader(table ?? roster.table, setup, programmes);
  if (!table) return (own) => readList?.(own[0].id, rowsOf(own)) ?? [];
  const rows = rowsById(table, setup, roster);
  if (!readList || !rows) return () => [];
  return ([entry]) => {
    const own = rows.get(entry.id);
    const choices = own ? readList(entry.id, own) : [];
    if (choices.length === 0) roster.table.findings.note("noChoices", { at: idCell(roster, entry), id: entry.id });
    return choices;
  };
}
