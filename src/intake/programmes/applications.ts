import type { CellRef } from "../../common/address.ts";
import { memoized } from "../../common/collections.ts";
import {
  allCriteria,
  columnsMatchedBy,
  measuresIn,
  ownRanking,
  type Criterion,
  type Terms,
} from "../../engine/placement/criteria.ts";
import type { Application, PlacementProblem } from "../../engine/placement/placement.ts";
import type { Ground } from "../../messages/shapes.ts";
import { reportBlank } from "../roster/blank-cells.ts";
import { rowsOf, type Entry } from "../roster/entries.ts";
import { rowWithValue } from "../roster/repeated-rows.ts";
import type { Roster } from "../roster/roster.ts";
import type { PlacementSetup } from "../setup.ts";
import type { PlacementTables } from "../sources.ts";
import type { Table } from "../table.ts";
import { levelIn, type Levels } from "../values/levels.ts";
import { NumberReader } from "../values/numbers.ts";
import { sortedNumbers, warnOfOutliers } from "../values/outliers.ts";
import { NameList } from "../values/spellings.ts";
import type { Closing } from "./closing.ts";
import { meansNone } from "./criteria.ts";
import { ProgrammeNames } from "./programme-names.ts";
import { readProgrammes, type ProgrammeRow } from "./programmes.ts";
import { readRankings } from "./rankings.ts";
import { choicesReader } from "./read-choices.ts";
import { readTerms } from "./terms.ts";

// Reads a whole placement: the programmes, and each applicant's scores, choices and values for the criteria.

/** A score column swamps another when its weighted range is this many times as wide. */
const SWAMPING_RATIO = 10;
const NO_TERMS: Terms = new Map();

export interface ScoreRange {
  header: string;
  lowest: number;
  highest: number;
}

export interface PlacementInputs extends PlacementProblem {
  scoreRanges: ScoreRange[];
  /** Where each programme is named, in their order. */
  programmeCells: CellRef[];
  /** What else each one's row holds. */
  programmeRows: string[];
  /** The programmes that have no places because they are closed. */
  closed: (Ground & { id: string })[];
}

interface Score {
  header: string;
  column: number;
  weight: string;
  best?: "lowest";
}

function readScores(table: Table, { scores }: PlacementSetup): Score[] {
  const { findings } = table;
  if (scores.length === 0) findings.note("noScores");
  const reader = new NumberReader(() => [], { term: "weight" }, findings);
  return scores.flatMap(({ header, weight, best }) => {
    const column = table.column(header);
    if (column === undefined) return [];
    const exactWeight = reader.quantity(weight, table.headerRef(column)) ?? "1";
    return { header, column, weight: exactWeight, best: best === "lowest" ? best : undefined };
  });
}

/** Everyone's number in one column, in the order of `applicants`. NaN where there is none. */
function readColumn(table: Table, applicants: Entry[][], column: number, { mayBeBlank = false } = {}): number[] {
  const rows = applicants.map((own) => rowWithValue(table, own[0].id, rowsOf(own), column));
  const values = rows.map((row) => {
    const hasNone = mayBeBlank ? meansNone(table.cell(row, column)) : reportBlank(table, row, column);
    return hasNone ? NaN : (table.number(row, column, "score", { mayBeBlank }) ?? NaN);
  });
  const cellOf = (index: number): CellRef => table.ref(rows[index], column);
  // The roster's own ranks and scores have been looked at already, category by category.
  if (column !== applicants[0]?.[0].rankColumn)
    warnOfOutliers({ header: table.names[column], values, cellOf }, table.findings);
  return values;
}

function rangeOf(header: string, values: number[]): ScoreRange {
  const sorted = sortedNumbers(values);
  return { header, lowest: sorted[0] ?? 0, highest: sorted.at(-1) ?? 0 };
}

function warnOfSwamping(ranges: ScoreRange[], scores: Score[], table: Table): void {
  const spans = ranges.map(({ lowest, highest }, i) => {
    const [numerator, denominator = 1] = scores[i].weight.split("/").map(Number);
    return { ...scores[i], span: ((highest - lowest) * numerator) / denominator };
  });
  const [widest, ...others] = spans.sort((a, b) => b.span - a.span);
  for (const { header, span } of others) {
    if (span > 0 && widest.span > SWAMPING_RATIO * span) {
      const times = Math.round(widest.span / span);
      table.findings.warning("swamps", {
        at: table.headerRef(widest.column),
        wide: widest.header,
        narrow: header,
        times,
      });
    }
  }
}

function addRankings(rows: ProgrammeRow[], rankings: Map<string, string[]>, { findings }: Table): void {
  for (const { terms, at } of rows) {
    const ranking = rankings.get(terms.id);
    if (!ranking) continue;
    if (ownRanking(terms)) findings.problem("twoRankings", { at, programme: terms.id });
    else terms.criteria.push({ kind: "ranking", ids: new Set(ranking) });
  }
}

/** In the order of the applicants. */
type Values = ReturnType<Application["valueIn"]>[];

function readLevels(table: Table, applicants: Entry[][], column: number, levels: Levels): Values {
  return applicants.map((own) => {
    const row = rowWithValue(table, own[0].id, rowsOf(own), column);
    const cell = table.cell(row, column);
    const level = levelIn(cell);
    if (level?.levels === levels) return level.value;
    if (!meansNone(cell)) {
      const at = table.ref(row, column);
      table.reading(
        row,
        column,
        () => ({ kind: "name", mayBeBlank: true, options: [...levels] }),
        () =>
          table.findings.problem("mixedScales", {
            at,
            text: table.text(row, column),
            column: table.names[column],
            levels,
          }),
      );
    }
    return undefined;
  });
}

function readNumbers(table: Table, applicants: Entry[][], column: number): Values {
  const values = readColumn(table, applicants, column, { mayBeBlank: true });
  return values.map((value) => (Number.isNaN(value) ? undefined : value));
}

/** Everyone's values in each column that has a minimum or maximum. */
function readCriterionValues(table: Table, applicants: Entry[][], criteria: Criterion[]): Map<string, Values> {
  const values = new Map<string, Values>();
  for (const { column: header, levels } of measuresIn(criteria)) {
    // A name that is no column at all has been reported where it stands.
    if (![table.headers, table.labels, table.names].some((names) => names.includes(header))) continue;
    const column = table.column(header);
    if (column === undefined) continue;
    values.set(header, levels ? readLevels(table, applicants, column, levels) : readNumbers(table, applicants, column));
  }
  return values;
}

/** Of several rows, the choice does not depend on their order. */
function retypedTextOf(table: Table, own: Entry[], column: number | undefined): string | undefined {
  if (column === undefined) return undefined;
  return rowsOf(own)
    .flatMap((row) => table.retypedText(row, column) ?? [])
    .sort()
    .at(0);
}

export function readPlacement(
  tables: PlacementTables,
  roster: Roster,
  setup: PlacementSetup,
  closing: Closing,
): PlacementInputs | undefined {
  const { table } = roster;
  if (!tables.programmes || !setup.programmes) {
    table.findings.problem("rangeNotChosen", { role: "programmes" });
    return undefined;
  }
  const rows = readProgrammes(tables.programmes, setup.programmes, roster, setup.either, closing);
  if (!rows) return undefined;
  const programmes = rows.map((row) => row.terms);
  const listed = new NameList(programmes.map(({ id }) => id));
  const former = setup.formerProgrammes?.filter((name) => !listed.has(name)) ?? [];
  const names = new ProgrammeNames([...listed.all(), ...former]);
  if (tables.rankings) addRankings(rows, readRankings(tables.rankings, setup.rankings ?? {}, roster, names), table);

  const applicants = [...roster.applicants.values()];
  const readChoices = choicesReader(tables.choices, setup, roster, names);
  const { findings } = table;
  const scores = findings.about("order", () => readScores(table, setup));
  const scoreValues = findings.about("order", () => scores.map(({ column }) => readColumn(table, applicants, column)));
  const criteria = allCriteria(programmes);
  const criterionValues = readCriterionValues(table, applicants, criteria);
  const terms = new Map(columnsMatchedBy(criteria).map((header) => [header, readTerms(roster, header)]));

  const columnOf = memoized((header: string) => table.find(header));
  const applications = applicants.map((own, index): Application => ({
    id: own[0].id,
    tieBreaker: own[0].tieBreaker,
    categories: own.map(({ category }) => category),
    scores: scoreValues.map((values, i) => (scores[i].best === "lowest" ? 0 - values[index] : values[index])),
    choices: [...new Set(readChoices(own))],
    valueIn: (column) => criterionValues.get(column)?.[index],
    textIn: (header) => retypedTextOf(table, own, columnOf(header)),
    termsIn: (column) => terms.get(column)?.[index] ?? NO_TERMS,
  }));
  const scoreRanges = scores.map(({ header }, i) => rangeOf(header, scoreValues[i]));
  findings.about("order", () => warnOfSwamping(scoreRanges, scores, table));
  const scoreColumns = scores.map(({ header, weight, best }) => ({ header, weight, best }));
  const closed = rows.flatMap(({ terms: { id }, closedBy }) => (closedBy ? { id, ...closedBy } : []));
  return {
    applications,
    programmes,
    scoreRanges,
    scoreColumns,
    closed,
    programmeCells: rows.map(({ at }) => at),
    programmeRows: rows.map(({ others }) => others),
  };
}
