import { filledCount, isBlank, textOf, type Cell, type Grid } from "../../common/grid.ts";
import {
  bestRow,
  firstWideRow,
  hasKind,
  headerAt,
  isPlaceholder,
  NO_HEADER,
  rowWithKinds,
  type Header,
} from "../headers.ts";
import { looksLikeData, ROWS_COMPARED } from "../parts/first-row.ts";
import { firstFilled, isSurveyRow } from "../table.ts";
import { roughNumber } from "../values/numbers.ts";
import { fold } from "../values/spellings.ts";
import { isPlainest } from "../vocabulary.ts";
import { hasClue, type Clue } from "./clues.ts";

// Which row or rows head a table that nobody has described yet.

/** One telling word may stand in a title or a remark. This many make a header. */
const FEWEST_SIGNS = 2;
/** A header shows one clue or more from each of several of these sets. */
const HEADER_CLUES: Clue[][] = [
  ["personId", "number", "name", "email"],
  ["faculty", "department"],
  ["rank", "score", "grade"],
  ["choice", "programme"],
  ["places"],
];

export interface FoundHeader extends Header {
  twoRows: boolean;
  /** The upper row, if there are two, and the first of data if there is none. */
  top: number;
}

/** For each of id, category, and rank or score: whether a row names it in plain words. */
export function plainKindsIn(cells: Cell[]): boolean[] {
  return [hasKind(cells, "id"), hasKind(cells, "category"), hasKind(cells, "rank", "score")];
}

function holdsNumbers(cells: Cell[]): boolean {
  return cells.some((cell) => roughNumber(cell) !== undefined);
}

function cluesIn(cells: Cell[]): number {
  if (filledCount(cells) < 2 || holdsNumbers(cells)) return 0;
  return HEADER_CLUES.filter((clues) => cells.some((cell) => hasClue(textOf(cell), ...clues))).length;
}

/** With no word to go by: the first row of a table's width, or the next if that is a title of two cells. */
function rowByShape(grid: Grid): number {
  const row = firstWideRow(grid);
  const [own = [], next = [], after = []] = grid.cells.slice(row, row + 3);
  const isTitle = filledCount(own) < filledCount(next) && !holdsNumbers(next) && holdsNumbers(after);
  return isTitle ? row + 1 : row;
}

function likeliestRow(grid: Grid): number {
  const surveyRow = grid.cells.slice(0, ROWS_COMPARED).findIndex(isSurveyRow);
  if (surveyRow > 0) return surveyRow - 1;
  const plain = rowWithKinds(grid, ["id", "category", "rank", "score"]);
  if (plain !== undefined && plainKindsIn(grid.cells[plain]).filter(Boolean).length >= FEWEST_SIGNS) return plain;
  const clued = bestRow(grid, cluesIn);
  if (clued !== undefined && cluesIn(grid.cells[clued]) >= FEWEST_SIGNS) return clued;
  const byShape = rowByShape(grid);
  if (plain === undefined || plain > byShape) return byShape;
  const isOneColumn = grid.cells.slice(0, ROWS_COMPARED).every((cells) => filledCount(cells) <= 1);
  const isTitle = !isOneColumn && filledCount(grid.cells[plain]) <= 1;
  return isTitle ? byShape : plain;
}

function cellsBelow({ cells }: Grid, row: number, column: number): Cell[] {
  return cells
    .slice(row + 1, row + 1 + ROWS_COMPARED)
    .map((below) => below[column])
    .filter((cell) => !isBlank(cell));
}

/** Whether a row leaves columns unnamed, or names them alike, that the row above tells apart. */
function needsRowAbove(grid: Grid, row: number): boolean {
  const upper = grid.cells[row - 1] ?? [];
  const lower = grid.cells[row] ?? [];
  if (filledCount(upper) < 2) return false;
  const keys = lower.map((cell) => fold(textOf(cell))).filter(Boolean);
  const headsAlone = (cell: Cell, column: number): boolean =>
    !isBlank(cell) && isBlank(lower[column]) && cellsBelow(grid, row, column).length > 0;
  const repeatsHeaders = new Set(keys).size < keys.length;
  return upper.some(headsAlone) || repeatsHeaders || lower.some(isPlaceholder);
}

/** Taking an applicant for a header would lose her, so the signs must be ones that no applicant's row shows. */
function continuesHeader(grid: Grid, row: number): boolean {
  const upper = grid.cells[row - 1] ?? [];
  const lower = grid.cells[row] ?? [];
  if (filledCount(lower) === 0 || isSurveyRow(lower)) return false;
  if (lower.some(isPlaceholder)) return true;
  const standsBelow = (cell: Cell, column: number): boolean =>
    roughNumber(cell) === undefined && cellsBelow(grid, row, column).includes(cell);
  if (lower.some(standsBelow)) return false;
  const firstColumn = firstFilled(upper);
  const splitsHeading = lower.some((cell, column) => !isBlank(cell) && isBlank(upper[column]) && column > firstColumn);
  if (isBlank(lower[firstColumn]) && splitsHeading) return true;
  const startsWithCode = /\d/.test(textOf(lower[firstColumn]));
  const standsAboveData = holdsNumbers(grid.cells[row + 1] ?? []);
  return cluesIn(lower) >= FEWEST_SIGNS && standsAboveData && !startsWithCode;
}

/** By its content beside the rows beneath. Only a plain header of ids, which no other row holds, excuses a row. */
export function isApplicant(grid: Grid, row: number): boolean {
  const cells = grid.cells[row] ?? [];
  const headsIds = (cell: Cell, column: number): boolean =>
    isPlainest(textOf(cell), "id") && !cellsBelow(grid, row, column).includes(cell);
  return !cells.some(headsIds) && looksLikeData(cells, grid.cells.slice(row + 1, row + 1 + ROWS_COMPARED));
}

/** For a table that has none, and starts no lower than `row`. */
export function noHeaderAbove(grid: Grid, row: number): FoundHeader {
  const firstApplicant = grid.cells.slice(0, row).findIndex((_, above) => isApplicant(grid, above));
  return { ...NO_HEADER, twoRows: false, top: firstApplicant < 0 ? row : firstApplicant };
}

export function singleHeader(grid: Grid): FoundHeader {
  const row = likeliestRow(grid);
  return { ...headerAt(grid, row), twoRows: false, top: row };
}

export function recogniseHeader(grid: Grid): FoundHeader {
  const single = singleHeader(grid);
  const { row } = single;
  if (continuesHeader(grid, row + 1)) return { ...headerAt(grid, row + 1, true), twoRows: true, top: row };
  if (needsRowAbove(grid, row)) return { ...headerAt(grid, row, true), twoRows: true, top: row - 1 };
  return single;
}
