import { memoized } from "../../../common/collections.ts";
import { toFifteenDigits } from "../../../common/digits.ts";
import { textOf } from "../../../common/grid.ts";
import type { Decision } from "../../decisions.ts";
import { meaningAnswers } from "../../meanings/decide-meanings.ts";
import type { Wanted } from "../../meanings/unread.ts";
import type { PlacementInputs } from "../../programmes/applications.ts";
import { bareBound, boundsIn, boundsUnder, type WrittenBound } from "../../programmes/bound-reader.ts";
import { clausesIn, RosterNames } from "../../programmes/criteria.ts";
import { isSpelledOut } from "../../programmes/criterion-readers.ts";
import { clauseText, oneOf } from "../../programmes/rewordings.ts";
import { profileNamed } from "../../recognise/profile.ts";
import type { CriterionColumn } from "../../setup.ts";
import type { Table } from "../../table.ts";
import { outOf } from "../../values/notations.ts";
import { roughNumber } from "../../values/numbers.ts";
import { sortedNumbers } from "../../values/outliers.ts";

// Of a bound such as "3.5/5", "70%" or "2/3", only one number is read. That is right only on the roster's own scale.
// Asking is no part of reading, so that a round which was published with such a text still verifies.

const USUAL_MAXIMUMS = [1, 4, 5, 10, 20, 100];
const TWO_VALUES = /^(\d+) ?[/,] ?(\d+)$/;

/** A bound, with the cell and the clause that it stands in. */
interface Located {
  written: WrittenBound;
  /** Without words such as "at least". */
  figure: string;
  row: number;
  column: number;
  clauses: string[];
  clause: number;
  /** It has no alternatives. */
  isAlone: boolean;
}

/** What the applicants have in one roster column. */
interface Spread {
  lowest: number;
  highest: number;
  areWhole: boolean;
  /** What they seem to be out of, if anything does. */
  maximum?: number;
}

interface Share {
  value: number;
  maximum: number;
}

function boundsInColumn(table: Table, { header, use, of = [header] }: CriterionColumn, names: RosterNames): Located[] {
  const column = table.find(header);
  if (column === undefined || (use !== "minimum" && use !== "maximum" && use !== "requirements")) return [];
  const columns = of.flatMap((name) => names.find(name) ?? []);
  return table.rows.flatMap((row) => {
    const cell = table.cell(row, column);
    const clauses =
      use === "requirements" || isSpelledOut(cell, names)
        ? clausesIn(cell, names).map((clause) => ({ text: clauseText(clause), bounds: boundsIn(clause) }))
        : [{ text: textOf(cell).normalize("NFKC"), bounds: boundsUnder(use, columns, cell) }];
    return clauses.flatMap(({ bounds = [] }, clause) =>
      bounds.map((written) => ({
        written,
        figure: textOf(bareBound(written)),
        row,
        column,
        clauses: clauses.map(({ text }) => text),
        clause,
        isAlone: bounds.length === 1,
      })),
    );
  });
}

function statedShare(text: string): Share | undefined {
  const fraction = outOf(text.normalize("NFKC"));
  const [value, maximum] = [roughNumber(fraction?.value ?? ""), roughNumber(fraction?.scale ?? "")];
  return value !== undefined && maximum !== undefined && value <= maximum ? { value, maximum } : undefined;
}

/** A cell that is formatted as a percentage holds a number below 1, and nothing else shows it. */
function shareIn(figure: string, { lowest }: Spread): Share | undefined {
  const number = roughNumber(figure);
  if (number === undefined) return undefined;
  if (figure.endsWith("%")) return { value: toFifteenDigits(number / 100), maximum: 1 };
  const isPlainShare = number > 0 && number < 1 && lowest > 1;
  return statedShare(figure) ?? (isPlainShare ? { value: number, maximum: 1 } : undefined);
}

/** Unless the roster states its maximum, it is the lowest that holds everyone, of the usual ones and the bounds' own. */
function spreadOf(header: string, roster: Table, placement: PlacementInputs, bounds: Located[]): Spread | undefined {
  const values = sortedNumbers(placement.applications.map(({ valueIn }) => valueIn(header) ?? NaN));
  if (values.length === 0) return undefined;
  const [lowest, highest] = [values[0], values[values.length - 1]];
  const maximumsIn = (texts: string[]): number[] => texts.flatMap((text) => statedShare(text)?.maximum ?? []);
  const stated = maximumsIn(profileNamed(roster, header)?.texts ?? []).at(0);
  const figures = bounds.filter(({ written }) => written.column === header).map(({ figure }) => figure);
  const possible = [...USUAL_MAXIMUMS, ...maximumsIn(figures)].filter((maximum) => maximum >= highest);
  const maximum = stated ?? possible.sort((a, b) => a - b).at(0);
  return { lowest, highest, areWhole: values.every(Number.isInteger), maximum };
}

/** "2/3" or "2,3", where applicants have whole numbers as high as those. */
function valuesIn(figure: string, { areWhole, highest }: Spread): string[] | undefined {
  const [, first, second] = TWO_VALUES.exec(figure) ?? [];
  const couldBeHeld = areWhole && Number(first) < Number(second) && Number(second) <= highest;
  return couldBeHeld && !/^\d+,\d{3}$/.test(figure) ? [first, second] : undefined;
}

function askAbout(located: Located, spread: Spread, table: Table): void {
  const { written, figure, row, column, clauses, clause, isAlone } = located;
  const withClause = (reworded: string): string => clauses.with(clause, reworded).join("; ");
  const withNumber = (number: number): string => withClause(clauses[clause].replace(figure, String(number)));
  const text = textOf(table.written(row, column));
  const facts = { at: table.ref(row, column), text, column: written.column };
  const offering = (meanings: string[]): { answers: Decision[] } => ({
    answers: meaningAnswers(table.names[column], text, meanings),
  });

  const values = valuesIn(figure, spread);
  if (values) {
    const value = roughNumber(figure)!;
    const listed = isAlone ? [withClause(oneOf(written.column, values))] : [];
    table.findings.question("boundMayBeValues", { ...facts, ...offering([...listed, withNumber(value)]), value });
    return;
  }
  const share = shareIn(figure, spread);
  const { highest, maximum } = spread;
  if (!share || share.maximum === maximum) return;
  const { value } = share;
  const converted = maximum === undefined ? [] : [toFifteenDigits((value * maximum) / share.maximum)];
  const meanings = [...converted, value].map(withNumber);
  table.findings.question("boundOnOtherScale", { ...facts, ...offering(meanings), value, highest });
}

/** She has said what it means, and has not given two numbers again. */
function isAnswered({ row, column, figure }: Located, table: Table): boolean {
  return table.meaningsIn(column).of(textOf(table.written(row, column))) !== undefined && /^[\d.]+$/.test(figure);
}

export function askAboutBoundScales(
  table: Table,
  criteria: CriterionColumn[],
  roster: Table,
  placement: PlacementInputs,
): void {
  const names = new RosterNames(roster);
  const bounds = criteria.flatMap((criterion) => boundsInColumn(table, criterion, names));
  const spreadIn = memoized((header: string) => spreadOf(header, roster, placement, bounds));
  const wanted = (): Wanted => ({ kind: "number", mayBeBlank: true, mayBeRequirement: true });
  for (const located of bounds) {
    // Most bounds are plain numbers, and need no pass over the applicants.
    if (/^[1-9]\d*(\.\d+)?$/.test(located.figure) || isAnswered(located, table)) continue;
    const spread = spreadIn(located.written.column);
    if (spread) table.reading(located.row, located.column, wanted, () => askAbout(located, spread, table));
  }
}
