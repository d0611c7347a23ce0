import * as fc from "fast-check";
import Fraction from "fraction.js";
import { SeasonAudit } from "../../src/engine/audit/offers/season.ts";
import { Season } from "../../src/engine/offers/season.ts";
import { settleStep } from "../../src/engine/offers/step.ts";
import { audit, BoundError, compareProtocols, prioritize, seatsWithin } from "../../src/index.ts";
import { Findings } from "../../src/intake/findings.ts";
import { roundResultOf } from "../../src/report/round-result.ts";
import { firstOffersOf } from "../../src/round/season/known/frozen-round.ts";
import { everyOrder, ruledProblems, valueIn } from "../support/rules.js";

const PROBLEMS = [];
beforeAll(async () => PROBLEMS.push(...(await fc.sample(ruledProblems, { seed: 2024, numRuns: 250 }))));

const BUDGETS = [0, 0.3, 1.3, "8/3", 4];
const total = (people) => people.reduce((sum, { cost }) => sum.add(cost), new Fraction(0));
const priced = (problem, index) => ({ ...problem, minimums: undefined, budget: BUDGETS[index % BUDGETS.length] });
const rulesOf = (faults) => [...new Set(faults.map(({ rule }) => rule))];

function groupAt(seat, capacities) {
  const ends = capacities.map((_, index) => capacities.slice(0, index + 1).reduce((sum, seats) => sum + seats));
  return seat < 0 ? capacities.length + 1 : ends.filter((end) => end <= seat).length + 1;
}

test("chances under tiers, bounds, sizes and a threshold are those of an enumeration", () => {
  for (const problem of PROBLEMS) {
    const orders = everyOrder(problem);
    const result = prioritize(problem);
    for (const { id } of problem.applicants) {
      const groups = orders.map((order) =>
        groupAt(
          order.findIndex((one) => one.id === id),
          problem.capacities,
        ),
      );
      const shares = [...new Set(groups)]
        .sort()
        .map((group) => [
          group,
          new Fraction(groups.filter((one) => one === group).length, groups.length).toFraction(),
        ]);
      expect(result.chances(id).map(({ group, probability }) => [group, probability.toFraction()])).toEqual(shares);
    }
    expect(audit(problem, result.group, result.chances)).toEqual([]);
  }
});

test("a budget pays for the most seats that fit in every outcome, and the audit accepts no other number", () => {
  for (const problem of PROBLEMS.map(priced)) {
    const fitting = (order) => order.filter((_, seat) => total(order.slice(0, seat + 1)).lte(problem.budget)).length;
    const seats = Math.min(...everyOrder(problem).map(fitting));
    expect([seatsWithin(problem, problem.budget), prioritize(problem).capacities]).toEqual([seats, [seats]]);

    const faultsWith = (count) =>
      rulesOf(audit(problem, prioritize({ ...problem, budget: undefined, capacities: [count] }).group));
    expect(faultsWith(seats)).toEqual([]);
    if (seats > 0) expect(faultsWith(seats - 1)).toEqual(["under-budget"]);
    if (seats < everyOrder(problem)[0].length) expect(faultsWith(seats + 1)).toEqual(["over-budget"]);
  }
});

test.each(["tier", "isBelowThreshold", "minimums", "maximums", "sizes"])(
  "the audit finds a solver that overlooks %s",
  (rule) => {
    const overlooked = (problem) => ({
      ...problem,
      [rule]: undefined,
      applicants: problem.applicants.map((one) => ({ ...one, [rule]: undefined })),
    });
    const wrong = PROBLEMS.flatMap((problem) => {
      const [right, given] = [problem, overlooked(problem)].map(prioritize);
      return given.ids.some((id) => right.probability(id, given.group(id)).equals(0))
        ? audit(problem, given.group).length
        : [];
    });
    expect([wrong.length > 5, wrong.includes(0)]).toEqual([true, false]);
  },
);

const law = (...costs) => costs.map((cost, index) => ({ id: `L${index}`, category: "Law", rank: index + 1, cost }));
const SIMPLE = { applicants: law(0.1, 0.2, 5, 0), capacities: [2], protocol: "uniform" };

test("costs are added exactly, nobody is skipped, and an own tie-breaker leaves one outcome", () => {
  expect([0.3, 0.29, 5.29, "5.3"].map((budget) => seatsWithin(SIMPLE, budget))).toEqual([2, 1, 2, 4]);
  const tied = law(1, 9).map((one) => ({ ...one, rank: 1 }));
  const byOwn = tied.map((one, tieBreaker) => ({ ...one, tieBreaker }));
  expect([tied, byOwn].map((applicants) => seatsWithin({ ...SIMPLE, applicants }, 5))).toEqual([0, 1]);
});

test.each([
  [{ minimums: { Law: 2 }, maximums: { Law: 1 } }, "above-maximum"],
  [{ minimums: new Map([["Law", 3]]) }, "beyond-seats"],
  [{ minimums: { Law: 3 }, budget: 1 }, "beyond-seats"],
  [{ sizes: { Law: 3 } }, "size-too-small"],
])("%o cannot hold", (settings, fault) => {
  expect(() => prioritize({ ...SIMPLE, ...settings })).toThrow(
    expect.objectContaining({ constructor: BoundError, fault }),
  );
});

test.each([
  [{ maximums: { Arts: 1 } }, "nobody in that category"],
  [{ maximums: { Law: 1.5 } }, "whole number"],
  [{ maximums: { Law: 1 }, statistic: "average" }, "do not overlap"],
  [{ maximums: { Law: 1 }, protocol: "speeds" }, "takes no tiers"],
  [{ applicants: law(1, -1), budget: 1 }, 'The cost of "L1"'],
  [{ applicants: law(1, undefined), budget: 1 }, 'The cost of "L1"'],
  [{ budget: "much" }, "The budget"],
  [{ applicants: law(1).map((one) => ({ ...one, tier: 0.5 })) }, 'The tier of "L0"'],
])("%o is refused", (settings, message) => {
  expect(() => prioritize({ ...SIMPLE, ...settings })).toThrow(message);
});

test("under overlap a tier goes first, and only someone below the threshold everywhere is barred", () => {
  const member = (id, category, rank, more) => ({ id, category, rank, ...more });
  const below = { isBelowThreshold: true };
  const applicants = [
    member("a", "Law", 1, { tier: 2 }),
    member("b", "Law", 3, below),
    member("b", "Arts", 1),
    member("c", "Arts", 3, below),
  ];
  const problem = { applicants, capacities: [1, 5], protocol: "midpoint", statistic: "average" };
  const result = prioritize(problem);
  expect([["a", "b", "c"].map(result.group), audit(problem, result.group, result.chances)]).toEqual([[2, 1, 3], []]);
});

test("the paper's two protocols are compared unless others are named", () => {
  const compared = (protocols) => compareProtocols(SIMPLE, protocols).map(({ protocol }) => protocol);
  expect([compared(), compared(["midpoint", "uniform"])]).toEqual([
    ["proportional", "uniform"],
    ["midpoint", "uniform"],
  ]);
});

describe("after offers", () => {
  function opened(given) {
    const result = prioritize(given);
    const round = roundResultOf({ ...given, capacities: result.capacities }, result);
    const season = new Season(firstOffersOf({}, round, new Findings()));
    return { season, audit: new SeasonAudit(round, season) };
  }

  /** One seat at a time, straight from the rule. */
  function refilled(order, holders, left, { applicants, capacities, minimums, maximums, budget }) {
    const rowOf = (id) => applicants.find((one) => one.id === id);
    const heldBy = (id) => holders.filter((holder) => rowOf(holder).category === rowOf(id).category).length;
    const reserves = order.filter((id) => !holders.includes(id) && !left.includes(id) && !rowOf(id).isBelowThreshold);
    const next =
      reserves.find((id) => heldBy(id) < (valueIn(minimums, rowOf(id).category) ?? 0)) ??
      reserves.find((id) => heldBy(id) < (valueIn(maximums, rowOf(id).category) ?? Infinity));
    const fits =
      next &&
      (budget === undefined ? holders.length < capacities[0] : total([...holders, next].map(rowOf)).lte(budget));
    return fits
      ? refilled(order, [...holders, next], left, { applicants, capacities, minimums, maximums, budget })
      : holders;
  }

  const inOneGroup = (problem) => ({
    ...problem,
    capacities: [problem.capacities.reduce((sum, seats) => sum + seats)],
  });

  test("a freed seat or freed money goes to whom the bounds and the budget say", () => {
    for (const problem of [...PROBLEMS.map(inOneGroup), ...PROBLEMS.map(priced)]) {
      const { season, audit: check } = opened(problem);
      const order = [...season.participants.keys()];
      const left = [];
      for (let step = 1; step < 5; step++) {
        const causes =
          step === 1
            ? []
            : [...season.held()].slice(-1).map(([id, programme]) => ({ kind: "declined", id, programme }));
        for (const cause of causes) season.apply(cause, step);
        left.push(...causes.map(({ id }) => id));
        const expected = refilled(order, [...season.held().keys()], left, problem);
        const faults = check.check({ number: step, causes, effects: settleStep(season, step) });
        expect([[...season.held().keys()].sort(), faults]).toEqual([expected.toSorted(), []]);
      }
    }
  });

  test("with several groups no maximum is passed, and the audit finds an offer withheld", () => {
    let withheld = 0;
    for (const problem of PROBLEMS.filter(({ maximums }) => maximums)) {
      const [honest, idle] = [opened(problem), opened(problem)];
      const causes = [...honest.season.held()]
        .slice(0, 1)
        .map(([id, programme]) => ({ kind: "declined", id, programme }));
      for (const { season } of [honest, idle]) for (const cause of causes) season.apply(cause, 2);
      const effects = settleStep(honest.season, 2);
      expect(honest.audit.check({ number: 2, causes, effects })).toEqual([]);
      expect(rulesOf(idle.audit.check({ number: 2, causes, effects: [] }))).toEqual(
        effects.length > 0 ? ["limits"] : [],
      );
      withheld += effects.length;
      for (const [category, maximum] of Object.entries(problem.maximums)) {
        const holders = problem.applicants.filter(
          (one) => one.category === category && honest.season.held().has(one.id),
        );
        expect(holders.length).toBeLessThanOrEqual(maximum);
      }
    }
    expect(withheld).toBeGreaterThan(20);
  });
});
