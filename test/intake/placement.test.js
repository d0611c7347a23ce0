import { columnOf, edited, run, withColumn } from "../support/rounds.js";

const Roster = [
  ["ID", "Faculty", "GPA", "Essay", "TOEFL", "IELTS", "Choice 1", "Choice 2", "Choice 3"],
  ["a", "Law", 3.9, 1, 100, "", "Oz", "Mu", ""],
  ["b", "Law", 3.5, 5, "", 7, "Oz", "", "mu"],
  ["c", "Law", 3.1, 3, "", "", "Oz", "Oz", "Mu"],
  ["d", "Arts", 3.8, 2, 70, 6, "Oz", "Shut", "Mu"],
  ["e", "Arts", 3.2, 4, 90, "", "", "", ""],
  ["f", "Arts", 2.5, 4, 90, "", "Oz", "Mu", ""],
];
const Programmes = [
  ["Programme", "Places", "Requirements"],
  ["Oz", 1, "TOEFL >= 80 or IELTS >= 6.5"],
  ["Mu", 2, ""],
  ["Shut", 0, ""],
  ["Unloved", 3, ""],
];
const Seats = [["Capacity"], [4], [1]];
const placement = {
  scores: [
    { header: "GPA", weight: "1" },
    { header: "Essay", weight: "1" },
  ],
  choiceColumns: ["Choice 1", "Choice 2", "Choice 3"],
};
const place = (sheets, { setup, ...options } = {}) =>
  run({ Roster, Programmes, Seats, ...sheets }, { ...options, setup: { placement, ...setup } });
const placed = (result) => columnOf(result.table("placement"), "Programme");
const whyNot = (result) => columnOf(result.table("placement"), "Why not a better choice");

describe("a round with gaps, repeats, empty lists and empty programmes", () => {
  const result = place({}, { seed: "1", setup: { explanations: true } });

  test("orders each group by score, even against the ranks", () => {
    expect([result.problems, result.remarks]).toEqual([[], ["merged I3"]]);
    expect(
      result
        .table("placement")
        .slice(0, 4)
        .map((row) => [row.ID, row["Overall order"], row.Result, row.Programme, row.Choice]),
    ).toEqual([
      ["b", 1, "Placed", "Oz", 1],
      ["e", 2, "No choices made", "", ""],
      ["d", 3, "Placed", "Mu", 3],
      ["a", 4, "Placed", "Mu", 2],
    ]);
    expect(
      result
        .table("placement")
        .slice(4)
        .map(({ Result }) => Result),
    ).toEqual(["Not placed", "Missed the cut"]);
  });

  test("gives a reason for each better choice", () => {
    expect(whyNot(result)).toMatchObject({
      a: "Oz was full at number 1 in the overall order",
      d: "Oz needs TOEFL 80 (has 70) or IELTS 6.5 (has 6); Shut has no places",
    });
    expect(columnOf(result.table("assignment"), "Explanation").a).toContain("you have a place at Mu, your 2nd choice.");
  });

  test("sums up programmes and choices", () => {
    expect(result.table("programmes").find(({ Programme }) => Programme === "Oz")).toMatchObject({
      Filled: 1,
      Vacant: 0,
      Demand: 5,
      "Cut-off": 1,
      "Waiting list": expect.stringMatching(/^a/),
    });
    expect(result.table("programmes").at(-1)).toMatchObject({
      Programme: "Unloved",
      Filled: 0,
      Vacant: 3,
      "Cut-off": "",
    });
    expect(result.table("waiting")).toContainEqual({ Programme: "Oz", Turn: 1, ID: "a", "Placed at": "Mu" });
    expect([result.sheet("choices").rows, result.sheet("choices").chart.columns]).toEqual([
      [
        ["Choice 1", 1],
        ["Choice 2", 1],
        ["Choice 3", 1],
        ["Not placed", 3],
      ],
      2,
    ]);
  });
});

test("nobody is placed while a lottery could change the order", () => {
  const forGroups = place({}, { seed: "" });
  const forOrder = place({ Seats: [["Capacity"], [6]], Roster: edited(Roster, { D2: 4.6 }) }, { seed: "" });
  for (const result of [forGroups, forOrder])
    expect([new Set(Object.values(placed(result))), result.last.tally.needsDraw]).toEqual([new Set([""]), true]);
  expect(placed(place({ Seats: [["Capacity"], [6]] }, { seed: "" })).b).toBe("Oz");
});

test.each([
  ["Min GPA", 3.6, "b", "Oz needs GPA 3.6 (has 3.5)"],
  ["TOEFL", "80", "b", "Oz needs TOEFL 80 (left blank)"],
  ["Min TOEFL or IELTS", "80 / 7.5", "b", "Oz needs TOEFL 80 (left blank) or IELTS 7.5 (has 7)"],
  ["条件", "GPA 3.6以上、TOEFL≧60", "b", "Oz needs GPA 3.6 (has 3.5)"],
  ["Allowed faculties", "arts", "b", "Oz is not open to this category"],
  ["Ruled out", "b; f", "b", "Oz has ruled this application out"],
  ["Ranking", "ghost, a, d", "b", "Oz did not rank this application"],
  ["Ranking", "a, b", "b", "Oz was full at number 1 in its own ranking"],
])("a criterion headed %j, holding %j", (header, value, id, reason) => {
  const result = place({
    Programmes: [
      ["Programme", "Places", header],
      ["Oz", 1, value],
      ["Mu", 9],
      ["Shut", 0],
    ],
  });
  expect([result.problems, whyNot(result)[id]]).toEqual([[], reason]);
});

test("choices and rankings as rows give what columns give", () => {
  const Choices = [
    ["ID", "Preference", "Programme"],
    ...Roster.slice(1)
      .flatMap((row) => row.slice(6).map((name, i) => [row[0], i + 1, name]))
      .reverse(),
  ];
  const Rankings = [
    ["Programme", "Rank", "ID"],
    ["Oz", 2, "b"],
    ["Oz", 1, "a"],
  ];
  const byRows = place({ Roster: Roster.map((row) => row.slice(0, 6)), Choices, Rankings });
  const byColumns = place({ Programmes: withColumn(Programmes, "Ranking", "a, b") });
  expect([placed(byRows).a, byRows.last.inputs, byRows.last.result]).toEqual([
    "Oz",
    byColumns.last.inputs,
    byColumns.last.result,
  ]);
});

test.each([
  [{ Roster: edited(Roster, { G2: "Ozz" }) }, "unknownProgramme G2", 'the nearest is "Oz"'],
  [{ Roster: edited(Roster, { D2: "" }) }, "missingValue D2", "Essay"],
  [{ Roster: edited(Roster, { E2: "pending" }) }, "notNumber E2", "TOEFL"],
  [{ Programmes: edited(Programmes, { B2: 1.5 }) }, "notCount B2", "Places"],
  [{ Programmes: edited(Programmes, { A5: "OZ" }) }, "listedTwice A5", "OZ"],
  [{ Programmes: edited(Programmes, { C2: "TOFEL >= 80" }) }, "unknownCriterion C2", '"TOEFL"'],
  [{ Programmes: edited(Programmes, { C2: "GPA = 3" }) }, "badCriterion C2", "requirement"],
  [{ Programmes: edited(Programmes, { C2: "process.exit()" }) }, "badCriterion C2", "requirement"],
])("problem %#", (sheets, problem, words) => {
  const { problems, text } = place(sheets);
  expect([problems, text]).toEqual([[problem], expect.stringContaining(words)]);
});

test("a swamping scale and an unused criterion raise warnings", () => {
  const { remarks } = place({
    Roster: edited(Roster, { D2: 95 }),
    Programmes: withColumn(Programmes, "Language needed", "French B2"),
  });
  expect(remarks).toEqual(expect.arrayContaining(["swamps D1", "mayMatter:criterion D1"]));
});

test("the input fingerprint covers every placement input", () => {
  const variants = [
    {},
    { Roster: edited(Roster, { D2: 2 }) },
    { Roster: edited(Roster, { E2: 99 }) },
    { Roster: edited(Roster, { H2: "" }) },
    { Programmes: edited(Programmes, { B5: 4 }) },
    { Programmes: edited(Programmes, { C2: "TOEFL >= 81 or IELTS >= 6.5" }) },
    { Programmes: withColumn(Programmes, "Ruled out", "e") },
  ];
  expect(new Set(variants.map((sheets) => place(sheets).last.inputs)).size).toBe(variants.length);
});
