import { migrated } from "../../src/round/saved/migrations.ts";
import { columnOf, edited, run } from "../support/rounds.js";

const Roster = [
  ["ID", "Faculty", "GPA", "Age", "Degree", "English level", "JLPT", "Choice 1"],
  ["a", "Law", 3.9, 24, "Bachelor", "C1", "N3", "Oz"],
  ["b", "Law", 3.5, 26, "master", "b1", "N1", "Oz"],
  ["c", "Arts", 3.8, 25, "Bachelor, Master", "Ｂ２", "N2", "Oz"],
  ["d", "Arts", 3.2, "", "", "", "", "Oz"],
];
const Seats = [["Capacity"], [4]];

/** Oz has room for all, and one cell under each of the columns. */
function asking(columns, { roster = Roster, language, ...more } = {}) {
  const criteria = columns.map(([use, of], index) => ({ header: `Rule ${index + 1}`, use, of }));
  const Programmes = [
    ["Programme", "Places", ...criteria.map(({ header }) => header)],
    ["Oz", 4, ...columns.map(([, , cell]) => cell)],
  ];
  const programmes = { name: "Programme", places: "Places", criteria, ...more };
  const placement = { scores: [{ header: "GPA", weight: "1" }], choiceColumns: ["Choice 1"], programmes };
  return run({ Roster: roster, Programmes, Seats }, { seed: "1", language, setup: { placement, explanations: true } });
}

function admitted(result) {
  expect(result.problems).toEqual([]);
  const placed = result.table("placement").filter(({ Programme }) => Programme === "Oz");
  return placed
    .map(({ ID }) => ID)
    .sort()
    .join("");
}

test.each([
  ["maximum", ["Age"], 25, "ac"],
  ["maximum", ["Age"], "24 or less", "a"],
  ["maximum", ["Age"], "", "abcd"],
  ["one-of", ["Degree"], "MASTER", "bc"],
  ["one-of", ["Degree"], "Bachelor, Master", "abc"],
  ["one-of", ["Degree"], "", "abcd"],
  ["one-of", ["Age"], "24; 26", "ab"],
  ["none-of", ["Degree"], "Master", "ad"],
  ["none-of", ["Faculty"], "Law", "cd"],
  ["one-of", [], "Law", "ab"],
  ["minimum", ["English level"], "B2", "ac"],
  ["minimum", ["JLPT"], "N2以上", "bc"],
  ["maximum", ["JLPT"], "N2", "ac"],
  ["requirements", undefined, "English B2", "ac"],
  ["requirements", undefined, "English (C1) or JLPT N1", "ab"],
  ["requirements", undefined, "B2 in English; Age <= 24", "a"],
  ["requirements", undefined, "English B2 or higher, max age 24", "a"],
  ["requirements", undefined, "JLPT N2 or lower", "ac"],
])("%s on %j, with %j, admits %s", (use, of, cell, ids) => {
  expect(admitted(asking([[use, of, cell]]))).toBe(ids);
});

test("letters and reasons give levels and texts as they are written", () => {
  const result = asking([
    ["minimum", ["English level"], "B2"],
    ["maximum", ["Age"], 25],
    ["one-of", ["Degree"], "Bachelor"],
    ["none-of", ["JLPT"], "N1"],
  ]);
  expect(columnOf(result.table("placement"), "Why not a better choice").b).toContain(
    "needs Degree Bachelor (has master)",
  );
  const letter = columnOf(result.table("assignment"), "Explanation").b;
  expect(letter).toContain('at least B2 in "English level" (yours is B1)');
  expect(letter).toContain('at most 25 in "Age" (yours is 26)');
  expect(letter).toContain('whose "Degree" is "Bachelor" (yours is "master")');
  expect(letter).toContain('not open to applicants whose "JLPT" is "N1"');
  expect(result.table("programmes")[0]["Criteria as read"]).toBe(
    "English level ≥ B2; Age ≤ 25; Degree: only Bachelor; JLPT: not N1",
  );
});

test("mixing scales is a problem at the cell that differs", () => {
  expect(asking([["minimum", ["English level"], "N2"]]).problems).toEqual(["mixedScales C2"]);
  expect(asking([["minimum", ["English level"], 4]]).problems).toEqual(["mixedScales C2"]);
  expect(asking([["minimum", ["Age"], "B2"]]).problems).toEqual(["mixedScales C2"]);
  const roster = edited(Roster, { F3: "N2" });
  expect(asking([["minimum", ["English level"], "B2"]], { roster }).problems).toEqual(["mixedScales F3"]);
});

test("values that nobody has are told once for their column", () => {
  const { remarks } = asking([["one-of", ["Degree"], "Bachelor; Mastre; PhD"]]);
  expect(remarks.filter((remark) => remark.startsWith("nobodyHas"))).toEqual(["nobodyHas C2"]);
  expect(asking([["none-of", ["Faculty"], "All"]]).problems).toEqual(["notNames C2"]);
});

test("two columns of allowed categories make one list, but not in a round of an earlier format", () => {
  const columns = [
    ["allowed", undefined, "Law"],
    ["allowed", undefined, "Arts"],
  ];
  expect(admitted(asking(columns))).toBe("abcd");
  expect(admitted(asking(columns, { lastAllowedOnly: true }))).toBe("cd");
});

test("a saved round and its season keep the last column of allowed categories", () => {
  const setup = { placement: { programmes: { criteria: [{ use: "allowed" }, { use: "allowed" }] } } };
  const saved = migrated({ format: 2, setup, season: { setup } });
  for (const { placement } of [saved.setup, saved.season.setup])
    expect(placement.programmes.lastAllowedOnly).toBe(true);
});

test("the input fingerprint follows each list, level and text, but not their spelling", () => {
  const inputsOf = (cell, changes = {}) =>
    asking(
      [
        ["one-of", ["Degree"], cell],
        ["maximum", ["JLPT"], "N2"],
      ],
      { roster: edited(Roster, changes) },
    ).last.inputs;
  expect(inputsOf("master, BACHELOR")).toBe(inputsOf("Bachelor; Master"));
  const others = [
    inputsOf("Master"),
    inputsOf("Bachelor"),
    inputsOf("Master", { E5: "PhD" }),
    inputsOf("Master", { G5: "N5" }),
  ];
  expect(new Set(others).size).toBe(4);
});

describe("a grid of numbers, and a score for which low is good", () => {
  const grid = [
    ["ID", "Faculty", "GPA", "Oz", "Mu"],
    ["a", "Law", 3.9, 7, 2],
    ["b", "Law", 3.5, 5, 3],
  ];
  const Programmes = [
    ["Programme", "Places"],
    ["Oz", 1],
    ["Mu", 1],
  ];
  function place({ choiceBest, best }, roster = grid) {
    const scores = [{ header: "GPA", weight: "1", best }];
    const placement = { scores, choiceShape: "programme-columns", choiceColumns: ["Oz", "Mu"], choiceBest };
    return run({ Roster: roster, Programmes, Seats }, { seed: "1", setup: { placement, explanations: true } });
  }
  const placed = (result) => columnOf(result.table("placement"), "Programme");

  test("the favourite is at the end that the setup says", () => {
    expect(placed(place({}))).toEqual({ a: "Mu", b: "Oz" });
    expect(placed(place({ choiceBest: "highest" }))).toEqual({ a: "Oz", b: "Mu" });
  });

  test("a rating of 0 is no choice, and that is said", () => {
    const result = place({ choiceBest: "highest" }, edited(grid, { E2: 0, E3: 0 }));
    expect(placed(result)).toEqual({ a: "Oz", b: "" });
    expect(result.remarks).toEqual(["zeroIsNoChoice E2"]);
  });

  test("the lowest score chooses first, and the letter gives it as written", () => {
    const result = place({ choiceBest: "highest", best: "lowest" });
    expect(placed(result)).toEqual({ a: "Mu", b: "Oz" });
    expect(columnOf(result.table("assignment"), "Explanation").b).toContain('a lower "GPA" goes first. Yours is 3.5.');
  });
});
