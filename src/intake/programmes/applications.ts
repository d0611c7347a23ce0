import { groupBy } from "../../engine/ordering.ts";
import type { Application, PlacementProblem, ProgrammeTerms } from "../../engine/placement.ts";
import { cellName, type CellRef } from "../address.ts";
import type { Entry } from "../roster/entries.ts";
import type { Findings } from "../findings.ts";
import { isBlank, textOf, type Grid } from "../grid.ts";
import { meansNone } from "./criteria.ts";
import { NumberReader } from "../values/numbers.ts";
import { rankedId, readProgrammes, tableWith } from "./programmes.ts";
import type { Regions } from "../regions.ts";
import { entriesOf, idCell, type Roster } from "../roster/roster.ts";
import type { Setup } from "../setup.ts";
import { fold, NameList } from "../values/spellings.ts";
import type { Table } from "../table.ts";

/** A score column swamps another when its weighted range is this many times as wide. */
const SWAMPING_RATIO = 10;

export interface ScoreRange {
  header: string;
  lowest: number;
  highest: number;
}

export interface PlacementInputs extends PlacementProblem {
  scoreRanges: ScoreRange[];
}

/** The one of her rows that has a value in a column. Her rows may leave it blank, but may not disagree. */
export function rowWithValue(roster: Roster, own: Entry[], column: number): number {
  const { table } = roster;
  if (own.length === 1) return own[0].row;
  const [first = own[0], ...others] = own.filter(({ row }) => !isBlank(table.cell(row, column)));
  const other = others.find(
    ({ row }) => fold(textOf(table.cell(row, column))) !== fold(textOf(table.cell(first.row, column))),
  );
  if (other)
    table.findings.problem(
      "conflictingValues",
      table.ref(other.row, column),
      first.id,
      cellName(table.ref(first.row, column)),
    );
  return first.row;
}

type ProgrammeReader = (table: Table, row: number, column: number) => string | undefined;

function programmeReader(programmes: ProgrammeTerms[], findings: Findings): ProgrammeReader {
  const names = new NameList(programmes.map(({ id }) => id));
  const noted = new Set<string>();
  return (table, row, column) => {
    const cell = table.cell(row, column);
    const known = typeof cell === "string" ? names.find(cell) : undefined;
    if (known === cell) return known;
    const name = !known && meansNone(cell) ? undefined : table.name(row, column);
    if (name === undefined) return undefined;
    const programme = names.find(name);
    if (!programme) return findings.problem("unknownProgramme", table.ref(row, column), name, names.nearest(name));
    if (programme !== name && !noted.has(name)) findings.note("merged", table.ref(row, column), name, programme);
    noted.add(name);
    return programme;
  };
}

interface Listing {
  owner: string;
  item: string;
  turn: number;
  at: CellRef;
}

/** Each owner's items in order. Two different items with one number cannot be ordered. */
function inOrder(listings: Listing[], findings: Findings): Map<string, string[]> {
  return new Map(
    Array.from(
      groupBy(listings, ({ owner }) => owner),
      ([owner, own]) => {
        own
          .sort((a, b) => a.turn - b.turn)
          .forEach(({ turn, item, at }, i) => {
            if (own[i - 1]?.turn === turn && own[i - 1].item !== item)
              findings.problem("sameTurn", at, owner, cellName(own[i - 1].at));
          });
        return [owner, own.map(({ item }) => item)];
      },
    ),
  );
}

/** Rows of applicant, number and programme: applicants' choices, or programmes' own rankings. */
function readLists(
  grid: Grid,
  owner: "applicant" | "programme",
  roster: Roster,
  readProgramme: ProgrammeReader,
): Map<string, string[]> {
  const { findings } = roster.table;
  const found = tableWith(
    grid,
    [["id"], owner === "applicant" ? ["preference", "rank"] : ["rank", "preference"], ["programme"]],
    findings,
  );
  if (!found) return new Map();
  const {
    table,
    columns: [idColumn, turnColumn, programmeColumn],
  } = found;
  const withdrawn = new Set(roster.withdrawn);
  const listings = table.rows.flatMap((row): Listing | [] => {
    if (owner === "applicant" && isBlank(table.cell(row, programmeColumn))) return [];
    if (isBlank(table.cell(row, programmeColumn))) table.name(row, programmeColumn);
    const [id, turn, programme] = [
      table.id(row, idColumn),
      table.number(row, turnColumn, "rank"),
      readProgramme(table, row, programmeColumn),
    ];
    if (id === undefined || turn === undefined || programme === undefined) return [];
    const [at, idAt] = [table.ref(row, turnColumn), table.ref(row, idColumn)];
    if (owner === "programme") return { owner: programme, item: rankedId(roster, id, idAt, findings), turn, at };
    const [entry] = entriesOf(roster, id) ?? [];
    if (!entry && !withdrawn.has(id)) findings.warning("chooserUnknown", idAt, id);
    return entry ? { owner: entry.id, item: programme, turn, at } : [];
  });
  return inOrder(listings, findings);
}

function warnOfSwamping(ranges: ScoreRange[], weights: string[], table: Table): void {
  const spans = ranges.map(({ header, lowest, highest }, i) => {
    const [top, bottom = 1] = weights[i].split("/").map(Number);
    return { header, span: ((highest - lowest) * top) / bottom };
  });
  const [widest, ...others] = spans.sort((a, b) => b.span - a.span);
  for (const { header, span } of others) {
    if (span > 0 && widest.span > SWAMPING_RATIO * span) {
      const at = table.ref(table.headerRow, table.column(widest.header) ?? 0);
      table.findings.warning("swamps", at, widest.header, header, Math.round(widest.span / span));
    }
  }
}

export function readPlacement(
  regions: Regions,
  roster: Roster,
  setup: NonNullable<Setup["placement"]>,
): PlacementInputs | undefined {
  const { table } = roster;
  const { findings } = table;
  const corner = table.ref(table.headerRow, 0);
  if (!regions.programmes) return findings.problem("rangeNotChosen", undefined, findings.words.roles.programmes);
  if (!regions.choices && setup.choiceColumns.length === 0)
    findings.problem("columnNotChosen", corner, findings.words.roles.choices);
  const programmes = readProgrammes(regions.programmes, roster, findings);
  if (!programmes) return undefined;
  const readProgramme = programmeReader(programmes, findings);
  const rankings = regions.rankings && readLists(regions.rankings, "programme", roster, readProgramme);
  for (const terms of programmes) {
    const ranking = rankings?.get(terms.id);
    if (ranking && terms.ranking) findings.problem("twoRankings", undefined, terms.id);
    if (ranking) terms.ranking = new Set(ranking);
  }

  const choiceLists = regions.choices && readLists(regions.choices, "applicant", roster, readProgramme);
  const choiceColumns = choiceLists ? [] : setup.choiceColumns.flatMap((header) => table.column(header) ?? []);
  const scores = setup.scores.flatMap(({ header, weight }) => {
    const column = table.column(header);
    if (column === undefined) return [];
    const reader = new NumberReader(() => [], findings.words.terms.weight, findings);
    return { header, column, weight: reader.quantity(weight, table.ref(table.headerRow, column)) ?? "1" };
  });
  if (setup.scores.length === 0) findings.note("noScores", undefined);
  const criteria = [...new Set(programmes.flatMap(({ minimums }) => minimums.flat().map(({ column }) => column)))];
  const criteriaColumns = criteria.map((header) => (table.has(header) ? table.column(header) : undefined));

  const applications = Array.from(roster.applicants.values(), (own): Application => {
    const [{ id, tieBreaker }] = own;
    const rowOf = (column: number): number => rowWithValue(roster, own, column);
    const values = criteriaColumns.map((column) =>
      column === undefined || meansNone(table.cell(rowOf(column), column))
        ? undefined
        : table.number(rowOf(column), column),
    );
    const choices =
      choiceLists?.get(id) ?? choiceColumns.flatMap((column) => readProgramme(table, rowOf(column), column) ?? []);
    if (choiceLists && choices.length === 0) findings.note("noChoices", idCell(roster, own[0]), id);
    return {
      id,
      tieBreaker,
      categories: own.map(({ category }) => category),
      scores: scores.map(({ column }) => table.number(rowOf(column), column) ?? NaN),
      choices: [...new Set(choices)],
      valueIn: (column) => values[criteria.indexOf(column)],
    };
  });

  const scoreRanges = scores.map(({ header }, i) => {
    const values = applications
      .map((application) => application.scores[i])
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    return { header, lowest: values[0] ?? 0, highest: values.at(-1) ?? 0 };
  });
  warnOfSwamping(
    scoreRanges,
    scores.map(({ weight }) => weight),
    table,
  );
  return {
    applications,
    programmes,
    scoreRanges,
    scoreColumns: scores.map(({ header, weight }) => ({ header, weight })),
  };
}
