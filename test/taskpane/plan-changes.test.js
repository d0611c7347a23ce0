import { decide } from "../../src/intake/decide.ts";
import { standsIn, withoutChange } from "../../src/taskpane/setup/plan-changes.ts";
import { PLACING } from "../support/offices.js";
import { requestFor } from "../support/rounds.js";

const { plan } = requestFor(PLACING);
const DECISIONS = [
  { kind: "meaning", header: "Notes", text: "gone", withdrawn: true },
  { kind: "meaning", header: "Notes", text: "here", withdrawn: false },
  { kind: "order", header: "GPA", best: "lowest" },
  { kind: "criterion", header: "Year", use: "minimum", of: ["Year"] },
  { kind: "column", slot: "places", header: "Spring" },
  { kind: "addRoster", area: { sheet: "Late", top: 0, left: 0, rows: 3, columns: 3 } },
  { kind: "statistic", statistic: "min" },
];
const after = (decisions) => decisions.reduce(decide, plan);

test.each(DECISIONS.map((decision, index) => [decision.kind, index]))(
  "undoing %s (answer %i) leaves the plan as if only the others had been given",
  (_, index) => {
    const change = { before: after(DECISIONS.slice(0, index)), after: after(DECISIONS.slice(0, index + 1)) };
    const undone = withoutChange(after(DECISIONS), change);
    expect(undone).toEqual(after(DECISIONS.toSpliced(index, 1)));
    expect([standsIn(after(DECISIONS), change), standsIn(undone, change)]).toEqual([true, false]);
  },
);

test("an answer that a later one overrules no longer stands", () => {
  const change = { before: plan, after: decide(plan, { kind: "statistic", statistic: "min" }) };
  expect(standsIn(decide(change.after, { kind: "statistic", statistic: "max" }), change)).toBe(false);
});
