import type { CellRef } from "../../common/address.ts";
import { groupBy } from "../../common/collections.ts";
import type { Head } from "../../report/column-keys.ts";
import { storable, type Sheet, type Value } from "../../report/sheet.ts";
import { rowKey, type ResultTable } from "../saved/sheets/result-tables.ts";
import { sameValue } from "../workbook/plain-values.ts";

// Compares a table in the workbook with the one that recomputing gives.
// Rows are paired by their first cell and columns by their key or header, so a sorted table makes no difference.

export type Difference = { at: CellRef } & (
  | { kind: "columnMissing"; header: string }
  | { kind: "rowMissing" | "rowUnexpected"; key: Value }
  | { kind: "cell"; key: Value; column: Head; found: Value; expected: Value }
);

export type ExpectedTable = Pick<Sheet, "columns" | "rows" | "factRows">;

interface PairedColumn {
  head: Head;
  isWording: boolean;
  /** Its index in each of the two tables. */
  expected: number;
  found: number;
}

/** A row in the paired columns, with its wording blanked if only facts are compared. */
function comparable(
  row: Value[],
  side: "expected" | "found",
  columns: PairedColumn[],
  skipsWording: (key: Value) => boolean,
): Value[] {
  const skips = skipsWording(row[columns[0]?.[side]]);
  return columns.map((column) => (skips && column.isWording ? "" : row[column[side]]));
}

function agree(found: Value[], expected: Value[] | undefined, columns: PairedColumn[]): boolean {
  return expected !== undefined && columns.every((column) => found[column.found] === expected[column.expected]);
}

export function differencesIn(
  table: ResultTable,
  expected: ExpectedTable,
  compared: "everything" | "facts",
): Difference[] {
  const at = (row: number, column = 0): CellRef => ({ sheet: table.sheet, row, column });
  const differences: Difference[] = [];
  const columns: PairedColumn[] = [];
  for (const [index, { key, header, isWording = false, isOptional }] of expected.columns.entries()) {
    const head = { key, header };
    const found = table.placeOf(head);
    if (found >= 0) columns.push({ head, isWording, expected: index, found });
    else if (!isOptional) differences.push({ kind: "columnMissing", at: at(table.headerRow), header });
  }

  // Rows that agree cancel out: first those that stand where they were written, which is quick, then any.
  const skipsWording = (key: Value): boolean => compared === "facts" && !expected.factRows?.includes(key);
  const agreesInPlace = table.rows.map(({ values }, index) => agree(values, expected.rows.at(index), columns));
  const wanted = groupBy(
    expected.rows
      .filter((_, index) => !agreesInPlace[index])
      .map((row) => comparable(row, "expected", columns, skipsWording)),
    rowKey,
  );
  const unmatched: { row: number; first: Value; values: Value[] }[] = [];
  for (const { row, values: all } of table.rows.filter((_, index) => !agreesInPlace[index])) {
    // Version 1.0 cut long text one character later.
    const values = comparable(all.map(storable), "found", columns, skipsWording);
    const twin = wanted.get(rowKey(values))?.pop();
    if (!twin) unmatched.push({ row, first: all[0], values });
  }

  // The rest are paired by their first cell. Reversed, so that taking from the end keeps their order.
  const remaining = groupBy([...wanted.values()].flat().reverse(), ([key]) => key);
  for (const { row, first, values } of unmatched) {
    const counterpart = remaining.get(values[0])?.pop();
    if (!counterpart) differences.push({ kind: "rowUnexpected", at: at(row), key: first });
    for (const [index, value] of counterpart?.entries() ?? []) {
      if (sameValue(value, values[index])) continue;
      const { head, found } = columns[index];
      differences.push({
        kind: "cell",
        at: at(row, found),
        key: values[0],
        column: head,
        found: values[index],
        expected: value,
      });
    }
  }
  // With none of its columns there, a table has no rows to tell apart.
  for (const [key] of columns.length > 0 ? [...remaining.values()].flat() : [])
    differences.push({ kind: "rowMissing", at: at(table.headerRow), key });
  return differences;
}
