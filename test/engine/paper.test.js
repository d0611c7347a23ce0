import Fraction from "fraction.js";
import { checkAxioms, prioritize } from "../../src/engine/index.ts";
import { groupsOf, lines } from "../support/race.js";

// Hatakeyama, Kesten and Kurino, "Who makes the cut?"

/** Each possible first group, with its probability. */
function firstGroups(problem) {
  const result = prioritize(problem);
  return Object.fromEntries(
    result.outcomes().map((outcome) => [
      result.ids
        .filter((id) => outcome.group(id) === 1)
        .sort()
        .join(" "),
      outcome.probability.toFraction(),
    ]),
  );
}

const example = { applicants: lines("A: a1 a2 a3 a4", "B: b1 b2"), capacities: [3, 3] };
const [MU, MU_PRIME] = ["a1 a2 b1", "a1 b1 b2"];

test("the illustration in the introduction", () => {
  const problem = { applicants: lines("A: a1 a2", "B: b1 b2 b3 b4 b5 b6"), capacities: [3, 5] };
  expect(firstGroups({ ...problem, protocol: "uniform" })).toEqual({ "a1 a2 b1": "1/2", "a1 b1 b2": "1/2" });
  expect(firstGroups({ ...problem, protocol: "proportional" })).toEqual({ "a1 b1 b2": "1/2", "b1 b2 b3": "1/2" });
});

test("example 1", () => {
  const applicants = example.applicants.map((member, i) => ({ ...member, speed: [2, 2, 1, 1, 1, 2][i] }));
  expect(groupsOf(prioritize({ ...example, applicants, protocol: "speeds" }))).toEqual({
    a1: 1,
    a2: 1,
    b1: 1,
    a3: 2,
    a4: 2,
    b2: 2,
  });
});

test.each([
  ["uniform", 1, { [MU]: "1/2", [MU_PRIME]: "1/2" }],
  ["proportional", 1, { [MU]: "1" }],
  ["uniform", 2, { [MU_PRIME]: "1" }],
  // The paper's text says μ for sure. Its definition 4 and corollary 1.2 say this.
  ["proportional", 2, { [MU]: "1/2", [MU_PRIME]: "1/2" }],
  ["uniform", 4, { [MU_PRIME]: "1" }],
  ["proportional", 4, { [MU_PRIME]: "1" }],
])("examples 2 and 4: %s with weight %d for B", (protocol, B, expected) => {
  expect(firstGroups({ ...example, protocol, weights: { B } })).toEqual(expected);
});

test.each(["uniform", "proportional"])("example 5: %s", (protocol) => {
  const problem = { applicants: lines("C: s1 s2 x", "D: x t2 t3"), capacities: [2, 3], protocol, statistic: "average" };
  expect(firstGroups(problem)).toEqual({ "s1 s2": "1/3", "s1 t2": "1/3", "s1 x": "1/3" });
});

const choosing = (...tops) =>
  tops.map((top) => ({
    probability: new Fraction(1, tops.length),
    group: (id) => (top.split(" ").includes(id) ? 1 : 2),
  }));
const ALL_HOLD = { nonWasteful: true, respectsPriorities: true, equalTreatment: true, consistent: true, randomized: 0 };

describe.each(["uniform", "proportional"])("example 3, by %s positions", (protocol) => {
  const problem = { applicants: lines("C: s1 s2", "D: t1 t2"), capacities: [2, 4], protocol };
  test.each([
    ["the protocol itself", (given) => prioritize(given).outcomes(), {}],
    ["φ1", () => choosing(""), { nonWasteful: false }],
    ["φ2", () => choosing("s2 t2"), { respectsPriorities: false }],
    ["φ3", () => choosing("s1 s2"), { equalTreatment: false }],
    ["φ4", () => choosing("s1 s2", "t1 t2"), { randomized: 4 }],
  ])("%s fails just where the paper says", (_, phi, failure) => {
    expect(checkAxioms(phi, problem)).toEqual({ ...ALL_HOLD, ...failure });
  });
});

test.each([
  ["proportional", undefined],
  ["uniform", { A: 3, B: 2, C: 2 }],
])("the protocol of lemma 2 fails only consistency, by %s positions", (protocol, weights) => {
  // The paper's μ treats a3, b2 and c2 alike, and b1 and c1.
  const problem = { applicants: lines("A: a1 a2 a3", "B: b1 b2", "C: c1 c2"), capacities: [2, 5], protocol, weights };
  const has = ({ applicants }, name) => applicants.some(({ category }) => category === name);
  const phi = (given) => choosing(has(given, "A") ? (has(given, "C") ? "a1 a2" : "a1 b1") : "");
  const steady = (given) => choosing(has(given, "A") ? "a1 a2" : "");
  expect(checkAxioms(phi, problem)).toEqual({ ...ALL_HOLD, consistent: false });
  expect(checkAxioms(steady, problem)).toEqual(ALL_HOLD);
});
