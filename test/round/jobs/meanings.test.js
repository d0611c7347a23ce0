import { liveSheet } from "../../../src/round/jobs/live-sheet.ts";
import { edited, requestFor, ROSTER, run, SEATS } from "../../support/rounds.js";
import { allTold } from "../../support/told.js";

const UNUSED = { column: "Choice 1", text: "Univ. of Oz", means: "Oz" };

test.each([
  [{ Roster: edited(ROSTER, { B10: "Med" }) }, { column: "Faculty", text: "Med", means: "Medicine" }],
  [{ Roster: edited(ROSTER, { C2: "top" }) }, { text: "top", means: "1" }],
  [
    { Roster: ROSTER, Seats: edited(SEATS, { B2: "three" }) },
    { column: "Capacity", text: "three", means: "3" },
  ],
])("the live sheet refuses by name a meaning that its formulas would need: %#", (sheets, meaning) => {
  const { problems, sheet } = liveSheet(requestFor(sheets, { setup: { readAs: [UNUSED, meaning] } }));
  expect([allTold(problems), sheet]).toEqual([[expect.stringContaining(`you gave to "${meaning.text}"`)], undefined]);
});

test("the live sheet takes a meaning that does not bear on groups", () => {
  const { problems, sheet } = liveSheet(requestFor({ Roster: ROSTER }, { setup: { readAs: [UNUSED] } }));
  expect([problems, sheet]).toEqual([[], expect.any(Object)]);
});

test("a new meaning makes the sheets stale, though no fingerprint changes", () => {
  const [without, meant] = [[], [UNUSED]].map((readAs) => run({ Roster: ROSTER }, { setup: { readAs } }));
  expect(meant.last.inputs).toBe(without.last.inputs);
  expect(meant.last.source).not.toBe(without.last.source);
  expect(without.table("record").map(({ Item }) => Item)).not.toContain("Meaning 1");
});
