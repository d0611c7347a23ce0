import * as fc from "fast-check";
import { overlapsOf } from "../../src/engine/audit/overlaps.ts";
import { auditPlacement } from "../../src/engine/audit/placement.ts";
import { SeasonAudit } from "../../src/engine/audit/offers/season.ts";
import { outOfStrictTurn } from "../../src/engine/audit/offers/strict-order.ts";
import { prioritize } from "../../src/engine/groups/prioritize.ts";
import { Season } from "../../src/engine/offers/season.ts";
import { settleStep } from "../../src/engine/offers/step.ts";
import { place } from "../../src/engine/placement/placement.ts";
import { Findings } from "../../src/intake/findings.ts";
import { roundResultOf } from "../../src/report/round-result.ts";
import { firstOffersOf } from "../../src/round/season/known/frozen-round.ts";
import { lines, SEEDED, ticketOf } from "../support/race.js";
import { rounds, seasons } from "../support/random-rounds.js";

// A fault is planted by letting the solver work on other inputs than the audit, or by changing its answer.

const SAMPLING = { ...SEEDED, numRuns: 300 };
const rulesOf = (faults) => [...new Set(faults.map(({ rule }) => rule))].sort();
const seasonOf = (round) => new Season(firstOffersOf({}, round, new Findings()));

/** Groups are a and b, then c and d; e misses the cut. Scores keep that order. Everyone wants P, then Q. */
function solved({ criteria = [], places = 1, scores = {}, weights = [1], tieBreakers = {}, ...settings } = {}) {
  const applicants = lines("Law: a b c d e");
  const problem = { applicants, capacities: [2, 2], protocol: "uniform", seed: "spring", ...settings };
  const inputs = {
    scoreColumns: weights.map((weight) => ({ header: "Score", weight })),
    applications: applicants.map(({ id }, index) => ({
      id,
      categories: [id === "a" ? "Arts" : "Law"],
      scores: scores[id] ?? weights.map(() => -index),
      tieBreaker: tieBreakers[id],
      choices: ["P", "Q"],
      valueIn: (column) => ({ TOEFL: { a: 79, b: 80 }, IELTS: { b: 7 } })[column][id],
    })),
    programmes: [
      { id: "P", places, criteria },
      { id: "Q", places: 1, criteria: [] },
    ],
  };
  const result = prioritize(problem);
  const placement = place(inputs, result.group, problem.capacities.length, problem.seed);
  return { ...roundResultOf(problem, result), placement: { problem: inputs, ...placement } };
}

/** The true round, with the placement that the solver makes of a mistaken one. */
function misplaced(truth, mistake) {
  const round = solved(truth);
  const { settled } = solved({ ...truth, ...mistake }).placement;
  return { ...round, placement: { ...round.placement, settled } };
}

const minimum = (column, least) => ({ kind: "minimum", alternatives: [{ column, minimum: least }] });
const ranking = (ids) => ({ kind: "ranking", ids: new Set(ids) });
const BARRING_A = [
  ["ruled out", { kind: "excluded", ids: new Set("a") }],
  ["of a category that is not allowed", { kind: "allowed", categories: new Set(["Law"]) }],
  ["below a minimum", minimum("TOEFL", 80)],
  ["blank where there is a minimum", minimum("IELTS", 0)],
  ["not in the own ranking", ranking("bcd")],
];

describe("the audit of a placement", () => {
  test("passes what the solver makes of any round", async () => {
    for (const { round } of await fc.sample(rounds, SAMPLING)) expect(auditPlacement(round)).toEqual([]);
  });

  test.each(BARRING_A)("finds someone placed who is %s", (_, criterion) => {
    const truth = { criteria: [criterion] };
    expect(auditPlacement(solved(truth))).toEqual([]);
    const faults = auditPlacement(misplaced(truth, { criteria: [] }));
    expect(faults).toContainEqual({ rule: "eligibility", programme: "P", id: "a" });
  });

  const equal = { scores: { a: [1], b: [1] } };
  const aWinsWith = (seed) => ticketOf(seed, "order", "a") < ticketOf(seed, "order", "b");
  const otherSeed = [..."123456789"].find((seed) => aWinsWith(seed) !== aWinsWith("spring"));
  const twoScores = { scores: { a: [3, 0], b: [0, 2] }, weights: [1, 1] };
  const noise = { scores: { a: [0.1, 0.2], b: [0.3, 0] }, weights: [1, 1], tieBreakers: { a: 2, b: 1 } };
  test.each([
    ["an eligible applicant turned away", "blocking-pair", {}, { criteria: [BARRING_A[0][1]] }],
    ["an own ranking ignored", "blocking-pair", { criteria: [ranking("dcba")] }, { criteria: [] }],
    ["a waiting list out of order", "queue", { criteria: [ranking("adcb")] }, { criteria: [] }],
    ["someone waiting who is not eligible", "queue", { criteria: [ranking("abc")] }, { criteria: [] }],
    ["a programme over its places", "capacity", {}, { places: 2 }],
    ["a place left empty", "blocking-pair", { places: 2 }, { places: 1 }],
    ["a lower score ahead", "order", {}, { scores: { b: [9] } }],
    ["a score ahead that is lower by a hair", "order", { scores: { a: [1], b: [1 + 1e-13] } }, { scores: {} }],
    ["scores wrongly weighted", "order", twoScores, { weights: [1, 2] }],
    ["equal averages told apart by rounding", "order", noise, { scores: {} }],
    ["a score that outweighs the group", "order", { scores: { c: [9] } }, { capacities: [4] }],
    ["the wrong ticket ahead", "order", equal, { seed: otherSeed }],
    ["a tie settled with no draw", "order", { ...equal, seed: undefined }, { seed: "spring" }],
    ["a tie-breaker reversed", "order", { ...equal, tieBreakers: { a: 1, b: 2 } }, { tieBreakers: { a: 2, b: 1 } }],
    ["someone left out of the order", "order", {}, { capacities: [2, 1] }],
    ["someone in the order who missed the cut", "missed-cut", {}, { capacities: [2, 3] }],
  ])("finds %s", (_, rule, truth, mistake) => {
    expect(auditPlacement(solved(truth))).toEqual([]);
    expect(rulesOf(auditPlacement(misplaced(truth, mistake)))).toContain(rule);
  });

  test("finds someone placed who missed the cut and has no turn", () => {
    const round = solved();
    const { programmeOf } = round.placement.settled;
    round.placement.settled.programmeOf = (id) => (id === "e" ? "Q" : programmeOf(id));
    expect(auditPlacement(round)).toEqual([{ rule: "missed-cut", id: "e" }]);
  });
});

describe("the audit of a season", () => {
  const aDeclines = { kind: "declined", id: "a", programme: "P" };
  const offered = (id, programme) => ({ kind: "offered", id, programme });
  const gaveUp = (id, programme) => ({ kind: "gaveUp", id, programme });

  /** At first a holds P and b holds Q. `applied` is what the season makes of the causes. */
  function faultsOfStep({ round = solved(), causes, applied = causes, effects, known }) {
    const season = seasonOf(round);
    for (const event of [...applied, ...(effects ?? [])]) season.apply(event, 2);
    const step = { number: 2, causes, effects: effects ?? settleStep(season, 2) };
    return rulesOf(new SeasonAudit(round, season, known).check(step));
  }

  test("passes what the rule makes of any season", async () => {
    for (const { round, season, events, known } of await fc.sample(seasons, SAMPLING)) {
      const first = seasonOf(round);
      const opening = new SeasonAudit(round, first);
      expect(opening.check({ number: 1, causes: [], effects: first.limits ? settleStep(first, 1) : [] })).toEqual([]);
      const audit = new SeasonAudit(round, season, { offeredGroups: known.offeredGroups });
      for (const event of events) audit.record([event], event.step);
      expect(audit.check({ number: 9, causes: [], effects: [] })).toEqual([]);
    }
  });

  test("finds any two neighbours swapped in the frozen order, with or without programmes", async () => {
    for (const { round } of await fc.sample(seasons, { ...SAMPLING, numRuns: 150 })) {
      const { settled } = round.placement ?? {};
      const order = [...(settled?.turnOf ?? seasonOf(round).participants).keys()];
      for (let turn = 1; turn < order.length; turn++) {
        // Those below the threshold queue for nothing.
        if (round.result.band(order[turn]) === "threshold") break;
        const swapped = order.toSpliced(turn - 1, 2, order[turn], order[turn - 1]);
        const turnOf = new Map(swapped.map((id, index) => [id, index + 1]));
        const faults = settled
          ? auditPlacement({ ...round, placement: { ...round.placement, settled: { ...settled, turnOf } } })
          : outOfStrictTurn(round.problem, swapped, (id) => round.result.group(id) === 1);
        expect(rulesOf(faults)).toContain("order");
      }
    }
  });

  test("with no draw, lets only those in group 1 stand in any order", () => {
    const problem = { applicants: lines("Law: a=b c d"), capacities: [2, 1], protocol: "uniform" };
    const isRight = (order) => outOfStrictTurn(problem, [...order], (id) => "ab".includes(id)).length === 0;
    const orders = ["abcd", "bacd", "acbd", "abdc", "abc", "abcc", "abcz"];
    expect(orders.filter(isRight)).toEqual(["abcd", "bacd"]);
  });

  test.each(BARRING_A)("finds someone in a first queue who is %s", (_, criterion) => {
    const round = solved({ criteria: [criterion] });
    const season = seasonOf(round);
    season.participants.get("a").wants = ["P", "Q"];
    expect(new SeasonAudit(round, season).check({ number: 1, causes: [], effects: [] })).toEqual([
      { rule: "queue", programme: "P" },
    ]);
  });

  const bMovesUp = [gaveUp("b", "Q"), offered("b", "P")];
  const leaves = (id) => ({ kind: "withdrawn", id });
  test.each([
    ["a queue skipped", "skipped", [aDeclines], [...bMovesUp, offered("d", "Q")]],
    ["a place left idle", "idle-place", [aDeclines], bMovesUp],
    ["an offer beyond the number", "beyond-number", [], [offered("c", "Q")]],
    ["an offer taken away", "worse-off", [], [gaveUp("b", "Q"), offered("c", "Q")]],
    ["an offer to someone who withdrew", "not-in-queue", [aDeclines, leaves("c")], [...bMovesUp, offered("c", "Q")]],
    ["an offer to someone who declined", "not-in-queue", [aDeclines], [offered("a", "P")]],
    ["an offer to someone who missed the cut", "not-in-queue", [aDeclines], [...bMovesUp, offered("e", "Q")]],
    [
      "someone moved who accepted",
      "not-in-queue",
      [aDeclines, { kind: "accepted", id: "b", programme: "Q" }],
      bMovesUp,
    ],
  ])("finds %s", (_, rule, causes, effects) => {
    expect(faultsOfStep({ causes })).toEqual([]);
    expect(faultsOfStep({ causes, effects })).toContain(rule);
  });

  test.each(BARRING_A)("finds an offer to someone who is %s, even if she asked again", (_, criterion) => {
    const round = solved({ criteria: [criterion] });
    const effects = [gaveUp("a", "Q"), offered("a", "P")];
    expect(faultsOfStep({ round, causes: [leaves("b")], effects })).toContain("not-in-queue");
    const asksAgain = { kind: "choices", id: "a", choices: ["P", "Q"] };
    expect(faultsOfStep({ round, causes: [...[..."bcd"].map(leaves), asksAgain] })).toContain("not-in-queue");
  });

  test("finds an own ranking ignored", () => {
    const round = solved({ criteria: [ranking("adcb")] });
    expect(faultsOfStep({ round, causes: [aDeclines] })).toEqual([]);
    expect(faultsOfStep({ round, causes: [aDeclines], effects: [...bMovesUp, offered("c", "Q")] })).toContain(
      "skipped",
    );
  });

  test.each([
    ["a decline", "holding", aDeclines],
    ["a withdrawal", "queue", leaves("d")],
    ["an acceptance", "queue", { kind: "accepted", id: "b", programme: "Q" }],
    ["more places", "idle-place", { kind: "places", programme: "Q", places: 2 }],
    ["a late applicant", "holding", { kind: "late", id: "z" }],
  ])("finds that the season has overlooked %s", (_, rule, cause) => {
    expect(faultsOfStep({ causes: [cause], applied: [] })).toContain(rule);
  });

  describe("with late applicants", () => {
    const round = solved({ capacities: [5], criteria: [{ kind: "excluded", ids: new Set("z") }] });
    const late = ["y", "z"].map((id, index) => ({ id, categories: ["Law"], scores: [-index], choices: [] }));
    const lateOne = (id) => late.find((one) => one.id === id);
    const known = { applicants: { credentialsOf: lateOne, lateMarksOf: lateOne } };
    const [y, z] = late.map(({ id }) => ({ kind: "late", id }));
    const asks = (id, programme) => ({ kind: "choices", id, choices: [programme] });

    test("finds them out of order", () => {
      expect(faultsOfStep({ round, known, causes: [y, z] })).toEqual([]);
      expect(faultsOfStep({ round, known, causes: [z, y] })).toEqual(["order"]);
    });

    test("finds one in a queue for which she is not eligible, or though others missed the cut", () => {
      expect(faultsOfStep({ round, known, causes: [y, z, asks("y", "P"), asks("z", "Q")] })).toEqual([]);
      expect(faultsOfStep({ round, known, causes: [y, z, asks("z", "P")] })).toEqual(["queue"]);
      expect(faultsOfStep({ known, causes: [y, asks("y", "P")] })).toEqual(["queue"]);
    });

    test("finds a later request ahead of an earlier one", () => {
      const season = seasonOf(round);
      const earlier = [y, z, asks("z", "Q")];
      for (const event of [...earlier, asks("y", "Q")]) season.apply(event, 2);
      const audit = new SeasonAudit(round, season, known);
      audit.record(earlier, 2);
      const faults = audit.check({ number: 3, causes: [asks("y", "Q")], effects: [] });
      expect(faults).toEqual([{ rule: "queue", programme: "Q" }]);
    });
  });
});

test("the audit's spans overlap where two hold a value, at their ends too", () => {
  const isInOverlap = overlapsOf([
    { from: 0, to: 2 },
    { from: 2, to: 5 },
    { from: 4, to: 4 },
    { from: 7, to: 8 },
  ]);
  expect([0, 1, 2, 3, 4, 5, 6, 7, 8].filter(isInOverlap)).toEqual([2, 4]);
});
