import * as fc from "fast-check";
import Fraction from "fraction.js";
import { checkAxioms, prioritize, ProblemError, ticket, TieBreakerError } from "../../src/engine/index.ts";
import { IdIndex } from "../../src/common/id-index.ts";
import { ascending } from "../../src/engine/groups/fast/radix-sort.ts";
import { positiveFraction } from "../../src/engine/quantity.ts";
import { chancesOf, everyRace, groupsOf, lines, problems, raceWithSeed, SEEDED, shuffleOf } from "../support/race.js";

const ALL = ["uniform", "proportional", "speeds"];
const anyProblem = fc.oneof(problems({ protocols: ALL }), problems({ ties: true }));
const share = (races, matches) => new Fraction(races.filter(matches).length, races.length).toFraction();

describe("against a step-by-step race", () => {
  test("probabilities, and who is certain", async () => {
    await fc.assert(
      fc.property(anyProblem, (problem) => {
        const [result, races] = [prioritize(problem), everyRace(problem)];
        for (const id of result.ids) {
          const possible = [...new Set(races.map((race) => race[id]))];
          expect(chancesOf(result, id)).toEqual(
            Object.fromEntries(possible.map((group) => [group, share(races, (race) => race[id] === group)])),
          );
          expect(result.group(id)).toBe(possible.length === 1 ? possible[0] : undefined);
          for (let group = 1; group <= 6; group++)
            expect(result.probability(id, group).toFraction()).toBe(chancesOf(result, id)[group] ?? "0");
        }
      }),
      { ...SEEDED, numRuns: 120 },
    );
  });

  test("the list of possible assignments", async () => {
    await fc.assert(
      fc.property(anyProblem, (problem) => {
        const result = prioritize(problem);
        const races = everyRace(problem).map((race) => result.ids.map((id) => race[id]).join());
        const expected = [...new Set(races)].map((key) => [key, share(races, (race) => race === key)]);
        const listed = result
          .outcomes()
          ?.map((outcome) => [result.ids.map((id) => outcome.group(id)).join(), outcome.probability.toFraction()]);
        expect(listed?.sort()).toEqual(expected.length <= 100 ? expected.sort() : undefined);
      }),
      { ...SEEDED, numRuns: 120 },
    );
  });

  test("the draw, in any order of rows", async () => {
    const larger = fc.oneof(problems({ longest: 12, protocols: ALL }), problems({ longest: 12, ties: true }));
    await fc.assert(
      fc.property(
        larger.chain((problem) => fc.tuple(fc.constant(problem), shuffleOf(problem.applicants), fc.nat())),
        ([problem, applicants, seed]) => {
          expect(groupsOf(prioritize({ ...problem, applicants, seed: String(seed) }))).toEqual(
            raceWithSeed(problem, seed),
          );
        },
      ),
      SEEDED,
    );
  });

  test("a roster large enough for the radix sort", () => {
    const applicants = Array.from({ length: 1500 }, (_, i) => ({
      id: `s${i}`,
      category: `c${(i * i) % 7}`,
      rank: ((i * 7919) % 401) / 4 - 50,
    }));
    const problem = { applicants, capacities: [100, 0, 333, 500], protocol: "proportional", weights: { c1: "1.1" } };
    expect(groupsOf(prioritize({ ...problem, seed: "large" }))).toEqual(raceWithSeed(problem, "large"));
  });
});

test("theorems 1 and 2, and proposition 2: the four axioms hold", async () => {
  await fc.assert(
    fc.property(problems(), (problem) => {
      const report = checkAxioms((given) => prioritize(given).outcomes(10_000), problem);
      expect(report).toMatchObject({
        nonWasteful: true,
        respectsPriorities: true,
        equalTreatment: true,
        consistent: true,
      });
    }),
    SEEDED,
  );
});

test("corollary 1: weights turn either protocol into the other", async () => {
  await fc.assert(
    fc.property(problems({ longest: 9, ties: true }), (problem) => {
      const sizeOf = (name) => problem.applicants.filter(({ category }) => category === name).length;
      const scaled = (power) =>
        Object.fromEntries(
          problem.applicants.map(({ category }) => [
            category,
            new Fraction(sizeOf(category))
              .pow(power)
              .mul(problem.weights[category] ?? 1)
              .toFraction(),
          ]),
        );
      const matrix = (settings) => {
        const result = prioritize({ ...problem, ...settings });
        return result.ids.map((id) => chancesOf(result, id));
      };
      expect(matrix({ protocol: "uniform", weights: scaled(1) })).toEqual(matrix({ protocol: "proportional" }));
      expect(matrix({ protocol: "proportional", weights: scaled(-1) })).toEqual(matrix({ protocol: "uniform" }));
    }),
    SEEDED,
  );
});

describe("the lottery", () => {
  // Released vectors: these may never change.
  test.each([
    ["spring round", "group", "S01", "b957eae0d4790e0c400c30460b061e38c702d821ca06e4f99b72e7a0021cbd57"],
    [
      " ｓｐｒｉｎｇ\u3000round ",
      "group",
      "Ｓ０１\t",
      "b957eae0d4790e0c400c30460b061e38c702d821ca06e4f99b72e7a0021cbd57",
    ],
    ["spring round", "rank", "S01", "d8bfe430b51270ef112387f19d217bca61b4506cb0ec29f74870a23de49cf770"],
    ["007", "order", "学生😀", "7d3c2a869ceaf23acf16eb848165951401a8dc5a562518510bc835279cea254e"],
  ])("ticket(%j, %j, %j)", (seed, purpose, id, expected) => expect(ticket(seed, purpose, id)).toBe(expected));

  test.each(["a\nb", "a\rb", "a\u2028b", " "])("refuses %j as a seed or id", (text) => {
    expect(() => ticket(text, "group", "x")).toThrow(ProblemError);
    expect(() => ticket("x", "group", text)).toThrow(ProblemError);
  });

  test("frequencies fit the stated probabilities, through both kinds of tie", () => {
    const problem = {
      applicants: lines("A: a1=a2=a3", "B: b1 b2=b3", "C: c1 c2"),
      capacities: [2, 2, 3],
      protocol: "uniform",
    };
    const draws = Array.from({ length: 4000 }, (_, seed) => groupsOf(prioritize({ ...problem, seed: String(seed) })));
    const stated = prioritize(problem);
    for (const id of stated.ids) {
      for (const group of [1, 2, 3, 4]) {
        const p = stated.probability(id, group).valueOf();
        const seen = draws.filter((groups) => groups[id] === group).length / draws.length;
        expect(Math.abs(seen - p)).toBeLessThanOrEqual(4 * Math.sqrt((p * (1 - p)) / draws.length));
      }
    }
  });

  test("a tie-breaker replaces it, and must differ only where that matters", () => {
    const withKeys = (...keys) => ({
      applicants: lines("A: a", "B: b", "C: c").map((one, i) => ({ ...one, tieBreaker: keys[i] })),
      capacities: [1, 2],
      protocol: "uniform",
      seed: "unused",
    });
    const result = prioritize(withKeys(2, 2, 1));
    expect([groupsOf(result), chancesOf(result, "c")]).toEqual([{ a: 2, b: 2, c: 1 }, { 1: "1" }]);
    expect(() => prioritize(withKeys(1, 2, 1))).toThrow(TieBreakerError);
  });
});

describe("exactness", () => {
  test.each([
    [1 / 3, "1/3"],
    [0.333333333333333, "1/3"],
    [0.1 + 0.2, "3/10"],
    [1.1, "11/10"],
    [2 / 7, "2/7"],
    [0.3333, "3333/10000"],
    [123456789, "123456789"],
    ["0.333333333333333", "333333333333333/1000000000000000"],
    ["1.5/2", "3/4"],
    ["1e-3", "1/1000"],
  ])("%j is %s", (given, expected) => expect(positiveFraction(given).toFraction()).toBe(expected));

  test.each([0, -1, NaN, Infinity, 1e300, "", "x", "1/0", "-2/3", "1e999"])("%j is no weight", (given) =>
    expect(positiveFraction(given)).toBeUndefined(),
  );

  test("positions that no double can tell apart are ordered, and true ties are kept", () => {
    const base = { applicants: lines("A: a", "B: b", "C: c"), capacities: [1], protocol: "uniform" };
    const near = prioritize({
      ...base,
      weights: { A: "1.00000000000000000001", B: "1.00000000000000000002", C: "1.00000000000000000002" },
    });
    expect(["a", "b"].map((id) => chancesOf(near, id))).toEqual([{ 2: "1" }, { 1: "1/2", 2: "1/2" }]);
  });

  test("the index of ids agrees with a Map", async () => {
    // The first two have the same FNV-1a hash.
    await fc.assert(
      fc.property(
        fc.array(fc.oneof(fc.constantFrom("costarring", "liquid"), fc.string({ maxLength: 2 })), { size: "medium" }),
        (ids) => {
          const [index, distinct] = [new IdIndex(1), [...new Set(ids)]];
          expect([...index.addAll(ids)]).toEqual(ids.map((id) => distinct.indexOf(id)));
          expect([...distinct, "absent"].map((id) => index.get(id))).toEqual([...distinct.keys(), undefined]);
          expect(ids.map((id) => index.get(id))).toEqual(ids.map((id) => distinct.indexOf(id)));
        },
      ),
      SEEDED,
    );
  });

  test("the radix sort orders doubles of every sign and size", async () => {
    await fc.assert(
      fc.property(
        fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 512, maxLength: 600 }),
        (values) => {
          const keys = Float64Array.from(values);
          expect(Array.from(ascending(keys), (index) => keys[index])).toEqual([...keys.toSorted()]);
        },
      ),
      { ...SEEDED, numRuns: 20 },
    );
  });
});

test("100,000 tied applicants in as many groups need no table of their chances", () => {
  const applicants = Array.from({ length: 100_000 }, (_, i) => ({ id: `s${i}`, category: "A", rank: 1 }));
  const result = prioritize({ applicants, capacities: applicants.map(() => 1), protocol: "uniform" });
  expect([result.probability("s5", 77_777).toFraction(), result.outcomes()]).toEqual(["1/100000", undefined]);
});

test.each([
  [{ capacities: [] }, /At least one/],
  [{ capacities: [1.5] }, /group 1/],
  [{ protocol: "best" }, /protocol/],
  [{ weights: { Z: 2 } }, /"Z"/],
  [{ weights: { A: 0 } }, /"A"/],
  [{ applicants: lines("A: a", "B: a") }, /statistic/],
  [{ applicants: lines("A: a ａ"), statistic: "min" }, /twice in "A"/],
  [{ applicants: [{ id: "a", category: "A", rank: NaN }] }, /rank/],
  [{ protocol: "speeds" }, /speed/],
  [{ protocol: "speeds", applicants: lines("A: a=b").map((one) => ({ ...one, speed: 1 })) }, /strict/],
])("refuses %j", (change, message) => {
  expect(() => prioritize({ applicants: lines("A: a b"), capacities: [1], protocol: "uniform", ...change })).toThrow(
    message,
  );
});
