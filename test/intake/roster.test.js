import * as fc from "fast-check";
import { SEEDED, shuffleOf } from "../support/race.js";
import { columnOf, edited, ROSTER, run, withColumn } from "../support/rounds.js";

const clean = run({ Roster: ROSTER });
const [HEADER, ...ROWS] = ROSTER;
const scored = (...scores) => [["ID", "Faculty", "GPA"], ...ROWS.map(([id, faculty], i) => [id, faculty, scores[i]])];
const GPA = scored(3.9, 3.75, 3.5, 2.8, 3.2, 3.1, 4, 3.65, 3.05);
const date = (number) => ({ number, format: "m/d/yyyy", kind: "date" });

test("the clean roster", () => {
  expect(clean.groups).toEqual({
    L1: 1,
    M1: 1,
    L2: expect.any(Number),
    A1: expect.any(Number),
    M2: 2,
    L3: 2,
    A2: 3,
    L4: 3,
    M3: 3,
  });
  expect([[clean.groups.L2, clean.groups.A1].sort(), clean.findings]).toEqual([[1, 2], []]);
});

test.each([
  ["a title and a margin", [["", "Exchange round"], [], ...ROSTER.map((row) => ["", ...row])], []],
  ["blank rows", ROSTER.toSpliced(4, 0, [], ["", " ", ""]), []],
  ["a repeated header", ROSTER.toSpliced(5, 0, ["id", "FACULTY", "Rank"]), ["repeatedHeader A6"]],
  ["totals", [...ROSTER.toSpliced(5, 0, ["", "Law Total", 4]), ["Total", "", 9]], ["totalsRow B6", "totalsRow A12"]],
  ["a remark beneath", [...ROSTER, [], ["Checked by the office in May"]], ["rowSkipped A12"]],
  ["a row with only a name", [...withColumn(ROSTER, "Name"), ["", "", "", "Jade Newt"]], ["rowSkipped D11"]],
  [
    "Japanese headers in another order",
    [["順位", "備考", "学部", "学籍番号"], ...ROWS.map(([id, faculty, rank]) => [rank, "", faculty, id])],
    [],
  ],
  ["a spacer column", ROSTER.map((row) => row.toSpliced(1, 0, "")), []],
  ["other spellings", edited(ROSTER, { B3: " LAW ", B4: "Ｌａｗ" }), ["merged B3", "merged B4"]],
  [
    "the trace of merged cells",
    edited(ROSTER, { B3: "", B4: "", B5: "", B7: "", B9: "", B10: "" }),
    [3, 4, 5, 7, 9, 10].map((row) => `filledDown B${row}`),
  ],
  [
    "ranks as people write them",
    edited(ROSTER, { C2: "1st", C3: "２", C4: "第3位", C5: "#17", C6: "T1", C8: "First", C7: "2=" }),
    [],
  ],
  ["scores", GPA, []],
  ["decimal commas", scored("3,9", "3,75", "3,500", "2,8", "3,2", "3,1", "4", "3,65", "3,05"), []],
  ["thousands separators", scored("1,250", "1,020", "980", "640", "1 100", "900", "1,000.5", "1,000", "870"), []],
  ["percent signs", scored("90%", "85 %", "８０％", 0.5, "70%", "60%", "99%", "98%", "97%"), []],
  ["zero and negative scores", scored(1, 0, "−0.5", -2, 0, -1, 1.5, 1, -1), []],
  [
    "ranked columns with notes",
    [["Law", "Arts", "Medicine", "Notes"], ["L1", "A1", "M1", "seen"], ["L2", "A2", "M2"], ["L3", "", "M3"], ["L4"]],
    ["notesColumn D1"],
  ],
  [
    "ranked columns",
    [["Law", "Arts", "Medicine"], ["L1", "A1", "M1"], ["L2", "A2", "M2"], ["L3", "", "M3"], ["L4"]],
    [],
  ],
  [
    "ranked columns with a title, numbers and a gap",
    [
      ["Lists"],
      ["Rank", "Law", "Arts", "Medicine"],
      [1, "L1", "A1", "M1"],
      [2, "L2", "", "M2"],
      [3, "L3", "A2", "M3"],
      [4, "L4"],
    ],
    ["gapInColumn C4"],
  ],
  [
    "a column of ranks per category",
    [
      ["ID", "Law", "Arts", "Medicine"],
      ...ROWS.map(([id, faculty, rank]) => [
        id,
        ...["Law", "Arts", "Medicine"].map((name) => (name === faculty ? rank : "")),
      ]),
    ],
    [],
  ],
])("%s give the clean result", (_, Roster, remarks) => {
  const messy = run({ Roster });
  expect([messy.problems, messy.remarks, messy.groups]).toEqual([[], remarks, clean.groups]);
});

test.each([
  ["a blank rank", { C7: "" }, "missingValue C7"],
  ["a blank id", { A3: "" }, "missingValue A3"],
  ["a blank category", { B3: "" }, "missingValue B3"],
  ["an error", { C3: "#N/A" }, "errorCell C3"],
  ["an error as a category", { B3: "#REF!" }, "errorCell B3"],
  ["a letter grade", { C3: "B+" }, "notNumber C3"],
  ["TRUE", { C3: true }, "notNumber C3"],
  ["a date", { C3: date(46_024) }, "dateNotNumber C3"],
  ["a date as text", { C3: "2-Jan" }, "dateNotNumber C3"],
  ["a date as an id", { A3: date(46_024) }, "dateNotName A3"],
  ["rank 0", { C3: 0 }, "rankNotPositive C3"],
  ["1,234 with nothing to settle it", { C3: "1,234" }, "ambiguousNumber C3"],
  ["one percentage among plain numbers", { C3: "50%" }, "mixedPercent C3"],
  ["a duplicate id", { A5: "Ｌ２" }, "duplicateId A5"],
  ["an id in two categories", { A6: "L1" }, "overlap A6"],
  ["an id that lost digits", { A3: 12_345_678_901_234_500_000 }, "idLostDigits A3"],
  ["a line break in an id", { A3: "L\n2" }, "lineBreak A3"],
  ["endless text", { A3: "x".repeat(1001) }, "textTooLong A3"],
])("%s is a problem that names its cell", (_, changes, problem) => {
  const result = run({ Roster: edited(ROSTER, changes) });
  expect([result.problems, result.publication]).toEqual([[problem], undefined]);
});

test("all problems come at once, and many are grouped", () => {
  const many = Array.from({ length: 1500 }, (_, i) => [`X${i}`, "Law", "tbc"]);
  const { findings } = run({ Roster: [...edited(ROSTER, { C3: "", A4: "L1" }), ...many] });
  expect(findings.map(({ code, total }) => [code, total])).toEqual([
    ["missingValue", 1],
    ["notNumber", 1],
    ["duplicateId", 1],
  ]);
  expect(findings[1].items[0].unread.texts).toMatchObject([{ text: "tbc", count: 1500 }]);
});

test("two columns with the header in use are not chosen between", () => {
  expect(run({ Roster: withColumn(ROSTER, "rank") }).problems).toEqual(["columnTwice D1"]);
});

test("ids stay exactly as they are", () => {
  const ids = ["007", "7", "1/2", "12345678901234567890", "TRUE", "Total", "__proto__", "=1+1", "1E5"];
  const { table } = run({ Roster: [HEADER, ...ROWS.map(([, ...rest], i) => [` ${ids[i]} `, ...rest])] });
  expect(
    table("assignment")
      .map(({ ID }) => ID)
      .sort(),
  ).toEqual(ids.toSorted());
});

test("a category that begins with Total is no total", () => {
  const { groups } = run({
    Roster: [
      ["Faculty", "ID", "Rank"],
      ["Total Quality", 1001, 1],
      ["Law", 1002, 1],
    ],
  });
  expect(groups).toEqual({ 1001: 1, 1002: 1 });
});

test("a number shown with leading zeros is the id as shown, with a warning", () => {
  const { groups, remarks } = run({ Roster: edited(ROSTER, { A2: { number: 7, format: "000", kind: "padded" } }) });
  expect([groups["007"], remarks]).toEqual([1, ["idPadded A2"]]);
});

test.each([
  ["a total that has a category", [...ROSTER, ["Total", "All", 9]], "idLikeTotal A11"],
  ["a near miss", edited(ROSTER, { B10: "Med" }), "nearMiss B10"],
  ["ranks among scores", edited(GPA, { C8: 1, C9: 2, C10: 3 }), "ranksAmongScores C8"],
  ["scores among ranks", edited(ROSTER, { C8: 3.9, C9: 3.2, C10: 2.7 }), "scoresAmongRanks C8"],
  ["another scale", edited(GPA, { C6: 88, C7: 71 }), "otherScale C6"],
  ["ranks read as scores throughout", edited(ROSTER, { C1: "Score" }), "allRanks C2"],
])("%s is a warning", (_, Roster, warning) => {
  const { problems, remarks } = run({ Roster });
  expect([problems, remarks]).toEqual([[], [warning]]);
});

test("near misses stay apart, and numbered categories raise no warning", () => {
  expect(
    run({ Roster: edited(ROSTER, { B10: "Med" }) })
      .table("summary")
      .map(({ Category }) => Category),
  ).toEqual(["Arts", "Law", "Med", "Medicine"]);
  const wards = { Law: "Ward A", Arts: "Ward B", Medicine: "Ward 12" };
  expect(run({ Roster: ROSTER.map(([id, faculty, rank]) => [id, wards[faculty] ?? faculty, rank]) }).remarks).toEqual(
    [],
  );
});

test("scores that agree to 15 digits tie, unless a tie-break column parts them", () => {
  const Roster = withColumn(
    edited(GPA, { C3: 3.45, C4: 3.4499999999999997 }),
    "Applied",
    ...ROWS.map((_, i) => date(46_100 - i)),
  );
  expect(columnOf(run({ Roster }).table("assignment"), "Rank")).toMatchObject({ L2: 2, L3: 2, L4: 4 });
  const order = [
    { header: "GPA", best: "highest" },
    { header: "Applied", best: "lowest" },
  ];
  expect(columnOf(run({ Roster }, { setup: { order } }).table("assignment"), "Rank")).toMatchObject({
    L2: 3,
    L3: 2,
    L4: 4,
  });
});

describe("the status column", () => {
  const Roster = [...withColumn(ROSTER, "Status", "active"), ["L0", "Law", "", "Withdrawn"], ["A0", "Arts", 1, "辞退"]];

  test("leaves out and counts the withdrawn", () => {
    const { groups, last, table } = run({ Roster });
    expect([groups, last.tally.withdrawn]).toEqual([clean.groups, 2]);
    expect(table("record")).toContainEqual({ Item: "Withdrawn", Value: 2, Detail: "A0, L0" });
  });

  test("does not guess at other words", () =>
    expect(run({ Roster: edited(Roster, { D3: "maybe" }) }).problems).toEqual(["unknownStatus D3"]));

  test("is pointed out if unused", () => {
    expect(run({ Roster: edited(Roster, { C11: 5 }) }, { setup: { status: undefined } }).remarks).toEqual([
      "mayMatter:withdrawal D11",
      "mayMatter:withdrawal D12",
    ]);
  });
});

test("any mixture of messy forms gives the clean result and fingerprint", async () => {
  const wide = (text) => text.replace(/[!-~]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0));
  const messyRow = ([id, faculty, rank]) =>
    fc.tuple(
      fc.constantFrom(id, ` ${id}`, `${id}\u00a0`),
      fc.constantFrom(faculty, faculty.toUpperCase(), wide(faculty), `${faculty} `),
      fc.constantFrom(rank, `${rank}`, wide(`${rank}`), `${rank}位`, `=${rank}`, `${rank},0`),
      fc.string(),
    );
  const extras = fc.subarray([[], ["", "", "", ""], [...HEADER, "Notes"], ["合計", "", 9, ""]]);
  const rosters = fc
    .tuple(fc.tuple(...ROWS.map(messyRow)), extras)
    .chain(([rows, more]) => shuffleOf([...rows, ...more]));
  await fc.assert(
    fc.property(rosters, shuffleOf([0, 1, 2, 3]), fc.nat(3), fc.nat(2), (rows, order, above, margin) => {
      const arranged = [[...HEADER, "Notes"], ...rows].map((row) => [
        ...new Array(margin).fill(""),
        ...order.map((column) => row[column] ?? ""),
      ]);
      const { groups, last } = run({ Roster: [...new Array(above).fill(["Spring round"]), ...arranged] });
      expect([groups, last.inputs, last.result]).toEqual([clean.groups, clean.last.inputs, clean.last.result]);
    }),
    SEEDED,
  );
});
