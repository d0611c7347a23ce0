import { memoized } from "../../common/collections.ts";
import { type Cell, isBlank, isError, textOf } from "../../common/grid.ts";
import {
  CATEGORIES,
  columnsMatchedBy,
  type Credentials,
  type Criterion,
  type Measure,
  measuresIn,
  ofKind,
} from "../../engine/placement/criteria.ts";
import { Findings } from "../findings.ts";
import { rowsOf } from "../roster/entries.ts";
import type { Roster } from "../roster/roster.ts";
import { levelIn } from "../values/levels.ts";
import { NumberReader } from "../values/numbers.ts";
import { fold, NameList } from "../values/spellings.ts";
import { meansNone } from "./criteria.ts";
import { asTerms, splitter } from "./terms.ts";

// A roster row as plain values, and how a criterion reads them. After offers, requests are judged on such rows.

export type PlainValue = string | number;

/** Under the name of each column. */
export type PlainRow = [column: string, value: PlainValue][];

/** A column that a criterion tests: with a minimum or maximum, or else against a list. */
export interface TestedColumn {
  column: string;
  measure?: Measure;
}

export function testedColumns(criteria: Criterion[]): TestedColumn[] {
  const matched = columnsMatchedBy(criteria).filter((column) => column !== CATEGORIES);
  return [
    ...measuresIn(criteria).map((measure) => ({ column: measure.column, measure })),
    ...matched.map((column) => ({ column })),
  ];
}

/** Reads values as the columns of one roster are written, even those of a row that came later. */
export class RowReader {
  private readonly cellsUnder = memoized((header: string): Cell[] => {
    const { table, entries } = this.roster;
    const column = table.find(header);
    return column === undefined ? [] : rowsOf(entries).map((row) => table.cell(row, column));
  });

  private readonly numbersUnder = memoized(
    (header: string) =>
      new NumberReader(() => this.cellsUnder(header), header, new Findings(), this.roster.table.grid.decimalComma),
  );

  private readonly splitterUnder = memoized((header: string) => splitter(this.cellsUnder(header).map(textOf)));

  private readonly keysOf = memoized((header: string): string[] => {
    const { table } = this.roster;
    const column = table.find(header);
    return column === undefined ? [fold(header)] : [fold(header), fold(table.names[column])];
  });

  constructor(private readonly roster: Roster) {}

  /** What differs between an applicant's rows is joined. */
  plainRow(rows: number[]): PlainRow {
    const { table } = this.roster;
    return table.names.flatMap((name, column): PlainRow => {
      const cells = rows.map((row) => table.cell(row, column)).filter((cell) => !isBlank(cell));
      const values = [...new Set(cells.map((cell) => (typeof cell === "number" ? cell : textOf(cell))))];
      return name === "" ? [] : [[name, values.length === 1 ? values[0] : values.sort().join("; ")]];
    });
  }

  /** A number, a level's name, a text, or "" for none. Undefined if the row lacks the column or cannot be read there. */
  valueIn(row: PlainRow, { column, measure }: TestedColumn): PlainValue | undefined {
    const value = row.findLast(([name]) => this.keysOf(column).includes(fold(name)))?.[1];
    if (value === undefined) return undefined;
    if (!measure) return isError(value) ? undefined : textOf(value);
    if (meansNone(value)) return "";
    if (!measure.levels) return this.numbersUnder(column).number(value, this.roster.table.headerRef());
    const level = levelIn(value);
    const name = level?.levels[level.value - 1];
    return measure.levels.find((known) => known === name);
  }

  credentials(id: string, categories: string[], row: PlainRow, criteria: Criterion[]): Credentials {
    const allowed = new NameList(ofKind("allowed", criteria).flatMap((criterion) => [...criterion.categories]));
    const measures = measuresIn(criteria);
    return {
      id,
      categories: categories.map((category) => allowed.find(category) ?? category),
      valueIn: (column) => {
        const value = this.valueIn(row, { column, measure: measures.find((one) => one.column === column) });
        return typeof value === "number" ? value : levelIn(value ?? "")?.value;
      },
      termsIn: (column) => {
        if (column === CATEGORIES) return asTerms(categories);
        return asTerms(this.splitterUnder(column)(String(this.valueIn(row, { column }) ?? "")));
      },
    };
  }
}
