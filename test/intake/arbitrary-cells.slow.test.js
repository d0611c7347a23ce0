import * as fc from "fast-check";
import { LAYOUTS } from "../../src/intake/setup.ts";
import { SEEDED } from "../support/race.js";
import { edited, ROSTER, run, withColumn } from "../support/rounds.js";

const ROWS = ROSTER.slice(1);
const date = (number) => ({ number, format: "m/d/yyyy", kind: "date" });

test("arbitrary cells give a result or problems, never an exception", async () => {
  const cell = fc.oneof(
    fc.constantFrom(
      "",
      "ID",
      "Faculty",
      "Rank",
      "Total",
      "Law",
      "L1",
      "#N/A",
      "1/0",
      "constructor",
      "1e999",
      "P",
      0,
      1,
      2,
      -0,
      true,
    ),
    fc.string({ unit: "binary", maxLength: 4 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map(date),
  );
  const spoil = (rows) =>
    fc
      .array(fc.tuple(fc.nat(rows.length - 1), fc.nat(rows[0].length - 1), cell), { maxLength: 2 })
      .map((edits) =>
        edited(
          rows,
          Object.fromEntries(edits.map(([row, column, value]) => [`${"ABCDEFG"[column]}${row + 1}`, value])),
        ),
      );
  const either = (rows) =>
    fc.oneof(
      { weight: 5, arbitrary: spoil(rows) },
      { weight: 1, arbitrary: fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 }) },
    );
  const sheets = fc.record({
    Roster: either(withColumn(withColumn(ROSTER, "Choice 1", "P", "P"), "Speed", ...ROWS.map(() => 2))),
    Seats: either([
      ["Group", "Capacity"],
      [1, 4],
      [2, 4],
    ]),
    Weights: fc.oneof(
      fc.constant([]),
      either([
        ["Category", "Weight"],
        ["Law", 2],
      ]),
    ),
    Programmes: either([
      ["Programme", "Places", "Min Rank", "Requirements", "Ruled out"],
      ["P", 1, 1, "Rank >= 1", "L1"],
    ]),
  });
  const options = fc.record({
    layout: fc.constantFrom(undefined, undefined, ...LAYOUTS),
    setup: fc.record({
      explanations: fc.boolean(),
      protocol: fc.constantFrom("uniform", "proportional", "speeds"),
      statistic: fc.constantFrom(undefined, undefined, "median"),
    }),
  });
  await fc.assert(
    fc.property(sheets, options, (given, chosen) => {
      const { problems, publication } = run(given, chosen);
      expect(problems.length === 0).toBe(publication !== undefined);
      expect(problems).not.toContain("auditFailed");
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});
