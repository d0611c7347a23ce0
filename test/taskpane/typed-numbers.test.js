import { wordsFor } from "../../src/messages/index.ts";
import { numberCells } from "../../src/round/jobs/number-cells.ts";
import {
  asNewTable,
  changedCells,
  fieldKey,
  typedRows,
  valueOfTyped,
} from "../../src/taskpane/numbers/typed-numbers.ts";
import { requestFor, ROSTER } from "../support/rounds.js";

test.each([
  ["capacity", " ３３ ", 33],
  ["capacity", "1,200", 1200],
  ["capacity", "0", 0],
  ["budget", "250,000.50", 250000.5],
  ["budget", "$300,000", "$300,000"],
  ["minimum", "", ""],
  ["weight", "", 1],
  ["weight", "3/2", "3/2"],
  ["weight", "1.5", 1.5],
])("a %s typed as %j is written as %j", (column, text, value) => {
  expect(valueOfTyped(column, text)).toBe(value);
});

test.each([
  ["capacity", ["", "-1", "2.5", "1.000", "3,3", "=A1"]],
  ["budget", ["", "250.000", "1,5", "$5 or so", "=A1", "1e6"]],
  ["weight", ["0", "-2", "1,500", "1/0"]],
])("a %s is never guessed", (column, texts) => {
  expect(texts.filter((text) => valueOfTyped(column, text) !== undefined)).toEqual([]);
});

describe("a table of bounds", () => {
  const Quotas = [
    ["At least", "Faculty"],
    [1, "medicine"],
    ["", "Law"],
  ];
  const request = requestFor(
    { Roster: ROSTER, Quotas },
    {
      setup: { bounds: { minimum: "At least" } },
      areas: { weights: { sheet: "Quotas", top: 0, left: 0, rows: 3, columns: 2 } },
    },
  );
  const filledIn = (column, name, text) =>
    typedRows(
      numberCells({ ...request, role: "weights" }).rows,
      ["weight", "minimum"],
      new Map([[fieldKey(column, name), text]]),
    );

  test("has only the cell changed that was typed in", () => {
    expect(changedCells(filledIn("minimum", "Law", "2"))).toEqual([
      { at: { sheet: "Quotas", row: 2, column: 0 }, value: 2 },
    ]);
  });

  test("is made anew, with all that it held, for a number that has no cell", () => {
    const rows = filledIn("minimum", "Arts", "2");
    expect([changedCells(rows), asNewTable("weights", rows, wordsFor("en"))]).toEqual([
      undefined,
      [
        ["Category", "Weight", "Minimum"],
        ["Medicine", 1, 1],
        ["Law", 1, ""],
        ["Arts", 1, 2],
      ],
    ]);
  });
});
