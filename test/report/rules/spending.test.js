import * as fc from "fast-check";
import Fraction from "fraction.js";
import { prioritize } from "../../../src/engine/groups/prioritize.ts";
import { Season } from "../../../src/engine/offers/season.ts";
import { Findings } from "../../../src/intake/findings.ts";
import { roundResultOf } from "../../../src/report/round-result.ts";
import { moneyTally, spendingOf } from "../../../src/report/rules/spending.ts";
import { firstOffersOf } from "../../../src/round/season/known/frozen-round.ts";
import { SEEDED } from "../../support/race.js";
import { everyOrder, ruledProblems } from "../../support/rules.js";

const costOf = (people) => people.reduce((sum, { cost }) => sum.add(cost), new Fraction(0));
const solved = (problem) => roundResultOf(problem, prioritize(problem));

const PROBLEMS = [];
beforeAll(async () => {
  const sampled = await fc.sample(ruledProblems, { ...SEEDED, numRuns: 120 });
  PROBLEMS.push(...sampled.map((problem, index) => ({ ...problem, minimums: undefined, budget: (index % 5) + 0.5 })));
});

test("before the draw, the money is the mean over every outcome", () => {
  const rounds = PROBLEMS.map((problem) => solved({ ...problem, seed: undefined }));
  for (const round of rounds) {
    const { used, awards, byCategory } = spendingOf(round);
    const funded = everyOrder(round.problem).map((order) => order.slice(0, awards));
    const mean = (people) => costOf(people).div(funded.length).toFraction();
    expect(used.toFraction()).toBe(mean(funded.flat()));
    expect((byCategory.get("Law") ?? new Fraction(0)).toFraction()).toBe(
      mean(funded.flat().filter(({ category }) => category === "Law")),
    );
  }
  expect(rounds.some((round) => spendingOf(round).isExpected)).toBe(true);
});

test("after the draw, the money and the next applicant are those that offers start from", () => {
  const tallies = PROBLEMS.map(solved).map((round) => {
    const season = new Season(firstOffersOf({}, round, new Findings()));
    const tally = moneyTally({ round });
    expect(tally.used).toBe(
      costOf(round.problem.applicants.filter(({ id }) => round.result.group(id) === 1)).valueOf(),
    );
    expect(moneyTally({ round, season })).toEqual(tally);
    return tally;
  });
  expect(new Set(tallies.map(({ next }) => typeof next))).toEqual(new Set(["object", "undefined"]));
});
