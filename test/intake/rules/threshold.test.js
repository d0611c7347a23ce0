import { gradeOrder } from "../../../src/intake/meanings/decide-meanings.ts";
import { thresholdIn } from "../../../src/intake/rules/threshold.ts";
import { previewRound } from "../../../src/round/jobs/preview.ts";
import { columnOf, requestFor, run } from "../../support/rounds.js";

const Roster = [
  ["ID", "Faculty", "Grade"],
  ["a", "Law", "A"],
  ["b", "Law", "B+"],
  ["c", "Law", "C"],
];
const sheets = { Roster, Seats: [["Capacity"], [3]] };
const order = [{ header: "Grade", best: "highest" }];

function setupWith(threshold, grades = ["A", "B+", "C"]) {
  return { layout: "rows", order, threshold, readAs: gradeOrder(order[0], grades).meanings, explanations: true };
}
const seated = ({ groups }) => Object.keys(groups).filter((id) => groups[id] === 1);

test("a threshold may be typed as a grade that has its order", () => {
  expect([" b+ ", "2", "D", ""].map((typed) => thresholdIn(typed, setupWith()))).toEqual([
    "b+",
    2,
    undefined,
    undefined,
  ]);
});

test("a grade is the same threshold as its number, and follows a new order", () => {
  const byGrade = run(sheets, { setup: setupWith("B+") });
  expect([seated(byGrade), byGrade.last.inputs]).toEqual([
    ["a", "b"],
    run(sheets, { setup: setupWith(2) }).last.inputs,
  ]);
  expect(seated(run(sheets, { setup: setupWith("B+", ["B+", "A", "C"]) }))).toEqual(["b"]);
});

test.each(["b+", 2])("a threshold of %j is told as the roster's grade", (threshold) => {
  const setup = setupWith(threshold);
  expect(columnOf(run(sheets, { setup }).table("assignment"), "Explanation").c).toContain("at least B+.");
  expect(previewRound(requestFor(sheets, { setup })).readBack.further.threshold.value).toBe("B+");
});

test("a grade that has lost its order is a problem", () => {
  expect(run(sheets, { setup: setupWith("D") }).problems).toEqual(["thresholdUnread C1"]);
});
