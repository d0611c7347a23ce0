import { criteriaAsRead, useMySheet, withCriteria } from "../support/offices.js";
import { told } from "../support/told.js";

const reading = (header, ...cells) => useMySheet(withCriteria({ [header]: cells }));

describe("a requirement that cannot be read", () => {
  test.each([
    ["English B2/C1", "English = B2 or C1"],
    ["Year 2-3", "Year >= 2; Year <= 3"],
    ["Not Year 1", "Year != 1"],
    ["Year 2 or 3", "Year = 2 or 3"],
    ["Year 1/2/4", "Year = 1 or 2 or 4"],
    ["Year 2 only", "Year >= 2; Year <= 2"],
    ["GPA 3; Year 2 or 3", "GPA 3; Year = 2 or 3"],
  ])("%j is quoted whole, is not half read, and is offered as %j", (text, meant) => {
    const open = reading("Requirements", text);
    expect([open.alarms, criteriaAsRead(open)[0]]).toEqual([["badCriterion C2"], ""]);
    for (const language of ["en", "ja"]) expect(told(open.first("badCriterion"), language)).toContain(text);
    const answered = open.answer("badCriterion");
    expect([answered.problems, answered.result]).toEqual([[], reading("Requirements", meant).result]);
    expect(answered.plan.setup.readAs).toEqual([{ column: "Requirements", text, means: meant }]);
  });

  test("shares one finding with the others of its column", () => {
    const { alarms, first } = reading("Requirements", "Year 2 or 3", "Not Year 1", "No Law");
    expect([alarms, first("badCriterion").unread.texts.length]).toEqual([["badCriterion C2"], 3]);
  });

  test("names a column that the roster lacks, and reads nothing of the cell", () => {
    const open = reading("Requirements", "GPA 3; TOEFL 80");
    expect([open.alarms, criteriaAsRead(open)[0]]).toEqual([["unknownCriterion C2"], ""]);
  });
});

test.each([
  ["Min GPA", ">3.05", "GPA ≥ 3.06"],
  ["Min GPA", "above 3.05", "GPA ≥ 3.06"],
  ["Min GPA", "＞ 3.05", "GPA ≥ 3.06"],
  ["Min GPA", "<3.5", "GPA ≤ 3.49"],
  ["GPA", ">3.05", "GPA ≥ 3.06"],
  ["Max Year", "< 4", "Year ≤ 3"],
  ["Max Year", "under 4", "Year ≤ 3"],
  ["Min English", ">B1", "English ≥ B2"],
  ["Min GPA or Year", ">3.05 or 3", "GPA ≥ 3.06 or Year ≥ 3"],
])("under %j, %j is read as %s", (header, text, asRead) => {
  const read = reading(header, text);
  expect([read.problems, criteriaAsRead(read)[0]]).toEqual([[], asRead]);
});

test("a sign before no number stays unread", () => {
  expect(reading("Min GPA", "above average").problems).toEqual(["notNumber C2"]);
});

test("a guess names the roster's column as the roster spells it", () => {
  expect(reading("Min year", 2).first("guessed:criterion").facts.guess.of).toEqual(["Year"]);
});
