import { parseReference, referenceTo, wholeSheet } from "../../src/common/address.ts";
import { formatKind } from "../../src/common/grid.ts";
import { MAX_ROWS } from "../../src/intake/limits.ts";
import { columnOf, edited, ROSTER, run, SEATS, withColumn } from "../support/rounds.js";

const at = (reference) => parseReference(reference);
const capacitiesIn = ({ table }) =>
  table("record")
    .filter(({ Item }) => Item.startsWith("Capacity of"))
    .map(({ Item, Value }) => `${Item.slice(12)}: ${Value}`);
const withSeats = (Seats, range) => run({ Roster: ROSTER, Seats }, { areas: { capacities: at(`Seats!${range}`) } });
const PLAIN = ["Group 1: 4", "Group 2: 5"];
const NAMED = ["Group 1 (Early): 4", "Group 2 (Late): 5"];

test.each([
  ["a column", [[4], [5]], "A1:A2", PLAIN],
  ["a row", [[4, 5]], "A1:B1", PLAIN],
  ["a whole column with its header", [["Capacity"], [4], ["５"]], "A:A", PLAIN],
  ["one cell", [[4]], "A1", ["Group 1: 4"]],
  [
    "names on the left",
    [
      ["Early", 4],
      ["Late", 5],
    ],
    "A1:B2",
    NAMED,
  ],
  [
    "names above",
    [
      ["Early", "Late"],
      [4, 5],
    ],
    "A1:B2",
    NAMED,
  ],
  [
    "names just outside the choice",
    [
      ["Early", 4],
      ["Late", 5],
    ],
    "B1:B2",
    NAMED,
  ],
  [
    "numbers above",
    [
      [1, 2],
      [4, 5],
    ],
    "A1:B2",
    PLAIN,
  ],
  [
    "a table that has grown, with a total",
    [
      ["Group", "Seats", "Notes"],
      ["Early", 4, "x"],
      ["Late", 5],
      ["Total", 9],
    ],
    "A1:C2",
    NAMED,
  ],
  [
    "a table that runs across",
    [
      ["Group", "Early", "Late"],
      ["Capacity", 4, 5],
    ],
    "A1:C2",
    NAMED,
  ],
])("capacities from %s", (_, seats, range, expected) =>
  expect(capacitiesIn(withSeats(seats, range))).toEqual(expected),
);

test.each([
  [2.5, "notCount B2"],
  [-1, "notCount B2"],
  ["", "missingValue B2"],
  ["tbc", "notNumber B2"],
])("a capacity of %j is a problem", (value, problem) => {
  expect(withSeats(edited(SEATS, { B2: value }), "A1:B4").problems).toEqual([problem]);
});

test("a first capacity that is text is not mistaken for a header", () =>
  expect(withSeats([["tbc"], [5]], "A1:A2").problems).toEqual(["notNumber A1"]));

test("numbers next to the choice, an unlabelled total and groups out of order raise warnings", () => {
  expect(withSeats([[4], [5], [1]], "A1:A2").remarks).toEqual(["valueLeftOut A3"]);
  expect(withSeats([[4], [5], [9]], "A1:A3").remarks).toEqual(["capacityLooksLikeTotal A3"]);
  expect(
    withSeats(
      [
        ["Group 2", 4],
        ["Group 1", 5],
      ],
      "A1:B2",
    ).remarks,
  ).toEqual(["groupOutOfOrder A1", "groupOutOfOrder A2"]);
});

test.each([
  ["beside", ROSTER.map((row, i) => [...row, "", ...(SEATS[i] ?? [])])],
  ["beneath", [...ROSTER, [], ...SEATS]],
  ["above", [...SEATS, [], ...ROSTER]],
])("capacities %s the roster are told from it", (_, Roster) => {
  const { problems, remarks, groups } = run({ Roster, Seats: [] });
  expect([problems, remarks, groups]).toEqual([[], [], run({ Roster: ROSTER }).groups]);
});

test("rows added below the chosen range are taken in, even after a gap", () => {
  const { groups, remarks } = run(
    { Roster: [...ROSTER, [], ["A3", "Arts", 3]] },
    { areas: { roster: at("Roster!A1:C5") } },
  );
  expect([Object.keys(groups).length, remarks]).toEqual([10, ["rowsBelow A12"]]);
});

test("a legend beneath the chosen range is left out, with a warning", () => {
  const { problems, remarks } = run(
    { Roster: [...ROSTER, [], ["Key"], ["L", "Law"]] },
    { areas: { roster: at("Roster!A1:C10") } },
  );
  expect([problems, remarks]).toEqual([[], ["rowsBelowLeftOut A12"]]);
});

test("a blank first capacity does not renumber the groups", () =>
  expect(withSeats([[""], [5], [4]], "A1:A3").problems).toEqual(["missingValue A1"]));

describe("weights", () => {
  const withWeights = (...rows) => run({ Roster: ROSTER, Weights: [["Category", "Weight"], ...rows] });

  test.each([
    [1 / 3, 1.5],
    ["0.333333333333333", 1.5],
    ["2/3", 0.75],
    ["1,25", 0.4],
    ["200%", 0.25],
  ])("%j puts the first of two at %d", (weight, position) => {
    expect(columnOf(withWeights(["arts", weight]).table("assignment"), "Position").A1).toBe(position);
  });

  test("bad ones are all reported", () => {
    const { findings, problems, text } = withWeights(["Law", 0], ["Arts", "9".repeat(41)], ["Medecine", 2], ["law", 1]);
    expect(problems).toEqual(["notPositive B2", "unknownCategory A4", "listedTwice A5"]);
    expect(findings[0].items[0].unread.texts.map(({ cells }) => cells[0].row)).toEqual([1, 2]);
    expect(text).toContain('the nearest is "Medicine"');
  });
});

describe("speeds and tie-breakers", () => {
  const Roster = withColumn(ROSTER, "Speed", 1, 1, 1, 1, 9, 9, 0.5, 0.5, 0.5);

  test("speeds decide the order", () =>
    expect(run({ Roster }, { setup: { protocol: "speeds" } }).groups).toMatchObject({ A1: 1, A2: 1, L1: 1, M3: 3 }));

  test("a speed that is not positive, and a shared rank, are problems", () => {
    expect(run({ Roster: edited(Roster, { D2: -1, C5: 3 }) }, { setup: { protocol: "speeds" } }).problems).toEqual([
      "notPositive D2",
      "tieUnderSpeeds C5",
    ]);
  });

  test("a tie-breaker needs no draw, and says what it gives up", () => {
    const tieBreaker = { header: "Speed", best: "highest" };
    const { groups, last, text } = run({ Roster }, { seed: "", setup: { tieBreaker } });
    expect([groups.A1, groups.L2, last.tally.needsDraw]).toEqual([1, 2, false]);
    expect(text).toContain("no longer treated equally");
    expect(run({ Roster: edited(Roster, { D6: 1 }) }, { setup: { tieBreaker } }).problems).toEqual([
      "sameTieBreaker D3",
    ]);
  });
});

test("the three ways of writing overlap agree", () => {
  const shapes = [
    [
      ["ID", "Category", "Rank"],
      ["s1", "Care", 1],
      ["s2", "Care", 2],
      ["x", "Care", 3],
      ["x", "Old", 1],
      ["t2", "Old", 2],
      ["t3", "Old", 3],
    ],
    [
      ["ID", "Care", "Old"],
      ["s1", 1, ""],
      ["s2", 2, ""],
      ["x", 3, 1],
      ["t2", "", 2],
      ["t3", "", 3],
    ],
    [
      ["Care", "Old"],
      ["s1", "x"],
      ["s2", "t2"],
      ["x", "t3"],
    ],
  ];
  const runs = shapes.map((Roster) =>
    run({ Roster, Seats: [["Capacity"], [2], [3]] }, { setup: { statistic: "average" } }),
  );
  expect(columnOf(runs[0].table("probabilities"), "Exact").x).toBe("Group 1: 1/3; Group 2: 2/3");
  expect(runs.map(({ last }) => [last.inputs, last.result])).toEqual(
    new Array(3).fill([runs[0].last.inputs, runs[0].last.result]),
  );
});

test("a capacity rule says when a category is missing from a group", () => {
  expect(run({ Roster: ROSTER }, { setup: { capacityRule: { rule: "equal", groups: 3 } } }).text).toMatch(
    /"Arts" has nobody in group [12]\./,
  );
  expect(run({ Roster: ROSTER }, { setup: { capacityRule: { rule: "balanced" } } }).findings).toEqual([]);
});

test("too many rows are refused", () => {
  expect(run({ Roster: [ROSTER[0], ...new Array(MAX_ROWS + 1).fill([1, 1, 1])] }).problems).toEqual(["tooManyRows A1"]);
});

test("references survive awkward sheet names, and #REF! is no reference", () => {
  for (const area of [{ sheet: "O'Neil's! list", top: 2, left: 27, rows: 5, columns: 2 }, wholeSheet("名簿 1")])
    expect(at(`=${referenceTo(area)}`)).toEqual(area);
  expect(["=#REF!$A$1", "=Sheet1!#REF!", "Sheet1!A1,Sheet1!C3"].map(at)).toEqual([undefined, undefined, undefined]);
});

test.each(
  [
    ["d-mmm", "date"],
    ['yyyy"年"m"月"', "date"],
    ["[h]:mm", "date"],
    ["00000", "padded"],
    ["0.00E+00"],
    ['0 "days"'],
    ["[Red]0.0"],
    ["_-* #,##0_-"],
    ["G/標準"],
  ].map(([format, kind]) => [format, kind]),
)("the format %s is %s", (format, kind) => expect(formatKind(format)).toBe(kind));
