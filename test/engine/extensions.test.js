import * as fc from "fast-check";
import { audit, capacitiesFor, compareProtocols, prioritize, reproduce } from "../../src/engine/index.ts";
import { chancesOf, everyRace, groupsOf, lines, problems, quantity, SEEDED, shuffleOf } from "../support/race.js";

/** The definitions of section 2.1, pair by pair. */
function wasteful({ capacities }, groups) {
  const all = Object.values(groups);
  return capacities.some((seats, k) => {
    const seated = all.filter((group) => group === k + 1).length;
    return seated > seats || (seated < seats && all.some((group) => group > k + 1));
  });
}

function disrespectful({ applicants }, groups) {
  const own = (id) => applicants.filter((member) => member.id === id);
  const ahead = (a, b) =>
    own(a).length === own(b).length &&
    own(a).every(({ category, rank }) => own(b).some((other) => other.category === category && other.rank > rank));
  return Object.keys(groups).some((a) => Object.keys(groups).some((b) => ahead(a, b) && groups[a] > groups[b]));
}

const idsOf = ({ applicants }) => [...new Set(applicants.map(({ id }) => id))];

/** Seats filled in any order: never wasteful, but perhaps unfair. */
const withSeating = (problem) =>
  shuffleOf(idsOf(problem)).map((order) => {
    const seats = problem.capacities.flatMap((count, k) => new Array(count).fill(k + 1));
    return [problem, Object.fromEntries(order.map((id, i) => [id, seats[i] ?? problem.capacities.length + 1]))];
  });
const withAnyGroups = (problem) =>
  fc
    .record(
      Object.fromEntries(idsOf(problem).map((id) => [id, fc.integer({ min: 1, max: problem.capacities.length + 1 })])),
    )
    .map((groups) => [problem, groups]);

const overlapping = fc
  .record({
    members: fc.array(fc.shuffledSubarray([..."pqrstu"], { minLength: 1 }), { minLength: 2, maxLength: 3 }),
    capacities: fc.array(fc.nat(3), { minLength: 1, maxLength: 3 }),
    protocol: fc.constantFrom("uniform", "proportional"),
    statistic: fc.constantFrom("average", "weighted", "max", "min", "median"),
    weight: quantity,
  })
  .map(({ members, weight, ...rest }) => ({
    ...rest,
    applicants: lines(...members.map((ids, c) => `${"ABC"[c]}: ${ids.join(" ")}`)),
    statisticWeights: rest.statistic === "weighted" ? { A: weight } : undefined,
  }));

test("proposition 1: algorithm A finds just the assignments that waste nothing and respect priorities", async () => {
  await fc.assert(
    fc.property(problems({ protocols: ["speeds"], longest: 6 }), (problem) => {
      const groups = groupsOf(prioritize({ ...problem, seed: "any" }));
      expect([wasteful(problem, groups), disrespectful(problem, groups)]).toEqual([false, false]);
    }),
    SEEDED,
  );
  await fc.assert(
    fc.property(problems({ longest: 4 }).chain(withSeating), ([problem, groups]) => {
      const again = reproduce(problem, (id) => groups[id]);
      expect(again.protocol).toBe(disrespectful(problem, groups) ? "parallel-speeds" : "speeds");
      expect(groupsOf(prioritize(again))).toEqual(groups);
    }),
    SEEDED,
  );
});

test("proposition 1 holds when a category skips a group", () => {
  const groups = { a1: 1, b1: 2, a2: 3, b2: 3 };
  const again = reproduce(
    { applicants: lines("A: a1 a2", "B: b1 b2"), capacities: [1, 1, 2], protocol: "uniform" },
    (id) => groups[id],
  );
  expect([again.protocol, everyRace(again)]).toEqual(["speeds", [groups]]);
});

test("proposition 3: algorithm Ã finds just the assignments that waste nothing", async () => {
  await fc.assert(
    fc.property(problems({ protocols: ["parallel-speeds"], longest: 6 }), (problem) => {
      expect(wasteful(problem, groupsOf(prioritize({ ...problem, seed: "any" })))).toBe(false);
    }),
    SEEDED,
  );
  await fc.assert(
    fc.property(
      overlapping.chain((problem) => fc.oneof(withSeating(problem), withAnyGroups(problem))),
      ([problem, groups]) => {
        const again = reproduce(problem, (id) => groups[id]);
        expect(again && groupsOf(prioritize(again))).toEqual(wasteful(problem, groups) ? undefined : groups);
      },
    ),
    SEEDED,
  );
});

test("proposition 4: every statistic wastes nothing, respects priorities and treats equals equally", async () => {
  await fc.assert(
    fc.property(overlapping, (problem) => {
      const result = prioritize({ ...problem, seed: "any" });
      expect([wasteful(problem, groupsOf(result)), disrespectful(problem, groupsOf(result))]).toEqual([false, false]);
      for (const a of result.ids) {
        for (const b of result.ids.filter((id) => result.position(id).equals(result.position(a))))
          expect(chancesOf(result, a)).toEqual(chancesOf(result, b));
      }
      expect(audit(problem, result.group, result.chances)).toEqual([]);
    }),
    SEEDED,
  );
});

test.each([
  ["average", "13/4"],
  ["weighted", "5/2"],
  ["max", "6"],
  ["min", "1"],
  ["median", "3"],
])("the %s of places 1, 2, 4 and 6 is %s", (statistic, expected) => {
  const applicants = lines("A: x", "B: b x", "C: c d e x", "D: f g h i j x");
  const result = prioritize({
    applicants,
    capacities: [1],
    protocol: "uniform",
    statistic,
    statisticWeights: statistic === "weighted" ? { A: 3 } : undefined,
  });
  expect(result.position("x").toFraction()).toBe(expected);
});

describe("the audit", () => {
  const assigned = (source) => source.chain((problem) => fc.oneof(withSeating(problem), withAnyGroups(problem)));

  test("finds waste and broken priorities just where the definitions do", async () => {
    await fc.assert(
      fc.property(assigned(fc.oneof(problems({ ties: true }), overlapping)), ([problem, groups]) => {
        const rules = audit(problem, (id) => groups[id]).map(({ rule }) => rule);
        expect(rules.includes("waste") || rules.includes("capacity")).toBe(wasteful(problem, groups));
        expect(rules.includes("priority")).toBe(disrespectful(problem, groups));
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });

  test("passes just the assignments that the race can give", async () => {
    await fc.assert(
      fc.property(assigned(problems({ ties: true })), ([problem, groups]) => {
        const possible = everyRace(problem).some((race) => Object.keys(groups).every((id) => race[id] === groups[id]));
        expect(audit(problem, (id) => groups[id]).length === 0).toBe(possible);
      }),
      SEEDED,
    );
  });

  test("catches equals with different chances", () => {
    const problem = { applicants: lines("A: a", "B: b"), capacities: [1, 1], protocol: "uniform" };
    const rigged = prioritize({ ...problem, weights: { A: 2 } });
    expect(audit(problem, rigged.group, rigged.chances)).toEqual([{ rule: "equal-treatment", ids: ["a", "b"] }]);
  });
});

describe("capacity rules", () => {
  test.each([
    ["equal", undefined, [3, 3, 4]],
    ["equal", 4, [2, 3, 2, 3]],
    ["balanced", 2, [4, 6]],
    ["unit", undefined, new Array(10).fill(1)],
  ])("%s with %j groups", (rule, groups, expected) => expect(capacitiesFor([7, 3], rule, groups)).toEqual(expected));

  test("balanced needs no lottery, and has every category in every group", async () => {
    await fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 10 }),
        fc.nat(),
        (sizes, pick) => {
          const count = 1 + (pick % Math.min(...sizes));
          const applicants = sizes.flatMap((size, c) =>
            Array.from({ length: size }, (_, i) => ({ id: `${c}-${i}`, category: `c${c}`, rank: i })),
          );
          const result = prioritize({
            applicants,
            capacities: capacitiesFor(sizes, "balanced", count),
            protocol: "proportional",
          });
          expect(result.ties()).toEqual([]);
          expect(new Set(applicants.map(({ id, category }) => `${category} ${result.group(id)}`)).size).toBe(
            sizes.length * count,
          );
        },
      ),
      SEEDED,
    );
  });
});

test("comparing protocols on example 4", () => {
  const options = compareProtocols({
    applicants: lines("A: a1 a2 a3 a4", "B: b1 b2"),
    capacities: [3, 3],
    protocol: "uniform",
    weights: { B: 2 },
  });
  expect(
    options.map(({ protocol, weighted, facingLottery, moved, seats }) => [
      protocol,
      weighted,
      facingLottery,
      moved,
      seats[1].groups[0].seats,
    ]),
  ).toEqual([
    ["proportional", false, 0, ["a2", "b2"], 1],
    ["uniform", false, 2, ["a2", "b2"], 1.5],
    ["proportional", true, 2, ["a2", "b2"], 1.5],
    ["uniform", true, 0, [], 2],
  ]);
});
