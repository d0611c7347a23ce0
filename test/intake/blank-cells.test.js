import { basics, BASICS, PEOPLE, PLACING, rosterWith, sheetOf, useMySheet } from "../support/offices.js";
import { edited } from "../support/rounds.js";

const Applicants = rosterWith(["Extra"], ({ index }) => [1 + (index % 2)]);
const leavingOut = (header) => [{ kind: "leaveOut", header, text: "" }];

test.each([
  ["score", "C2", "GPA", {}],
  ["category", "B2", "Faculty", {}],
  ["tier", "D2", "Extra", { tier: "Extra" }],
  ["tie-breaker", "D2", "Extra", { tieBreaker: { header: "Extra", best: "lowest" } }],
])("a blank %s comes with a way to leave the row out", (_, cell, header, setup) => {
  const open = useMySheet({ Applicants: edited(Applicants, { [cell]: "" }) }, [], setup);
  const [code] = open.problems[0].split(" ");
  expect(open.first(code).answers).toEqual(leavingOut(header));
  expect(Object.keys(open.answer(code).result).sort()).toEqual(PEOPLE.slice(1).map(({ id }) => id));
});

test("so does a blank cost", () => {
  const sheets = { Applicants: edited(Applicants, { D2: "" }) };
  expect(useMySheet(sheets, [], { cost: "Extra" }).first("missingValue").answers).toEqual(leavingOut("Extra"));
});

test("so does a blank score inside a group", () => {
  const sheets = { ...PLACING, Applicants: PLACING.Applicants.map((row, i) => [...row, ["Essay", ""][i] ?? i]) };
  const { placement } = useMySheet(sheets).plan.setup;
  const setup = { placement: { ...placement, scores: [{ header: "Essay", weight: "1" }] } };
  expect(useMySheet(sheets, [], setup).first("missingValue").answers).toEqual(leavingOut("Essay"));
});

test("a blank capacity has no row to leave out", () => {
  const sheets = {
    Applicants: sheetOf(BASICS, basics),
    Seats: [
      ["Group", "Capacity"],
      [1, ""],
      [2, 4],
    ],
  };
  expect(useMySheet(sheets).first("missingValue").answers).toBeUndefined();
});
