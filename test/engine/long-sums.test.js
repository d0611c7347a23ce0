import * as fc from "fast-check";
import Fraction from "fraction.js";
import { finishingOrder } from "../../src/engine/audit/finishing-order.ts";
import { audit, prioritize } from "../../src/engine/index.ts";
import { RunningTotals } from "../../src/engine/groups/fast/running-totals.ts";
import { SEEDED } from "../support/race.js";

const HUGE = 10n ** 39n;
// The short terms make ties. Sums of the long ones differ by less than either fixed-point screen can see.
const term = fc.oneof(
  fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 6 })).map(([n, d]) => new Fraction(n, d)),
  fc.bigInt(0n, 4n).map((offset) => new Fraction(1n, HUGE + offset)),
);
const lines = fc.array(fc.array(term, { minLength: 1, maxLength: 5 }), { minLength: 2, maxLength: 4 });
const hairApart = [
  [0n, 4n],
  [1n, 3n],
  [2n, 2n],
].map((offsets) => offsets.map((offset) => new Fraction(1n, HUGE + offset)));

test("the solver's totals and the audit's order agree with plain addition of fractions", async () => {
  await fc.assert(
    fc.property(lines, (all) => {
      const places = finishingOrder(
        all.map((terms, line) => terms.map((duration, i) => ({ id: `${line} ${i}`, duration }))),
      );
      const finishes = all.flatMap((terms, line) => {
        const totals = new RunningTotals((index) => terms[index]);
        return terms.map((_, i) => ({
          totals,
          count: i + 1,
          place: places.get(`${line} ${i}`),
          time: terms.slice(0, i + 1).reduce((sum, next) => sum.add(next)),
        }));
      });
      for (const a of finishes) {
        expect(a.totals.exact(a.count).toFraction()).toBe(a.time.toFraction());
        expect(
          finishes.map((b) => [a.totals.compare(a.count, b.totals, b.count), Math.sign(a.place - b.place)]),
        ).toEqual(finishes.map((b) => new Array(2).fill(a.time.compare(b.time))));
      }
    }),
    { ...SEEDED, examples: [[hairApart]] },
  );
});

test("two categories with the same thousands of long speeds tie all the way down, and pass the audit", () => {
  const applicants = [..."AB"].flatMap((category) =>
    Array.from({ length: 2000 }, (_, i) => ({ id: category + i, category, rank: i, speed: Math.sqrt(i + 2) })),
  );
  const problem = { applicants, capacities: [3001, 999], protocol: "speeds", seed: "any" };
  const result = prioritize(problem);
  const chancesAt = (i) => result.chances(`B${i}`).map(({ probability }) => probability.toFraction());
  expect([1499, 1500, 1501].map(chancesAt)).toEqual([["1"], ["1/2", "1/2"], ["1"]]);
  expect(audit(problem, result.group, result.chances)).toEqual([]);
});
