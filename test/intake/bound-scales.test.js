import { criteriaAsRead, useMySheet, withCriteria } from "../support/offices.js";
import { edited } from "../support/rounds.js";
import { told } from "../support/told.js";

const reading = (header, ...cells) => useMySheet(withCriteria({ [header]: cells }));
const asked = ({ questions, checks }) =>
  questions.map(({ code }) => code).filter((code) => !checks.some((check) => check.startsWith(code)));
const firstAsRead = (read) => [asked(read), criteriaAsRead(read)[0]];

test.each([
  ["Year 2/3", "Year ≥ 2"],
  ["Year 2,3", "Year ≥ 2.3"],
  ["GPA 3; Year 1/4", "GPA ≥ 3; Year ≥ 1"],
])("%j is read as it always was, and asked about as two values", (text, asRead) => {
  const open = reading("Requirements", text);
  expect([open.problems, ...firstAsRead(open)]).toEqual([[], ["boundMayBeValues"], asRead]);
  for (const language of ["en", "ja"]) expect(told(open.first("boundMayBeValues"), language)).toContain(text);
  expect(firstAsRead(open.answer("boundMayBeValues"))).toEqual([[], expect.stringContaining("Year: only")]);
  expect(firstAsRead(open.answer("boundMayBeValues", 1))).toEqual([[], asRead]);
});

test("two values in a column of minimums can be said to be those values", () => {
  expect(reading("Min Year", "2/3").answer("boundMayBeValues").result).toEqual(
    reading("Requirements", "Year = 2 or 3").result,
  );
});

test.each([
  ["Min GPA", "3.5/5.0", "GPA ≥ 3.5", "GPA ≥ 2.8"],
  ["Min GPA", "3.5 out of 5 or higher", "GPA ≥ 3.5", "GPA ≥ 2.8"],
  ["Min GPA", "2.8/3.2", "GPA ≥ 2.8", "GPA ≥ 3.5"],
  ["Min GPA", "70%", "GPA ≥ 0.7", "GPA ≥ 2.8"],
  // A cell that is formatted as a percentage.
  ["Min GPA", 0.7, "GPA ≥ 0.7", "GPA ≥ 2.8"],
  ["Requirements", "Year 2; GPA >= 70%", "Year ≥ 2; GPA ≥ 0.7", "Year ≥ 2; GPA ≥ 2.8"],
])("under %j, %j is on another scale than GPAs out of 4", (header, cell, asRead, converted) => {
  const open = reading(header, cell);
  expect([open.problems, ...firstAsRead(open)]).toEqual([[], ["boundOnOtherScale"], asRead]);
  for (const language of ["en", "ja"]) expect(told(open.first("boundOnOtherScale"), language)).toContain(`${cell}`);
  expect(firstAsRead(open.answer("boundOnOtherScale"))).toEqual([[], converted]);
  expect(firstAsRead(open.answer("boundOnOtherScale", 1))).toEqual([[], asRead]);
});

test("only the texts on another scale are listed", () => {
  const { unread } = reading("Min GPA", "3.0/4.0", "3.5/5.0", "70%", 3).first("boundOnOtherScale");
  expect(unread.texts.map(({ text }) => text)).toEqual(["3.5/5.0", "70%"]);
});

test("the roster's own maximum counts before a usual one", () => {
  const outOf = (cell) => {
    const sheets = withCriteria({ "Min GPA": [cell] });
    return asked(useMySheet({ ...sheets, Applicants: edited(sheets.Applicants, { C2: "3.91/4.3" }) }));
  };
  expect([outOf("3.0/4.3"), outOf("3.0/4.0")]).toEqual([[], ["boundOnOtherScale"]]);
});

test("a percentage is on the scale of a column of percentages", () => {
  const sheets = withCriteria({ "Min GPA": ["70%"] });
  const Applicants = sheets.Applicants.map((row, index) => (index === 0 ? row : row.with(2, `${60 + index * 3}%`)));
  expect(firstAsRead(useMySheet({ ...sheets, Applicants }))).toEqual([[], "GPA ≥ 0.7"]);
});
