import { cellName } from "../../src/common/address.ts";
import { decide } from "../../src/intake/decide.ts";
import { Findings } from "../../src/intake/findings.ts";
import { gradeOrder } from "../../src/intake/meanings/decide-meanings.ts";
import { readMeanings } from "../../src/intake/meanings/meanings-table.ts";
import { codesOf, edited, gridsOf, requestFor, run, SEATS } from "../support/rounds.js";

const Roster = [
  ["ID", "Faculty", "GPA", "IELTS", "Choice 1", "Choice 2"],
  ["a", "Law", 3.9, 7, "Oz", "Mu"],
  ["b", "Law", 3.5, 6, "Oz", "Mu"],
  ["c", "History", 3.1, "", "Oz", ""],
  ["d", "History", 3.8, 6.5, "Mu", "Oz"],
  ["e", "Medicine", 3.2, 5, "Mu; Oz", ""],
  ["f", "Medicine", 2.5, 8, "Oz", "Mu"],
];
const Programmes = [
  ["Programme", "Places", "Min IELTS", "Allowed faculties"],
  ["Oz", 2, 6, "Law; Medicine"],
  ["Mu", 2, "", ""],
];
const Weights = [
  ["Category", "Weight"],
  ["Law", 2],
  ["History", 1],
];
const CLEAN = { Roster, Programmes, Weights, Seats: SEATS };

const meaningsOf = (rows) => rows.map(([column, text, means]) => ({ column: column || undefined, text, means }));
const runWith = (sheets, rows = []) => run({ ...CLEAN, ...sheets }, { setup: { readAs: meaningsOf(rows) } });
const findingOf = ({ findings }, code) => findings.find((group) => group.code === code).items[0];
const textsOf = ({ unread }) => unread.texts.map(({ text, count, cells }) => [text, count, cellName(cells[0])]);
const decided = (sheets, decision) => run(sheets, { setup: decide(requestFor(sheets).plan, decision).setup });

test.each([
  ["a score", "Roster", { C2: "top" }, "notNumber C2", ["GPA", "top", "3.9"]],
  ["a value that is awaited", "Roster", { D4: "pending" }, "notNumber D4", ["ielts", "Pending", ""]],
  ["an error", "Roster", { D4: "#N/A" }, "errorCell D4", ["IELTS", "#N/A", ""]],
  ["a choice", "Roster", { E2: "Univ. of Oz" }, "unknownProgramme E2", ["", "Univ. of Oz", "Oz"]],
  ["no choice", "Roster", { F4: "No preference" }, "unknownProgramme F4", ["Choice 2", "No preference", ""]],
  ["one name in a list", "Roster", { E6: "Mu; Ozz" }, "unknownProgramme E6", ["Choice 1", "Ozz", "Oz"]],
  ["nothing in a list", "Roster", { E6: "Mu; Oz; other" }, "unknownProgramme E6", ["Choice 1", "other", ""]],
  ["places", "Programmes", { B2: "two" }, "notNumber B2", ["Places", "two", "2"]],
  ["a minimum", "Programmes", { C3: "No minimum" }, "notNumber C3", ["Min IELTS", "No minimum", ""]],
  ["every category", "Programmes", { D3: "All faculties" }, "notNames D3", ["", "All faculties", ""]],
  [
    "all categories but one",
    "Programmes",
    { D2: "Xq zzv History" },
    "notNames D2",
    ["Allowed faculties", "Xq zzv History", "Law; Medicine"],
  ],
  ["seats", "Seats", { B3: "three" }, "notNumber B3", ["Capacity", "three", "3"]],
  ["a weight", "Weights", { B2: "double" }, "notNumber B2", ["Weight", "double", "2"]],
  ["a weight's category", "Weights", { A2: "Jura" }, "unknownCategory A2", ["Category", "Jura", "Law"]],
])("%s stops the run, until its meaning makes it the clean workbook", (_, sheet, changes, problem, meaning) => {
  const sheets = { [sheet]: edited(CLEAN[sheet], changes) };
  const unanswered = runWith(sheets);
  expect(unanswered.problems).toEqual([problem]);
  expect(unanswered.findings[0].items[0].unread.texts[0].text.toLowerCase()).toBe(meaning[1].toLowerCase());
  const { inputs, result } = runWith({}).last;
  expect(runWith(sheets, [meaning]).last).toMatchObject({ inputs, result });
});

test("one finding lists a column's distinct texts, and a cell that is read twice counts once", () => {
  const sheets = { ...CLEAN, Roster: edited(Roster, { C2: "tbc", C3: "absent", C5: "TBC" }) };
  const { placement } = requestFor(sheets).plan.setup;
  const result = run(sheets, { setup: { placement: { ...placement, scores: [{ header: "GPA", weight: "1" }] } } });
  expect(result.problems).toEqual(["notNumber C2"]);
  const finding = findingOf(result, "notNumber");
  expect(textsOf(finding)).toEqual([
    ["tbc", 2, "C2"],
    ["absent", 1, "C3"],
  ]);
  expect(finding.unread.wanted).toEqual({ kind: "number", mayBeBlank: false, grades: undefined });
});

test("a programme's name is asked about once for all the columns of choices", () => {
  const finding = findingOf(runWith({ Roster: edited(Roster, { E2: "Ozz", F5: "Ozz" }) }), "unknownProgramme");
  expect([finding.unread.columns, textsOf(finding)]).toEqual([["Choice 1", "Choice 2"], [["Ozz", 2, "E2"]]]);
});

test("a column's own meaning wins, holds nowhere else, and is not looked up again", () => {
  const swapped = edited(Roster, { E2: "Mu", E3: "Mu", E4: "Mu", E5: "Oz", E6: "Oz; Mu", E7: "Mu" });
  const meanings = [
    ["Choice 1", "Oz", "Mu"],
    ["Choice 1", "Mu", "Oz"],
    ["", "Oz", "Oz"],
  ];
  expect(runWith({ Roster: swapped }, meanings).last.inputs).toBe(runWith({}).last.inputs);
});

test("a meaning that cannot be read either is asked about under the text in the cell", () => {
  const result = runWith({ Roster: edited(Roster, { C2: "top" }) }, [["GPA", "top", "very high"]]);
  expect(textsOf(findingOf(result, "notNumber"))).toEqual([["top", 1, "C2"]]);
});

describe("categories in a criterion", () => {
  test("a phrase is asked about whole, though a part of it is a name", () => {
    const result = runWith({ Programmes: edited(Programmes, { D2: "All except Law, Medicine" }) });
    expect(textsOf(findingOf(result, "notNames"))).toEqual([["All except Law, Medicine", 1, "D2"]]);
    expect(result.publication).toBeUndefined();
  });

  test("one from which nobody applied is a question, which stops once she has said so", () => {
    const sheets = { ...CLEAN, Programmes: edited(Programmes, { D2: "Law; Medicine; Business Law" }) };
    const result = run(sheets);
    expect([result.problems, result.findings[0].isQuestion]).toEqual([[], true]);
    const answered = decided(sheets, findingOf(result, "nobodyHas").answers[0]);
    expect([codesOf(answered.findings, "warning"), answered.last.inputs]).toEqual([[], result.last.inputs]);
  });
});

test("a near miss offers to merge the two", () => {
  const sheets = { ...CLEAN, Roster: edited(Roster, { B4: "Hist." }) };
  const merged = decided(sheets, findingOf(run(sheets), "nearMiss").answers[0]);
  expect([merged.remarks.includes("nearMiss B4"), merged.last.inputs]).toEqual([false, runWith({}).last.inputs]);
});

describe("grades in letters", () => {
  const graded = (header, ...grades) => ({
    Roster: [["ID", "Faculty", header], ...grades.map((grade, i) => [`S${i + 1}`, "Law", grade])],
    Seats: [["Capacity"], [1], [1], [1]],
  });

  test.each(["Panel grade", "Rank"])("under %s are proposed as the order, and follow her arrangement", (header) => {
    const sheets = graded(header, "B+", "A", "C");
    const { best } = findingOf(run(sheets), "notNumber").unread.wanted.grades;
    expect(decided(sheets, gradeOrder({ header, best }, ["A", "B+", "C"])).groups).toEqual({ S1: 2, S2: 1, S3: 3 });
  });

  test("have the fingerprint of their numbers, also as a minimum", () => {
    const sheets = (values, minimum) => ({
      Roster: Roster.map((row, i) => row.with(3, i === 0 ? row[3] : values[i % 2])),
      Programmes: edited(Programmes, { C2: minimum }),
    });
    const setup = requestFor(CLEAN).plan.setup;
    const readAs = gradeOrder({ header: "IELTS", best: "highest" }, ["good", "fair"]).meanings;
    const inWords = run({ ...CLEAN, ...sheets(["good", "fair"], "good") }, { setup: { ...setup, readAs } });
    expect(inWords.last.inputs).toBe(runWith(sheets([2, 1], 2)).last.inputs);
  });

  test("under any header are offered as the order", () => {
    const { answers } = findingOf(run(graded("Xqz", "B+", "A", "C")), "columnNotChosen");
    expect(answers).toContainEqual({ kind: "order", header: "Xqz", best: "highest" });
  });

  test("a new one is arranged among those that have their order", () => {
    const result = decided(
      graded("Grade", "B", "A", "C"),
      gradeOrder({ header: "Grade", best: "highest" }, ["A", "B"]),
    );
    const finding = findingOf(result, "notNumber");
    expect([finding.unread.wanted.grades.ordered, textsOf(finding)]).toEqual([["A", "B"], [["C", 1, "C4"]]]);
  });
});

describe("a table of meanings", () => {
  const read = (...rows) => {
    const findings = new Findings();
    const meanings = readMeanings(gridsOf({ Meanings: rows })[0], findings);
    return { meanings, problems: codesOf(findings.list(), "problem") };
  };
  const HEADER = ["Column", "Text", "Means"];

  test("may leave the column and the meaning blank", () => {
    expect(read(HEADER, ["Grade", "B+", 6], ["", "none given", ""])).toEqual({
      meanings: meaningsOf([
        ["Grade", "B+", "6"],
        ["", "none given", ""],
      ]),
      problems: [],
    });
  });

  test.each([
    ["a missing column", [["Text", "Means"]], "columnMissing A1"],
    ["a blank text", [HEADER, ["Grade", "", 6]], "missingValue B2"],
    ["two meanings of one text", [HEADER, ["Grade", "A", 6], ["grade", "a", 7]], "listedTwice B3"],
  ])("%s is a problem", (_, rows, problem) => expect(read(...rows).problems).toEqual([problem]));
});
