import type { CellRef } from "../../common/address.ts";
import { isBlank, refIn, textOf, widthOf, type Cell, type Grid } from "../../common/grid.ts";
import type { Findings } from "../findings.ts";
import { MAX_GROUPS } from "../limits.ts";
import { columnsOfKind, isKind, isTotalLabel } from "../vocabulary.ts";
import { readName } from "./names.ts";
import { looksNumeric, NumberReader } from "./numbers.ts";
import type { NameList } from "./spellings.ts";

interface Located {
  cell: Cell;
  at: CellRef;
}

interface LabelledValue {
  label?: Located;
  value: Located;
}

type ValueKind = "capacity" | "weight";

export function runsAcross(grid: Grid, kind: ValueKind): boolean {
  const [height, width] = [grid.cells.length, widthOf(grid)];
  if (height > 2 || width < 2) return false;
  const [[corner = "", right = ""], [below = ""] = []] = grid.cells;
  if (isKind(below, kind) || isKind(corner, kind)) return height === 1 || isKind(below, kind) || looksNumeric(right);
  if (grid.cells[0].some((cell) => isKind(cell, kind))) return false;
  if (width > 2) return true;
  if (height === 1) return kind === "capacity" && looksNumeric(corner) && looksNumeric(right);
  const numberedAcross = textOf(corner) === "1" && textOf(right) === "2" && textOf(below) !== "2";
  return numberedAcross || (!looksNumeric(corner) && !looksNumeric(right) && looksNumeric(below));
}

/** A row or column of values, with or without names beside them and a header before them. */
function readLabelledValues(grid: Grid, kind: ValueKind, findings: Findings): LabelledValue[] | undefined {
  const across = runsAcross(grid, kind);
  const [length, breadth] = across ? [widthOf(grid), grid.cells.length] : [grid.cells.length, widthOf(grid)];
  if (length > MAX_GROUPS) return findings.problem("tooManyRows", { at: refIn(grid, 0, 0), limit: MAX_GROUPS });
  const lines = Array.from({ length }, (_, along) =>
    Array.from({ length: breadth }, (_, side): Located => {
      const [row, column] = across ? [side, along] : [along, side];
      return { cell: grid.cells[row][column] ?? "", at: refIn(grid, row, column) };
    }),
  );
  const isFilled = (line: Located[]): boolean => line.some(({ cell }) => !isBlank(cell));
  const used = lines.slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1);
  const first = used[0]?.map(({ cell }) => cell) ?? [];
  const [headed] = columnsOfKind(first, kind);
  if (headed === undefined && breadth > 2) return findings.problem("notRowOrColumn", { at: refIn(grid, 0, 0) });
  const numeric = (side: number): number => used.filter((line) => looksNumeric(line[side].cell)).length;
  const valueSide = headed ?? (breadth === 2 && (numeric(1) > 0 || numeric(0) === 0) ? 1 : 0);
  const [namedSide] = columnsOfKind(first, kind === "weight" ? "category" : "group");
  const hasHeader = headed !== undefined || (namedSide !== undefined && !looksNumeric(first[valueSide]));
  const labelSide = namedSide ?? (valueSide === 0 ? 1 : 0);
  // Without a header, a blank at the start is a missing value, and skipping it would renumber the rest.
  const body = hasHeader ? used.slice(1) : lines.slice(0, lines.findLastIndex(isFilled) + 1);
  return body.flatMap((line) => {
    const label = line.at(labelSide);
    if (label && isTotalLabel(label.cell)) return findings.note("totalsRow", { at: label.at }) ?? [];
    return label && !isFilled(line) ? [] : { label, value: line[valueSide] };
  });
}

function readerFor(pairs: LabelledValue[], kind: ValueKind, grid: Grid, findings: Findings): NumberReader {
  return new NumberReader(
    () => pairs.map(({ value }) => value.cell),
    findings.words.terms[kind],
    findings,
    grid.decimalComma,
  );
}

export interface Capacities {
  capacities: number[];
  /** Blank where a group has no name but its number. */
  groupNames: string[];
}

export function readCapacities(grid: Grid, findings: Findings): Capacities | undefined {
  const pairs = readLabelledValues(grid, "capacity", findings);
  if (!pairs) return undefined;
  if (pairs.length === 0) return findings.problem("noCapacities", { at: refIn(grid, 0, 0) });
  const reader = readerFor(pairs, "capacity", grid, findings);
  const capacities = pairs.map(({ value }) => reader.count(value.cell, value.at) ?? 0);
  const last = pairs[pairs.length - 1];
  const total = capacities.reduce((sum, capacity) => sum + capacity);
  if (pairs.length > 2 && total > 0 && total === 2 * capacities[pairs.length - 1] && isBlank(last.label?.cell)) {
    findings.warning("capacityLooksLikeTotal", { at: last.value.at });
  }
  const groupNames = pairs.map(({ label }, index) => {
    const name = textOf(label?.cell);
    const number = /^(?:group|グループ)? ?(\d+)$/i.exec(name.normalize("NFKC"))?.[1];
    if (number === undefined) return name;
    if (Number(number) !== index + 1) findings.warning("groupOutOfOrder", { at: label?.at, name, number: index + 1 });
    return Number(number) === index + 1 ? "" : name;
  });
  return { capacities, groupNames };
}

export function readWeights(grid: Grid, categories: NameList | undefined, findings: Findings): Record<string, string> {
  const pairs = readLabelledValues(grid, "weight", findings) ?? [];
  const reader = readerFor(pairs, "weight", grid, findings);
  const weights = new Map<string, string>();
  for (const { label, value } of pairs) {
    const weight = reader.quantity(value.cell, value.at);
    const name = label
      ? readName(label.cell, label.at, findings.words.terms.category, findings)
      : findings.problem("weightWithoutCategory", { at: value.at });
    if (name === undefined || !categories) continue;
    const category = categories.find(name);
    if (category === undefined)
      findings.problem("unknownCategory", { at: label?.at, name, nearest: categories.nearest(name) });
    else if (weights.has(category)) findings.problem("listedTwice", { at: label?.at, name });
    else weights.set(category, weight ?? "1");
  }
  return Object.fromEntries(weights);
}
