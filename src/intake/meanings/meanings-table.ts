import type { Grid } from "../../common/grid.ts";
import type { Findings } from "../findings.ts";
import { findHeader } from "../headers.ts";
import type { TextMeaning } from "../setup.ts";
import { Table } from "../table.ts";
import { subjectOf } from "./meanings.ts";

const HEADERS = ["Column", "Text", "Means"];

/** A table with a meaning in each row. A blank Column is every column, and a blank Means is a blank cell. */
export function readMeanings(grid: Grid, findings: Findings): TextMeaning[] {
  const header = findHeader(grid, HEADERS);
  const table = new Table(grid, header, findings);
  const columns = HEADERS.flatMap((name) => table.column(name) ?? []);
  if (columns.length < HEADERS.length) return [];

  const meanings = new Map<string, TextMeaning>();
  for (const row of table.rows) {
    const [column, text, means] = columns.map((index) => table.text(row, index));
    const meaning = column === "" ? { text, means } : { column, text, means };
    const earlier = meanings.get(subjectOf(meaning));
    const at = table.ref(row, columns[1]);
    if (text === "") findings.problem("missingValue", { at, column: HEADERS[1] });
    else if (earlier && earlier.means !== means) findings.problem("listedTwice", { at, name: text });
    else meanings.set(subjectOf(meaning), meaning);
  }
  return [...meanings.values()];
}
