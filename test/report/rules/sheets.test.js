import { prioritize } from "../../../src/engine/groups/prioritize.ts";
import { Season } from "../../../src/engine/offers/season.ts";
import { settleStep } from "../../../src/engine/offers/step.ts";
import { explanations } from "../../../src/index.ts";
import { Findings } from "../../../src/intake/findings.ts";
import { wordsFor } from "../../../src/messages/index.ts";
import { assignmentSheet } from "../../../src/report/assignment.ts";
import { lotterySheets } from "../../../src/report/lottery.ts";
import { seasonSheets, seasonTally } from "../../../src/report/offers.ts";
import { reportSheet } from "../../../src/report/papers/committee-report.ts";
import { publicSheet } from "../../../src/report/papers/public-list.ts";
import { probabilitiesSheet } from "../../../src/report/probabilities.ts";
import { roundResultOf } from "../../../src/report/round-result.ts";
import { summarySheet } from "../../../src/report/summary.ts";
import { firstOffersOf } from "../../../src/round/season/known/frozen-round.ts";
import { columnOf, objectsOf, TIME } from "../../support/rounds.js";

const words = wordsFor("en");

/** An id gives the category and the rank. */
const member = (id, more) => ({ id, category: { L: "Law", A: "Arts" }[id[0]], rank: Number(id.slice(1)), ...more });
const members = (ids) => ids.split(" ").map((id) => member(id));

function solved(given, more) {
  const problem = { protocol: "uniform", capacities: [], seed: "spring", ...given };
  return { ...roundResultOf(problem, prioritize(problem)), ...more };
}

function sourceOf(round, events) {
  const facts = { order: [], history: [], withdrawn: [], inputs: "", result: "" };
  const source = { round, facts, events: events ?? [], time: TIME, nameOf: () => "", emailOf: () => "" };
  if (!events) return source;
  const season = new Season(firstOffersOf({}, round, new Findings()));
  for (const event of events) season.apply(event, 2);
  settleStep(season, 2);
  return { ...source, season };
}

/** The lines beneath a heading of the report, as item and number, or with a budget as item and amount. */
function section(source, heading) {
  const { rows, columns, headingRows } = reportSheet(source, words);
  const column = columns.findIndex(({ key }) => key === (source.round.problem.budget ? "amount" : "number"));
  const index = headingRows.findIndex((row) => rows[row][0] === heading);
  return rows.slice(headingRows[index] + 1, headingRows[index + 1]).map((row) => [row[0], row[column]]);
}

const detailOf = (source, item) =>
  reportSheet(source, words)
    .rows.find((row) => row[0] === item)
    .at(-1);

describe("a round with a budget", () => {
  const applicants = [
    member("L1", { cost: 400 }),
    member("L2", { cost: 500 }),
    member("L3", { cost: 10, isBelowThreshold: true }),
    member("A1", { cost: 300 }),
    member("A2", { cost: 50 }),
  ];
  const GRANTS = { applicants, budget: 1000, weights: { Law: "11/10" } };
  const round = solved(GRANTS);

  test("Assignment has each cost, and the rule that left someone out", () => {
    const rows = objectsOf(assignmentSheet(round, false, words));
    expect(rows.map((row) => [row.ID, row.Cost, row["Rule applied"]])).toEqual([
      ["L1", 400, ""],
      ["A1", 300, ""],
      ["L2", 500, "Beyond the budget"],
      ["A2", 50, "Beyond the budget"],
      ["L3", 10, "Below the threshold"],
    ]);
  });

  test("Summary has the money, by category too", () => {
    const sheet = summarySheet(round, words);
    expect(sheet.status).toBe("Before offers: 700 of 1,000 goes to 2 awards. Left: 300. Next: L2, who needs 500.");
    expect(objectsOf(sheet)[1]).toMatchObject({ "Below the threshold": 1, "Money asked for": 910, "Money used": 400 });
  });

  test("before the draw, Summary has a mean and Outcomes each total", () => {
    const undrawn = solved({ applicants, budget: 1200, seed: undefined });
    const summary = objectsOf(summarySheet(undrawn, words));
    expect(summary.map((row) => [row["Money expected"], row["Money used"]])).toEqual([
      [325, undefined],
      [650, undefined],
    ]);
    expect(objectsOf(lotterySheets(undrawn, words)[1]).map((row) => row["Money used"])).toEqual([750, 1200]);
  });

  test("the report lists the awards and the money in place of a chart, as they stand now", () => {
    const events = [
      { kind: "declined", id: "A1", programme: "1" },
      { kind: "budget", programme: "1", amount: 920 },
    ];
    const [before, after] = [sourceOf(round), sourceOf(round, events)];
    expect(reportSheet(before, words).chart).toBeUndefined();
    expect(section(before, "Awards")).toEqual([
      ["L1", 400],
      ["A1", 300],
    ]);
    expect(section(after, "Awards")).toEqual([
      ["L1", 400],
      ["L2", 500],
    ]);
    expect(section(after, "Money")).toEqual([
      ["Budget", 920],
      ["Used", 900],
      ["Left", 20],
      ["Needed for the next award", 50],
    ]);
    expect(section(after, "Funded, by category")).toEqual([
      ["Law", 900],
      ["Arts", 0],
    ]);
    expect(detailOf(after, "Budget changed after offers")).toBe("1,000 → 920.");
    expect(seasonSheets(after, words)[0].status).toBe("900 of 920 goes to 2 awards. Left: 20. Next: A2, who needs 50.");
    expect(seasonTally(after)).toMatchObject({ waiting: 2, money: { left: 20 } });
  });

  test("the report sums up the awards that one page has no room for", () => {
    const many = Array.from({ length: 60 }, (_, index) => member(`L${index + 1}`, { cost: 10 }));
    const awards = section(sourceOf(solved({ applicants: many, budget: 500 })), "Awards");
    expect([awards.length, awards.at(-1)]).toEqual([35, ["16 more awards", 160]]);
  });

  test("the public list tells no cost, nor who is below the threshold", () => {
    const sheet = publicSheet(sourceOf(round, []), words);
    const { L2, L3 } = columnOf(objectsOf(sheet), "Result");
    expect([L2, L3, sheet.columns.map(({ key }) => key)]).toEqual([
      "Not funded",
      "Not funded",
      ["id", "result", "group", "seed", "ticket"],
    ]);
  });

  test("the library explains it", () => {
    expect(explanations({ ...GRANTS, protocol: "uniform" })("A2")).toMatch(
      /not been chosen.*enough for the first 2 applications/s,
    );
  });
});

describe("a round with tiers", () => {
  const applicants = [member("L1", { tier: 2 }), member("L2"), member("L3"), member("A1", { tier: 2 })];
  const tierNames = new Map([
    [1, "Urgent"],
    [2, "Routine"],
  ]);
  const round = solved({ applicants, protocol: "proportional", capacities: [2] }, { tierNames });

  test("Assignment keeps the category's own rank, beside the numbers that give the position", () => {
    const columns = ["ID", "Tier", "Rank", "Rank in tier", "Counted out of", "Position"];
    expect(objectsOf(assignmentSheet(round, false, words)).map((row) => columns.map((name) => row[name]))).toEqual([
      ["L2", "Urgent", 2, 1, 2, 0.5],
      ["L3", "Urgent", 3, 2, 2, 1],
      ["A1", "Routine", 1, 1, 1, 1],
      ["L1", "Routine", 1, 1, 1, 1],
    ]);
  });

  test("Probabilities and Lottery name the tier", () => {
    const tied = solved({ ...round.problem, capacities: [3] }, { tierNames });
    expect(columnOf(objectsOf(probabilitiesSheet(tied, words)), "Tier").L1).toBe("Routine");
    expect(objectsOf(lotterySheets(tied, words)[0])[0]["Tied on"]).toBe("Position 1, tier Routine");
  });

  test("the report says whom a tier overtook, and only where that changed a group", () => {
    expect(detailOf(sourceOf(round), "Overtaken through a tier")).toMatch(/category\. L1\.$/);
    expect(section(sourceOf(solved({ ...round.problem, capacities: [4] })), "What the rules changed")).toEqual([
      ["Nothing", ""],
    ]);
  });
});

describe("a round with bounds", () => {
  const applicants = members("L1 L2 L3 L4 A1 A2 A3");

  test("the report says where a minimum overrode equal treatment", () => {
    const source = sourceOf(solved({ applicants, capacities: [3], minimums: { Arts: 2 } }));
    expect(section(source, "What the rules changed")).toEqual([["Moved ahead by a minimum", 1]]);
    expect(detailOf(source, "Moved ahead by a minimum")).toMatch(/ A2\.$/);
  });

  test("the report says whom a maximum passed over, and how many seats it left empty", () => {
    const changed = (seats) =>
      section(sourceOf(solved({ applicants, capacities: [seats], maximums: { Law: 1 } })), "What the rules changed");
    expect(changed(3)).toEqual([["Passed over by a maximum", 1]]);
    expect(changed(6)).toEqual([
      ["Passed over by a maximum", 3],
      ["Seats left empty", 2],
    ]);
  });

  test("the reserve list numbers only those whom a new seat could reach", () => {
    const round = solved({ applicants, capacities: [3], maximums: { Law: 2 }, minimums: { Law: 2 } });
    const rows = objectsOf(seasonSheets(sourceOf(round, []), words)[0]);
    expect(columnOf(rows, "Reserve number")).toMatchObject({ A2: 1, A3: 2, L3: "", L4: "" });
    expect(columnOf(rows, "Rule applied")).toMatchObject({ A2: "", L3: "Held back by the maximum" });
  });

  test("a committee's decision beyond a maximum is an exception", () => {
    const round = solved({ applicants, capacities: [3], maximums: { Law: 1 } });
    const source = sourceOf(round, [{ kind: "decision", id: "L4", programme: "1", reason: "Appeal" }]);
    expect(detailOf(source, "Categories above their maximum")).toBe("Law holds 2, not 1.");
  });
});
