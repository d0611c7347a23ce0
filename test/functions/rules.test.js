import * as fc from "fast-check";
import Fraction from "fraction.js";
import * as engine from "../../src/engine/groups/prioritize.ts";
import { ProblemError } from "../../src/engine/problem.ts";
import { excelLanguage } from "../../src/excel/language.ts";
import * as formulas from "../../src/functions/functions.ts";
import { bootOffice } from "../support/office.js";
import { everyOrder, ruledProblems, valueIn } from "../support/rules.js";

jest.mock("../../src/engine/groups/prioritize.ts", () => {
  const actual = jest.requireActual("../../src/engine/groups/prioritize.ts");
  return { ...actual, prioritize: jest.fn(actual.prioritize) };
});

beforeAll(bootOffice);
afterEach(() => jest.restoreAllMocks());

const column = (...values) => values.map((value) => [value]);
const RUNS = { seed: 25, numRuns: 150 };
const HEADERS = [
  ["Category", "Weight", "Minimum", "Maximum", "Size"],
  ["学部", "重み", "下限", "上限", "規模"],
];

/** Formulas take no threshold. */
const problems = ruledProblems.map((problem) => ({
  ...problem,
  applicants: problem.applicants.map((one) => ({ ...one, isBelowThreshold: false })),
}));

function argumentsOf({ applicants, capacities, weights, minimums, maximums, sizes }, headers) {
  const [ids, categories, ranks, tiers] = ["id", "category", "rank", "tier"].map((key) =>
    applicants.map((one) => [one[key]]),
  );
  const rows = [...new Set(categories.flat())].map((name) => [
    name,
    ...[weights, minimums, maximums, sizes].map((values) => valueIn(values, name) ?? ""),
  ]);
  return {
    ids,
    categories,
    ranks,
    tiers: tiers[0][0] ? tiers : null,
    seats: column(...capacities),
    table: [headers, ...rows],
  };
}

async function messageOf(call) {
  try {
    return await call();
  } catch ({ code, message }) {
    return `${code} ${message}`;
  }
}

test("groups, chances and positions are the engine's under every protocol, tier and bound", async () => {
  const agrees = (problem, headers) => {
    const { ids, categories, ranks, tiers, seats, table } = argumentsOf(problem, headers);
    const { protocol, seed, applicants } = problem;
    const result = engine.prioritize(problem);
    const groups = applicants.map(({ id }) => [result.group(id)]);
    const rest = [ids, table, null, tiers];
    expect(formulas.priorityGroup(categories, ranks, seats, protocol, seed, ...rest)).toEqual(groups);
    expect(
      ids.map(([id]) => [formulas.priorityGroupOf(id, categories, ranks, seats, protocol, seed, ...rest)]),
    ).toEqual(groups);
    const near = (fraction) => expect.closeTo(fraction.valueOf(), 12);
    expect(formulas.priorityProbability(categories, ranks, seats, protocol, ...rest)).toEqual(
      ids.map(([id]) => [...seats, "missed"].map((_, group) => near(result.probability(id, group + 1)))),
    );
    expect(formulas.priorityPosition(categories, ranks, protocol, ...rest)).toEqual(
      ids.map(([id]) => [near(result.approximatePosition(id))]),
    );
  };
  await fc.assert(fc.property(problems, fc.constantFrom(...HEADERS), agrees), RUNS);
});

test("PRIORITY_SEATS is the most that every outcome of the lottery can pay for", async () => {
  const seen = new Set();
  const agrees = async (problem, budget) => {
    const applicants = problem.applicants.map((one) => ({ ...one, cost: one.cost === "1/3" ? 0.3 : one.cost }));
    const { ids, categories, ranks, tiers, table } = argumentsOf(problem, HEADERS[0]);
    const costs = applicants.map(({ cost }) => [cost || "0"]);
    const orders = everyOrder({ ...problem, applicants });
    const fits = (first) => first.reduce((sum, { cost }) => sum.add(cost), new Fraction(0)).lte(budget);
    const paidFor = (order) => order.filter((_, place) => fits(order.slice(0, place + 1))).length;
    const seats = Math.min(...orders.map(paidFor));
    const isRefused = seats < orders[0].filter(({ isGuaranteed }) => isGuaranteed).length;
    seen.add(isRefused);
    expect(
      await messageOf(() =>
        formulas.prioritySeats(categories, ranks, costs, [[budget]], problem.protocol, ids, table, null, tiers),
      ),
    ).toEqual(isRefused ? expect.stringMatching(/^#VALUE! weights, row \d: The budget cannot be sure/) : seats);
  };
  await fc.assert(fc.asyncProperty(problems, fc.constantFrom(0.3, 1.2, 3, 20), agrees), RUNS);
  expect(seen.size).toBe(2);
});

const categories = column("Law", "Law", "Arts");
const ranks = column(1, 2, 1);
const ids = column("L1", "L2", "A1");
const byWeights = (weights, statistic) =>
  formulas.priorityGroup(categories, ranks, [[1]], null, null, ids, weights, statistic);
const byTiers = (...tiers) =>
  formulas.priorityGroup(categories, ranks, [[1]], null, null, null, null, null, column(...tiers));
const byCosts = (costs, budget = 10) => formulas.prioritySeats(categories, ranks, column(...costs), [[budget]]);
const rowsOf = (...rows) =>
  rows.map((row) => row.split("|").map((cell) => (/^-?\d+$/.test(cell) ? Number(cell) : cell.replace("'", ""))));

test("tiers and costs may have a header and blank rows, as the ranks do", () => {
  const [names, scores] = [column("Panel", "Law", 0, "Law", "Arts"), column("Score", 90, 0, 80, 70)];
  const rest = [null, null, null, column("Tier", 2, 0, "0", 1)];
  const seats = formulas.prioritySeats(
    names,
    scores,
    column("Cost", 1, 0, "€1,500", 500),
    [["Budget", "€2,000"]],
    null,
    ...rest,
  );
  expect(formulas.priorityGroup(names, scores, [[seats]], null, null, ...rest).flat()).toEqual(["Group", 2, "", 1, 1]);
});

test.each([
  ["Faculty|Boost", "Arts|4"],
  ["Faculty|Enrolment", "Arts|4"],
  ["Category|Weight|Notes", "Arts|4|2027"],
  ["Category|Weight|Reason", "Arts|4|new", "0|0|0"],
  ["Category|Law|Arts", "Weight|1|4"],
])("weights are read as ever: %s", (...rows) => {
  expect(formulas.priorityPosition(categories, ranks, null, null, rowsOf(...rows)).flat()).toEqual([0.5, 1, 0.25]);
});

test.each([
  ["Max|4", "Law|1"],
  ["Law|Max", "1|4"],
])("a category may be called as a bound is: %s", (...rows) => {
  expect(formulas.priorityPosition(column("Law", "Max"), column(1, 1), null, null, rowsOf(...rows)).flat()).toEqual([
    1, 0.25,
  ]);
});

test.each([
  ["Category|Minimum", "Arts|1"],
  ["Committee|Min|Max", "Arts|1|1"],
  ["Category|Weight|Minimum", "Arts|1|1", "Law|1|0", "0|0|0"],
  ["Quotas||", "Maximum|Category|Notes", "'0|Law|closed"],
])("bounds need no weights, and stand in any order: %s", (...rows) => {
  expect(byWeights(rowsOf(...rows)).flat()).toEqual([2, 2, 1]);
});

const ROSTER = rowsOf("ID|Faculty|GPA|Tier", "L1|Law|4|2", "L2|Law|3|1", "A1|Arts|2|2");
const byTable = (roster, tiers, weights) =>
  formulas.priorityTable(roster, column(1, 1), "midpoint", "spring", weights, null, tiers);

test.each(["Tier", "Priority", "Category", "Zork"])(
  "PRIORITY_TABLE takes tiers headed %s for nothing else",
  async (header) => {
    const roster = ROSTER.with(0, ["ID", "Faculty", "GPA", header]);
    const rows = await byTable(roster, header.toLowerCase(), rowsOf("Category|Weight|Size", "Law||9"));
    expect(rows.slice(1).map(([id, category, , group]) => [id, category, group])).toEqual(
      rowsOf("L1|Law|2", "L2|Law|1", "A1|Arts|3"),
    );
  },
);

test("PRIORITY_TABLE reads no tiers or costs unless it is told to", async () => {
  const roster = ROSTER.map((row, index) => [...row, index === 0 ? "Cost" : 100 * index]);
  expect(await byTable(roster)).toEqual(await byTable(roster.map((row) => row.slice(0, 3))));
});

const REFUSALS = [
  [/tiers, row 2: .*blank/, () => byTiers(1, "", 1)],
  [/tiers, row 2: .*blank/, () => byTiers(1, null, 1)],
  [/tiers, row 2: Is this 0 a blank/, () => byTiers(1, 0, 1)],
  [/tiers, row 3: .*whole number.*not 1.5/, () => byTiers(1, 1, 1.5)],
  [/tiers, row 3: .*whole number.*not -1/, () => byTiers(1, 1, -1)],
  [/tiers, row 1: "Urgent"/, () => byTiers("Urgent", "Routine", "Routine")],
  [/tiers: It has 2 rows/, () => byTiers(1, 1)],
  [/costs, row 2: .*blank/, () => byCosts([1, "", 1])],
  [/costs, row 2: Is this 0 a blank/, () => byCosts([1, 0, 1])],
  [/costs, row 3: "-5" is not an amount/, () => byCosts([1, 1, -5])],
  [/costs, row 2: .*another currency/, () => byCosts(["€1", "£1", 1])],
  [/costs: It has 2 rows/, () => byCosts([1, 1])],
  [/budget, row 1: "-1" is not an amount/, () => byCosts([1, 1, 1], -1)],
  [/budget, row 1: A budget is one amount/, () => byCosts([1, 1, 1], "")],
  [/budget: Is this 0 a blank/, () => byCosts([1, 1, 1], 0)],
  [/categories, row 2: /, () => formulas.prioritySeats(column("Law", ""), column(1, ""), column(5, 5), [[9]])],
  [/weights, row 2: The minimums need 2 seats/, () => byWeights(rowsOf("Category|Minimum", "Law|2"))],
  [/weights, row 2: .*above its maximum/, () => byWeights(rowsOf("Category|Minimum|Maximum", "Law|2|1"))],
  [/weights, row 2: The size of "Law" is 1/, () => byWeights(rowsOf("Category|Weight|Size", "Law|1|1"))],
  [/weights, row 2: Is the 0 under "Maximum"/, () => byWeights(rowsOf("Category|Weight|Maximum", "Law|1|0"))],
  [/weights, row 2: Is the 0 under "Weight"/, () => byWeights(rowsOf("Category|Weight|Maximum", "Law|0|1"))],
  [/weights, row 1: The column "Minimun"/, () => byWeights(rowsOf("Category|Weight|Minimun", "Law|1|1"))],
  [/weights, row 1: The column "Quota"/, () => byWeights(rowsOf("Category|Minimum|Quota", "Law|1|two"))],
  [/weights, row 1: The column "Min"/, () => byWeights(rowsOf("Category|Minimum|Min", "Law|1|1"))],
  [/weights, row 1: The column "\[C\]"/, () => byWeights(rowsOf("Category|Maximum|", "Law|1|1"))],
  [/weights, row 2: Nobody is in/, () => byWeights(rowsOf("Category|Minimum", "Lore|1"))],
  [/weights, row 1: .*do not overlap/, () => byWeights(rowsOf("Category|Minimum", "Law|1"), [["min"]])],
  [/tiers: .*"Urgency" names no/, () => byTable(ROSTER, "Urgency")],
  [/roster, row 3: "Tier" is blank/, () => byTable(ROSTER.with(2, ["L2", "Law", 3, ""]), "Tier")],
  [/roster, row 3: Is this 0 a blank/, () => byTable(ROSTER.with(2, ["L2", "Law", 3, 0]), "Tier")],
  [/roster, row 1: Tiers can be read only/, () => byTable(rowsOf("Law|Arts", "L1|A1", "L2|A2"), "Tier")],
  [
    /categories: These arguments cannot be used together/,
    () => {
      engine.prioritize.mockImplementationOnce(() => {
        throw new ProblemError("The engine refuses.");
      });
      return byTiers(1, 1, 1);
    },
  ],
];

test.each(REFUSALS)("bad input is refused in either language: %s", async (expected, call) => {
  expect(await messageOf(call)).toMatch(new RegExp(`^#VALUE! ${expected.source}`));
  jest.spyOn(excelLanguage, "current").mockReturnValue("ja");
  const inJapanese = await messageOf(call);
  expect(inJapanese).toMatch(/^#VALUE! \w+( の\d行目)?: .*[ぁ-ヶ]/);
  expect(inJapanese).not.toMatch(/[a-z]+ [a-z]+/);
});

test("a column of numbers beside plain weights is ignored, as saved formulas expect", () => {
  expect(byWeights(rowsOf("Category|Weight|Last year", "Law|2|7"))).toEqual(
    byWeights(rowsOf("Category|Weight", "Law|2")),
  );
});
