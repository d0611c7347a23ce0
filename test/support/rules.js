// "Rules beyond the paper", applied to every outcome of the lottery. Nothing here comes from the engine.
import * as fc from "fast-check";
import Fraction from "fraction.js";

const CATEGORIES = ["Law", "Arts", "constructor"];

const POSITIONS = {
  uniform: (a) => new Fraction(a),
  proportional: (a, n) => new Fraction(a, n),
  "percent-rank": (a, n) => (n === 1 ? new Fraction(0) : new Fraction(a - 1, n - 1)),
  midpoint: (a, n) => new Fraction(2 * a - 1, 2 * n),
};

export const valueIn = (values, category) => (values && Object.hasOwn(values, category) ? values[category] : undefined);

const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

/** Every order that a sort could give, whichever way its ties fall. */
function sortings(items, compare) {
  if (items.length === 0) return [[]];
  const [first] = items.toSorted(compare);
  const rests = sortings(
    items.filter((item) => compare(item, first) !== 0),
    compare,
  );
  return orders(items.filter((item) => compare(item, first) === 0)).flatMap((start) =>
    rests.map((rest) => [...start, ...rest]),
  );
}

function finishes(list, { protocol, weights, sizes, minimums, maximums }) {
  return list.map((one) => {
    const { category, tier = 1 } = one;
    const own = list.filter((other) => other.category === category);
    const inTier = own.filter((other) => (other.tier ?? 1) === tier);
    const position = POSITIONS[protocol](inTier.indexOf(one) + 1, valueIn(sizes, category) ?? inTier.length);
    return {
      ...one,
      tier,
      position: position.div(valueIn(weights, category) ?? 1),
      isGuaranteed: own.indexOf(one) < (valueIn(minimums, category) ?? 0),
      isBarred: one.isBelowThreshold || own.indexOf(one) >= (valueIn(maximums, category) ?? Infinity),
    };
  });
}

/** Those who may be seated, in the order of each equally likely outcome. */
export function everyOrder(problem) {
  const inCategory = (a, b) => a.category.localeCompare(b.category) || (a.tier ?? 1) - (b.tier ?? 1) || a.rank - b.rank;
  const atFinish = (a, b) => b.isGuaranteed - a.isGuaranteed || a.tier - b.tier || a.position.compare(b.position);
  return sortings(problem.applicants, inCategory).flatMap((list) =>
    sortings(
      finishes(list, problem).filter(({ isBarred }) => !isBarred),
      atFinish,
    ),
  );
}

const seldom = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const each = (arbitrary) => seldom(fc.array(arbitrary, { minLength: 3, maxLength: 3 }));

/** Small enough to enumerate, and with seats for the minimums. */
export const ruledProblems = fc
  .record({
    people: fc.array(
      fc.record({
        category: fc.constantFrom(...CATEGORIES),
        rank: fc.integer({ min: 1, max: 4 }),
        tier: fc.integer({ min: 1, max: 2 }),
        cost: fc.constantFrom(0, 0.1, 0.2, 1, "1/3", 2.5),
      }),
      { minLength: 3, maxLength: 7 },
    ),
    protocol: fc.constantFrom(...Object.keys(POSITIONS)),
    capacities: fc.array(fc.nat(3), { minLength: 1, maxLength: 3 }),
    hasTiers: fc.boolean(),
    threshold: seldom(fc.integer({ min: 2, max: 3 })),
    weights: each(fc.constantFrom("1", "11/10", "2")),
    minimums: each(fc.constantFrom(0, 0, 1, 2)),
    maximums: each(fc.integer({ min: 2, max: 3 })),
    sizes: each(fc.integer({ min: 7, max: 9 })),
  })
  .map(({ people, protocol, capacities, hasTiers, threshold = Infinity, ...lists }) => {
    const applicants = people.map(({ tier, ...one }, index) => ({
      ...one,
      id: `zq${String.fromCharCode(97 + index)}`,
      tier: hasTiers ? tier : undefined,
      isBelowThreshold: one.rank > threshold,
    }));
    const present = CATEGORIES.filter((name) => applicants.some(({ category }) => category === name));
    const byCategory = Object.entries(lists).map(([name, values]) => [
      name,
      values && Object.fromEntries(present.map((category, index) => [category, values[index]])),
    ]);
    const problem = { applicants, protocol, capacities, seed: "spring", ...Object.fromEntries(byCategory) };
    const needed = Object.values(problem.minimums ?? {}).reduce((sum, minimum) => sum + minimum, 0);
    const lacking = Math.max(0, needed - capacities.reduce((sum, seats) => sum + seats));
    return { ...problem, capacities: capacities.with(-1, capacities.at(-1) + lacking) };
  });
