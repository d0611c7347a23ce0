/* global CustomFunctions */
import * as engine from "../../src/engine/groups/prioritize.ts";
import * as formulas from "../../src/functions/functions.ts";
import { bootOffice } from "../support/office.js";
import { columnOf, edited, ROSTER, run } from "../support/rounds.js";
import { ticketOf } from "../support/race.js";

jest.mock("../../src/engine/groups/prioritize.ts", () => ({
  prioritize: jest.fn(jest.requireActual("../../src/engine/groups/prioritize.ts").prioritize),
}));

beforeAll(bootOffice);

const column = (...values) => values.map((value) => [value]);
const rangesOf = (rows) => [0, 1, 2].map((index) => rows.slice(1).map((row) => [row[index]]));
const [ids, categories, ranks] = rangesOf(ROSTER);
const seats = column(3, 3, 3);

function errorOf(call) {
  try {
    return call();
  } catch ({ code, message }) {
    return `${code} ${message}`;
  }
}

test.each(["proportional", "uniform"])("the formulas agree with the pane under the %s protocol", (protocol) => {
  const Roster = edited(ROSTER, { C4: 2, B3: "LAW " });
  const [names, faculties, places] = rangesOf(Roster);
  const weights = [
    ["Arts", 2 / 3],
    ["", ""],
  ];
  for (const seed of ["", "spring", "autumn"]) {
    const { table } = run({ Roster, Weights: [["Category", "Weight"], ...weights] }, { seed, setup: { protocol } });
    const inPane = (sheet, ...headers) =>
      names.map(([id]) => headers.map((header) => columnOf(table(sheet), header)[id]));
    expect(formulas.priorityGroup(faculties, places, seats, protocol, seed, names, weights, null)).toEqual(
      inPane("assignment", "Group"),
    );
    expect(formulas.priorityPosition(faculties, places, protocol, null, weights, null)).toEqual(
      inPane("assignment", "Position"),
    );
    expect(formulas.priorityProbability(faculties, places, [[3, 3, 3]], protocol, null, weights, null)).toEqual(
      inPane("probabilities", "Group 1", "Group 2", "Group 3", "Missed the cut"),
    );
  }
});

test("with no seed, an open group reads 1 or 2", () => {
  expect(formulas.priorityGroup(categories, ranks, seats, null, null, null, null, null).flat()).toEqual([
    1,
    "1 or 2",
    2,
    3,
    "1 or 2",
    3,
    1,
    2,
    3,
  ]);
});

describe.each([0, null, ""])("a blank that arrives as %j", (blank) => {
  test("gives a blank row in a blank row", () => {
    expect(
      formulas.priorityGroup(
        column("A", blank, "A"),
        column(2, blank, 1),
        [[1]],
        blank,
        blank,
        column("x", blank, "y"),
        [[blank]],
        [[blank]],
      ),
    ).toEqual(column(2, "", 1));
    expect(formulas.priorityProbability(column("A", blank), column(1, blank), [[1]])).toEqual([
      [1, 0],
      ["", ""],
    ]);
    expect(formulas.priorityRank(column("A", blank, "A"), column(-1, blank, -2))).toEqual(column(1, "", 2));
    expect([
      formulas.priorityTicket("seed", blank),
      formulas.priorityGroupOf(blank, categories, ranks, seats, "uniform", "", ids),
    ]).toEqual(["", ""]);
  });

  test("never ranks first", () => {
    expect(errorOf(() => formulas.priorityGroup(column("A", "A"), column(1, blank), [[1]]))).toMatch(
      /^#VALUE! ranks, row 2: .*blank/,
    );
  });
});

test("PRIORITY_GROUP_OF filled down a column solves the problem once, and again after an edit", () => {
  const fill = (given) =>
    ids.map(([id]) =>
      formulas.priorityGroupOf(
        id,
        ...structuredClone([categories, given, seats]),
        "proportional",
        "spring",
        structuredClone(ids),
        null,
        null,
      ),
    );
  const expected = Object.values(formulas.priorityGroup(categories, ranks, seats, null, "spring", ids).flat());
  engine.prioritize.mockClear();
  expect([fill(ranks), engine.prioritize.mock.calls.length]).toEqual([expected, 1]);
  expect([fill(ranks.with(0, [9]))[0], engine.prioritize.mock.calls.length]).toEqual([3, 2]);
});

test("a statistic is a name, or a range of weights", () => {
  const given = [column("C", "C", "C", "D"), column(1, 2, 3, 1), "uniform", column("a", "b", "x", "x"), null];
  expect(formulas.priorityPosition(...given, [["MAX"]]).flat()).toEqual([1, 2, 3, 3]);
  expect(formulas.priorityPosition(...given, [["D", 3]]).flat()).toEqual([1, 2, 1.5, 1.5]);
});

test("PRIORITY_RANK shares ranks, and takes tie-breakers", () => {
  const given = [column("A", "a", "A", "B"), column(3.45, 3.4499999999999997, 0, -1)];
  expect(formulas.priorityRank(...given, null).flat()).toEqual([1, 1, 3, 1]);
  expect(
    formulas
      .priorityRank(...given, [
        [1, 1],
        [1, 2],
        [9, 9],
        [0, 0],
      ])
      .flat(),
  ).toEqual([2, 1, 3, 1]);
});

test("PRIORITY_CAPACITIES and PRIORITY_TICKET", () => {
  expect([formulas.priorityCapacities(categories), formulas.priorityCapacities(categories, "balanced", 3)]).toEqual([
    column(4, 5),
    column(2, 3, 4),
  ]);
  expect([formulas.priorityTicket(42, "S01"), formulas.priorityTicket("42", 7, "order")]).toEqual([
    ticketOf("42", "group", "S01"),
    ticketOf("42", "order", "7"),
  ]);
});

test("PRIORITY_MATCH places by order and eligibility", () => {
  const given = [
    column(2, 1, "", 3),
    [
      ["Oz", "Mu"],
      ["oz", 0],
      ["Oz", ""],
      [null, "Oz"],
    ],
    column("Oz", "Mu"),
    column(1, 1),
  ];
  expect(formulas.priorityMatch(...given, null).flat()).toEqual(["Mu", "Oz", "", ""]);
  expect(
    formulas
      .priorityMatch(...given, [
        [true, true],
        [false, true],
        [true, true],
        [1, 0],
      ])
      .flat(),
  ).toEqual(["Oz", "", "", ""]);
});

test.each([
  ['ranks, row 2: "tbc"', () => formulas.priorityGroup(categories, ranks.with(1, ["tbc"]), seats)],
  [
    "ranks, row 3: The cell shows the error #N/A",
    () => formulas.priorityGroup(categories, ranks.with(2, [new CustomFunctions.Error("#N/A")]), seats),
  ],
  ["categories, row 2:", () => formulas.priorityGroup(categories.with(1, [""]).with(2, [""]), ranks, seats)],
  ["ranks: It has 8 rows", () => formulas.priorityGroup(categories, ranks.slice(1), seats)],
  ["capacities, row 2:", () => formulas.priorityGroup(categories, ranks, column(3, 1.5))],
  [
    "protocol: Use proportional, uniform, percent-rank or midpoint",
    () => formulas.priorityGroup(categories, ranks, seats, "fair"),
  ],
  ["ids: A seed needs ids", () => formulas.priorityGroup(categories, ranks, seats, null, "spring")],
  [
    'ids, row 2: "L1" is also in row 1',
    () => formulas.priorityGroup(categories, ranks, seats, null, null, ids.with(1, ["L1"])),
  ],
  ["seed: 12345678901234500000 was stored as a number", () => formulas.priorityTicket(12_345_678_901_234_500_000, "a")],
  ["weights, row 1: Nobody is in", () => formulas.priorityPosition(categories, ranks, null, null, [["Lore", 2]])],
  ['id: "Z9" is not among', () => formulas.priorityGroupOf("Z9", categories, ranks, seats, "uniform", "", ids)],
  ["scores, row 1:", () => formulas.priorityRank([["A"]], [[""]])],
  [
    "order, row 2: Row 1 has the same number",
    () => formulas.priorityMatch(column(1, 1), column("Oz", "Oz"), [["Oz"]], [[1]]),
  ],
  ["choices, row 1: There is no programme", () => formulas.priorityMatch([[1]], [["Ozz"]], [["Oz"]], [[1]])],
])("#VALUE! %s", (message, call) => expect(errorOf(call)).toContain(`#VALUE! ${message}`));
