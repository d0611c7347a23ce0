import fc from "fast-check";
import { prioritize } from "../../src/engine/groups/prioritize.ts";
import { Season } from "../../src/engine/offers/season.ts";
import { settleStep } from "../../src/engine/offers/step.ts";
import { isEligible } from "../../src/engine/placement/criteria.ts";
import { place } from "../../src/engine/placement/placement.ts";
import { STATISTICS } from "../../src/engine/problem.ts";
import { Findings } from "../../src/intake/findings.ts";
import { roundResultOf } from "../../src/report/round-result.ts";
import { firstOffersOf } from "../../src/round/season/known/frozen-round.ts";
import { causeOf, KINDS } from "./causes.js";
import { shuffleOf } from "./race.js";

// Solved rounds in every setting, with few enough values that ties are common.

const IDS = Array.from({ length: 12 }, (_, index) => `zq${String.fromCharCode(97 + index)}`);
const CATEGORIES = ["Law", "Arts", "Music"];
const PROGRAMMES = ["Thule", "Oz", "Mu", "Avalon"];
const TESTS = ["Reading", "Writing", "Speaking"];

const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const seldom = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });
const several = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
const quantity = fc.constantFrom("1", "2", "11/10", "2/7", 0.5);
const level = fc.integer({ min: 1, max: 4 });

const person = fc.record({
  categories: fc.shuffledSubarray(CATEGORIES, { minLength: 1 }),
  ranks: several(level, 3),
  speed: quantity,
  scores: several(fc.constantFrom(-2, 3, 3.5), 2),
  tests: several(maybe(level, 5), 3),
  choices: fc.shuffledSubarray(PROGRAMMES),
});

const minimum = fc.record({ column: fc.constantFrom(...TESTS), minimum: level });
const programme = fc.record({
  places: fc.nat(3),
  minimums: fc.oneof(fc.constant([]), fc.array(fc.array(minimum, { minLength: 1, maxLength: 2 }), { maxLength: 2 })),
  categories: seldom(fc.subarray(CATEGORIES, { minLength: 1 })),
  excluded: fc.subarray(IDS, { maxLength: 1 }),
  ranking: seldom(fc.shuffledSubarray(IDS, { minLength: 8 })),
});

const settings = fc.record({
  people: fc.array(person, { minLength: 1, maxLength: IDS.length, size: "max" }),
  protocol: fc.constantFrom("proportional", "proportional", "uniform", "uniform", "speeds", "parallel-speeds"),
  capacities: fc.array(fc.nat(4), { minLength: 1, maxLength: 7 }),
  weights: maybe(several(quantity, 2)),
  statistic: maybe(fc.constantFrom(...STATISTICS)),
  statisticWeights: several(quantity, 2),
  seed: maybe(fc.constantFrom("spring", "4166", "autumn round"), 4),
  tieBreakers: seldom(shuffleOf([...IDS.keys()])),
  programmes: maybe(several(programme, PROGRAMMES.length), 3),
  scoreWeights: fc.array(quantity, { maxLength: 2 }),
});

function problemOf({ people, protocol, capacities, seed, tieBreakers, ...given }) {
  const bySpeeds = protocol.includes("speeds");
  const statistic = bySpeeds ? undefined : given.statistic;
  const overlaps = statistic !== undefined || protocol === "parallel-speeds";
  const applicants = people.flatMap(({ categories, ranks, speed }, index) =>
    categories.slice(0, overlaps ? undefined : 1).map((category, own) => ({
      id: IDS[index],
      category,
      rank: protocol === "speeds" ? ranks[own] * IDS.length + index : ranks[own],
      speed,
      tieBreaker: tieBreakers?.[index],
    })),
  );
  const present = CATEGORIES.filter((name) => applicants.some(({ category }) => category === name));
  const byCategory = (values) => values && Object.fromEntries(present.slice(0, 2).map((name, i) => [name, values[i]]));
  const weights = bySpeeds ? undefined : byCategory(given.weights);
  const statisticWeights = statistic === "weighted" ? byCategory(given.statisticWeights) : undefined;
  return { applicants, capacities, protocol, seed, statistic, weights, statisticWeights };
}

function placementOf({ people, programmes, scoreWeights, tieBreakers }, { applicants }) {
  const ids = IDS.slice(0, people.length);
  return {
    scoreColumns: scoreWeights.map((weight, index) => ({ header: ["GPA", "Essay"][index], weight })),
    applications: people.map(({ scores, choices, tests }, index) => ({
      id: ids[index],
      categories: applicants.filter(({ id }) => id === ids[index]).map(({ category }) => category),
      scores: scores.slice(0, scoreWeights.length),
      choices,
      tieBreaker: tieBreakers?.[index],
      valueIn: (column) => tests[TESTS.indexOf(column)],
    })),
    programmes: programmes.map(({ places, minimums, categories, excluded, ranking }, index) => ({
      id: PROGRAMMES[index],
      places,
      criteria: [
        ranking && { kind: "ranking", ids: new Set(ranking.filter((id) => ids.includes(id))) },
        ...minimums.map((alternatives) => ({ kind: "minimum", alternatives })),
        categories && { kind: "allowed", categories: new Set(categories) },
        excluded.length > 0 && { kind: "excluded", ids: new Set(excluded) },
      ].filter(Boolean),
    })),
  };
}

function solved(given) {
  const problem = problemOf(given);
  const result = prioritize(problem);
  const round = { ...roundResultOf(problem, result), tieBreaker: given.tieBreakers && "Handed in" };
  if (!given.programmes) return round;
  const placement = placementOf(given, problem);
  const placed = place(placement, result.group, problem.capacities.length, problem.seed);
  return { ...round, placement: { problem: placement, ...placed } };
}

/** What she may newly ask for: as in a real season, nothing if she missed the cut, chose it before or is not eligible. */
function newRequests({ id, isLate }, wanted, { placement, ids }) {
  const { turnOf } = placement.settled;
  if (isLate ? turnOf.size < ids.length : !turnOf.has(id)) return [];
  const first = placement.problem.applications.find((application) => application.id === id);
  const termsOf = (name) => placement.problem.programmes.find((terms) => terms.id === name);
  // A late applicant has no row here, so only an own ranking can bar her.
  const mayAsk = (terms) => (first ? isEligible(first, terms) : terms.criteria.every(({ kind }) => kind !== "ranking"));
  return wanted.filter((name) => !first?.choices.includes(name) && mayAsk(termsOf(name)));
}

function played(round, steps) {
  const season = new Season(firstOffersOf({}, round, new Findings()));
  const offered = [...season.places.keys()];
  const events = [];
  for (const [index, wishes] of steps.entries()) {
    const apply = (event) => {
      season.apply(event, index + 2);
      events.push({ ...event, step: index + 2 });
    };
    for (const wish of wishes) {
      const participant = [...season.participants.values()][wish.who % season.participants.size];
      const wanted = round.placement ? newRequests(participant, wish.wanted, round) : [];
      const cause = causeOf({ ...wish, wanted, programme: offered[wish.where % offered.length] }, season);
      if (!cause || (cause.kind === "choices" && wanted.length === 0)) continue;
      apply(cause);
      if (cause.kind === "late" && !round.placement) apply({ kind: "choices", id: cause.id, choices: offered });
    }
    events.push(...settleStep(season, index + 2).map((effect) => ({ ...effect, step: index + 2 })));
  }
  return { round, season, events };
}

const wish = fc.record({
  kind: fc.constantFrom(...KINDS),
  who: fc.nat(20),
  where: fc.nat(20),
  places: fc.nat(4),
  wanted: fc.shuffledSubarray(PROGRAMMES),
});

export const rounds = settings.map((given) => ({ round: solved(given) }));

/** With the events that led to where each stands. */
export const seasons = fc
  .tuple(settings, fc.array(fc.array(wish, { maxLength: 4 }), { maxLength: 4 }))
  .map(([given, steps]) => played(solved({ ...given, seed: given.seed ?? "spring" }), steps));
