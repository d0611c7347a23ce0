import type { CellRef } from "../../common/address.ts";
import { isBlank, refIn, textOf, widthOf, type Cell, type Grid } from "../../common/grid.ts";
import { Findings } from "../findings.ts";
import { hasKind } from "../headers.ts";
import { MAX_GROUPS } from "../limits.ts";
import { ColumnMeanings } from "../meanings/meanings.ts";
import type { BeingRead, Wanted } from "../meanings/unread.ts";
import type { TextMeaning } from "../setup.ts";
import { columnsOfKind, isKind, isTotalLabel } from "../vocabulary.ts";
import { readName } from "./names.ts";
import { looksNumeric, NumberReader } from "./numbers.ts";
import type { NameList } from "./spellings.ts";

// Capacities and weights: a row or column of values, with or without names beside them and a header before them.

interface Located {
  cell: Cell;
  at: CellRef;
  /** Before any meaning. */
  written: string;
  /** Blank if there is none. */
  header: string;
}

const A_NUMBER: Wanted = { kind: "number", mayBeBlank: false };

function beingRead({ written, header }: Located, wanted: Wanted): () => BeingRead {
  return () => ({ text: written, columns: [header].filter(Boolean), wanted: () => wanted });
}

interface LabelledValue {
  label?: Located;
  value: Located;
}

export type ValueKind = "capacity" | "weight";

/** The cells across the list at one step along it: a value, and perhaps its name. */
type Line = Located[];

/** Whether the values stand in a row, and not in a column. */
export function runsAcross(grid: Grid, kind: ValueKind): boolean {
  const height = grid.cells.length;
  const width = widthOf(grid);
  if (height > 2 || width < 2) return false;
  const [corner = "", right = ""] = grid.cells[0];
  const below = grid.cells[1]?.[0] ?? "";
  if (isKind(below, kind)) return true;
  if (isKind(corner, kind)) return height === 1 || looksNumeric(right);
  if (hasKind(grid.cells[0], kind)) return false;
  if (width > 2) return true;
  if (height === 1) return kind === "capacity" && looksNumeric(corner) && looksNumeric(right);
  const numberedAcross = textOf(corner) === "1" && textOf(right) === "2" && textOf(below) !== "2";
  const namedAcross = !looksNumeric(corner) && !looksNumeric(right) && looksNumeric(below);
  return numberedAcross || namedAcross;
}

function linesOf(grid: Grid, across: boolean): Line[] {
  const locate = (row: number, column: number): Located => ({
    cell: grid.cells[row][column] ?? "",
    at: refIn(grid, row, column),
    written: textOf(grid.cells[row][column]),
    header: "",
  });
  const rows = [...grid.cells.keys()];
  const columns = Array.from({ length: widthOf(grid) }, (_, column) => column);
  if (across) return columns.map((column) => rows.map((row) => locate(row, column)));
  return rows.map((row) => columns.map((column) => locate(row, column)));
}

function withMeanings(lines: Line[], headers: string[], meanings: TextMeaning[] | undefined): Line[] {
  const bySide = headers.map((header) => new ColumnMeanings(meanings, [header]));
  return lines.map((line) =>
    line.map((located, side) => ({ ...located, cell: bySide[side].read(located.cell), header: headers[side] })),
  );
}

function isFilled(line: Line): boolean {
  return line.some(({ cell }) => !isBlank(cell));
}

/** With no header to say so, the values are on the second of two sides, unless only the first holds numbers. */
function valueSideOf(lines: Line[], breadth: number): number {
  if (breadth !== 2) return 0;
  const holdsNumbers = (side: number): boolean => lines.some((line) => looksNumeric(line[side].cell));
  return holdsNumbers(0) && !holdsNumbers(1) ? 0 : 1;
}

function pairsIn(lines: Line[], labelSide: number, valueSide: number, findings: Findings): LabelledValue[] {
  const pairs: LabelledValue[] = [];
  for (const line of lines) {
    const label = line.at(labelSide);
    if (label && isTotalLabel(label.cell)) findings.note("totalsRow", { at: label.at });
    else if (!label || isFilled(line)) pairs.push({ label, value: line[valueSide] });
  }
  return pairs;
}

export function readLabelledValues(
  grid: Grid,
  kind: ValueKind,
  findings: Findings,
  meanings: TextMeaning[] | undefined,
): LabelledValue[] | undefined {
  const across = runsAcross(grid, kind);
  const length = across ? widthOf(grid) : grid.cells.length;
  const breadth = across ? grid.cells.length : widthOf(grid);
  if (length > MAX_GROUPS) {
    findings.problem("tooManyRows", { at: refIn(grid, 0, 0), limit: MAX_GROUPS });
    return undefined;
  }
  const lines = linesOf(grid, across);
  const start = lines.findIndex(isFilled);
  const end = lines.findLastIndex(isFilled) + 1;
  const first = lines[start]?.map(({ cell }) => cell) ?? [];
  const [headedSide] = columnsOfKind(first, kind);
  if (headedSide === undefined && breadth > 2) {
    findings.problem("notRowOrColumn", { at: refIn(grid, 0, 0) });
    return undefined;
  }

  const valueSide = headedSide ?? valueSideOf(lines, breadth);
  const [namedSide] = columnsOfKind(first, kind === "weight" ? "category" : "group");
  const labelSide = namedSide ?? (valueSide === 0 ? 1 : 0);
  const hasHeader = headedSide !== undefined || (namedSide !== undefined && !looksNumeric(first[valueSide]));
  // Without a header, a blank at the start is a missing value, and skipping it would renumber the rest.
  const body = lines.slice(hasHeader ? start + 1 : 0, end);
  const headers = Array.from({ length: breadth }, (_, side) => (hasHeader ? textOf(first[side]) : ""));
  return pairsIn(withMeanings(body, headers, meanings), labelSide, valueSide, findings);
}

function readerFor(pairs: LabelledValue[], kind: ValueKind, grid: Grid, findings: Findings): NumberReader {
  return new NumberReader(() => pairs.map(({ value }) => value.cell), { term: kind }, findings, grid.decimalComma);
}

export interface Capacities {
  capacities: number[];
  /** Blank where a group has no name but its number. */
  groupNames: string[];
  /** Where each capacity stands. Missing for those of a rule. */
  cells?: CellRef[];
}

function endsInTotal(capacities: number[]): boolean {
  if (capacities.length <= 2) return false;
  const last = capacities[capacities.length - 1];
  return last > 0 && last === capacities.slice(0, -1).reduce((sum, capacity) => sum + capacity);
}

/** Blank for a label such as "Group 2" that only repeats the group's number. */
function readGroupName(label: Located | undefined, number: number, findings: Findings): string {
  const name = textOf(label?.cell);
  const written = /^(?:group|グループ)? ?(\d+)$/i.exec(name.normalize("NFKC"))?.[1];
  if (written === undefined) return name;
  if (Number(written) === number) return "";
  findings.warning("groupOutOfOrder", { at: label?.at, name, number });
  return name;
}

export function readCapacities(grid: Grid, findings: Findings, meanings?: TextMeaning[]): Capacities | undefined {
  const pairs = readLabelledValues(grid, "capacity", findings, meanings);
  if (!pairs) return undefined;
  if (pairs.length === 0) {
    findings.problem("noCapacities", { at: refIn(grid, 0, 0) });
    return undefined;
  }
  const reader = readerFor(pairs, "capacity", grid, findings);
  const capacities = pairs.map(
    ({ value }) => findings.reading(beingRead(value, A_NUMBER), () => reader.count(value.cell, value.at)) ?? 0,
  );
  const last = pairs[pairs.length - 1];
  if (endsInTotal(capacities) && isBlank(last.label?.cell)) {
    findings.warning("capacityLooksLikeTotal", { at: last.value.at });
  }
  const groupNames = pairs.map(({ label }, index) => readGroupName(label, index + 1, findings));
  return { capacities, groupNames, cells: pairs.map(({ value }) => value.at) };
}

function reportUnknownCategory(label: Located, categories: NameList, findings: Findings): void {
  const name = textOf(label.cell);
  findings.reading(beingRead(label, { kind: "name", mayBeBlank: true, options: categories.all() }), () =>
    findings.problem("unknownCategory", { at: label.at, name, nearest: categories.nearest(name) }),
  );
}

/** Each category with its weight, as they are written. */
export function weightPairs(grid: Grid): [category: Cell, weight: Cell][] {
  const pairs = readLabelledValues(grid, "weight", new Findings(), undefined) ?? [];
  return pairs.map(({ label, value }) => [label?.cell ?? "", value.cell]);
}

export function readWeights(
  grid: Grid,
  categories: NameList | undefined,
  findings: Findings,
  meanings?: TextMeaning[],
): Record<string, string> {
  const pairs = readLabelledValues(grid, "weight", findings, meanings) ?? [];
  const reader = readerFor(pairs, "weight", grid, findings);
  const weights = new Map<string, string>();
  for (const { label, value } of pairs) {
    const weight = findings.reading(beingRead(value, A_NUMBER), () => reader.quantity(value.cell, value.at));
    if (!label) {
      findings.problem("weightWithoutCategory", { at: value.at });
      continue;
    }
    const { cell, at } = label;
    // She has said that this weight is for nobody.
    if (isBlank(cell) && label.written !== "") continue;
    const name = readName(cell, at, { term: "category" }, findings);
    if (name === undefined || !categories) continue;
    const category = categories.find(name);
    if (category === undefined) reportUnknownCategory(label, categories, findings);
    else if (weights.has(category)) findings.problem("listedTwice", { at, name });
    else weights.set(category, weight ?? "1");
  }
  return Object.fromEntries(weights);
}
