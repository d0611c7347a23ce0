import * as fc from "fast-check";
import { prioritize } from "../../src/engine/groups/prioritize.ts";
import { Season } from "../../src/engine/offers/season.ts";
import { settleStep } from "../../src/engine/offers/step.ts";
import { isEligible } from "../../src/engine/placement/criteria.ts";
import { place } from "../../src/engine/placement/placement.ts";
import { BoundError, STATISTICS } from "../../src/engine/problem.ts";
import { Findings } from "../../src/intake/findings.ts";
import { roundResultOf } from "../../src/report/round-result.ts";
import { NOTHING_SINCE } from "../../src/report/season-facts.ts";
import { firstOffersOf } from "../../src/round/season/known/frozen-round.ts";
import { causeOf, KINDS } from "./causes.js";
import { shuffleOf } from "./race.js";

// Solved rounds in every setting, with few enough values that ties are common.

const IDS = Array.from({ length: 12 }, (_, index) => `zq${String.fromCharCode(97 + index)}`);
const CATEGORIES = ["Law", "Arts", "Music"];
const PROGRAMMES = ["Thule", "Oz", "Mu", "Avalon"];
const TESTS = ["Reading", "Writing", "Speaking"];
export const TIERS = ["Urgent", "Soon", "Routine"];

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
  tier: fc.constantFrom(1, 1, 2, 2, 3),
  thousands: fc.constantFrom(1, 2, 5),
});

const minimum = fc.record({ column: fc.constantFrom(...TESTS), minimum: level });
const programme = fc.record({
  places: fc.nat(3),
  minimums: fc.oneof(fc.constant([]), fc.array(fc.array(minimum, { minLength: 1, maxLength: 2 }), { maxLength: 2 })),
  categories: seldom(fc.subarray(CATEGORIES, { minLength: 1 })),
  excluded: fc.subarray(IDS, { maxLength: 1 }),
  ranking: seldom(fc.shuffledSubarray(IDS, { minLength: 8 })),
});

const rules = fc.record({
  protocol: maybe(fc.constantFrom("percent-rank", "midpoint")),
  hasTiers: fc.boolean(),
  threshold: seldom(fc.constantFrom(2, 3)),
  minimums: maybe(several(fc.nat(2), 2)),
  maximums: maybe(several(fc.constantFrom(0, 2, 2, 2, 3), 2)),
  sizes: seldom(several(fc.constantFrom(12, 40), 2)),
  budget: fc.constantFrom(undefined, undefined, undefined, 1500, 7000, 12000),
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
  rules: maybe(rules),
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

/** No two are the same, so that a letter can be searched for someone else's. */
const costOf = (thousands, index) => 1000 * thousands + 101 + index;

/** The same problem under as many of the rules as go with its protocol. */
function underRules(problem, { people, rules }) {
  const { budget, hasTiers, threshold = Infinity } = rules;
  const priced = problem.applicants.map((one) => {
    const index = IDS.indexOf(one.id);
    return { ...one, cost: costOf(people[index].thousands, index) };
  });
  if (problem.protocol.includes("speeds")) return { ...problem, applicants: priced, budget };
  const applicants = priced.map((one) => ({
    ...one,
    tier: hasTiers ? people[IDS.indexOf(one.id)].tier : undefined,
    isBelowThreshold: one.rank > threshold,
  }));
  const present = CATEGORIES.filter((name) => applicants.some(({ category }) => category === name));
  const byCategory = (values) => values && Object.fromEntries(present.slice(0, 2).map((name, i) => [name, values[i]]));
  const protocol = rules.protocol ?? problem.protocol;
  const ruled = { ...problem, applicants, protocol, budget, sizes: byCategory(rules.sizes) };
  if (problem.statistic) return ruled;
  const bounded = { ...ruled, minimums: byCategory(rules.minimums), maximums: byCategory(rules.maximums) };
  try {
    prioritize(bounded);
    return bounded;
  } catch (error) {
    if (!(error instanceof BoundError)) throw error;
    return { ...bounded, minimums: undefined };
  }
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
  const { rules } = given;
  // Bounds need categories that do not overlap, and hold after offers only where groups are offered.
  const isBounded = rules?.minimums !== undefined && given.people[0].thousands > 1;
  const plain = problemOf(isBounded ? { ...given, statistic: undefined } : given);
  const problem = rules ? underRules(plain, given) : plain;
  const result = prioritize(problem);
  const hasThreshold = rules?.threshold !== undefined && !problem.protocol.includes("speeds");
  const round = {
    ...roundResultOf(problem, result),
    tieBreaker: given.tieBreakers && "Handed in",
    tierNames: new Map(TIERS.map((name, index) => [index + 1, name])),
    threshold: hasThreshold ? { column: "", value: rules.threshold, best: "lowest" } : undefined,
  };
  if (!given.programmes || (rules && given.scoreWeights.length > 0)) return round;
  const placement = placementOf(given, problem);
  const placed = place(placement, result.group, result.capacities.length, problem.seed);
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

/** Her new list starts with what she asks for, and may drop her first choice. */
function replacedList({ id, wants, listed }, wanted, dropped, { placement }) {
  const last = listed ?? placement.problem.applications.find((application) => application.id === id)?.choices ?? [];
  const added = wanted.filter((name) => !last.includes(name));
  const list = [...added, ...last.slice(dropped)];
  return [
    { kind: "listed", id, choices: list },
    { kind: "choices", id, choices: list.filter((name) => wants.includes(name) || added.includes(name)) },
  ];
}

/** What a wish comes to, if it could happen. `belowThreshold` gains the late applicants who are. */
function causesOf(wish, round, season, belowThreshold) {
  const offered = [...season.places.keys()];
  const participant = [...season.participants.values()][wish.who % season.participants.size];
  const mayAsk = round.placement && !belowThreshold.has(participant.id);
  const wanted = mayAsk ? newRequests(participant, wish.wanted, round) : [];
  const cause = causeOf({ ...wish, wanted, programme: offered[wish.where % offered.length] }, season);
  if (!cause) return [];
  if (season.purse && cause.id === undefined) return [{ kind: "budget", programme: "1", amount: 4000 * wish.places }];
  if (cause.kind === "choices") {
    if (wanted.length === 0) return [];
    // Release 2 logged no list.
    return participant.listed || wish.places > 0 ? replacedList(participant, wanted, wish.places % 2, round) : [cause];
  }
  if (cause.kind !== "late") return [cause];

  const claim = { category: CATEGORIES[wish.where % 3], cost: costOf(wish.places + 1, season.participants.size) };
  const late = { ...cause, claim: season.limits && claim };
  if (round.threshold && wish.who % 2 === 0) belowThreshold.add(cause.id);
  return round.placement || belowThreshold.has(cause.id)
    ? [late]
    : [late, { kind: "choices", id: cause.id, choices: offered }];
}

function played(round, steps, { offeredGroups: most, replyBy, corrected }) {
  const offeredGroups = round.placement || !(most < round.problem.capacities.length) ? undefined : most;
  const season = new Season(firstOffersOf({}, round, new Findings(), offeredGroups));
  const events = season.limits ? settleStep(season, 1).map((effect) => ({ ...effect, step: 1 })) : [];
  const belowThreshold = new Set();
  for (const [index, wishes] of steps.entries()) {
    const step = index + 2;
    for (const wish of wishes) {
      for (const cause of causesOf(wish, round, season, belowThreshold)) {
        season.apply(cause, step);
        events.push({ ...cause, step });
      }
    }
    events.push(...settleStep(season, step).map((effect) => ({ ...effect, step })));
  }
  const known = {
    ...NOTHING_SINCE,
    offeredGroups,
    idOf: (id) => (id === corrected ? `${id}x` : id),
    replyByOf: () => replyBy,
    lateMarksOf: (id) => ({ isBelowThreshold: belowThreshold.has(id) }),
  };
  return { round, season, events, known };
}

const wish = fc.record({
  kind: fc.constantFrom(...KINDS),
  who: fc.nat(20),
  where: fc.nat(20),
  places: fc.nat(4),
  wanted: fc.shuffledSubarray(PROGRAMMES),
});

const since = fc.record({
  offeredGroups: seldom(fc.integer({ min: 1, max: 2 })),
  replyBy: maybe(fc.constant("2027-04-15")),
  corrected: maybe(fc.constantFrom(...IDS.slice(0, 3))),
});

export const rounds = settings.map((given) => ({ round: solved(given) }));

/** With the events that led to where each stands. */
export const seasons = fc
  .tuple(settings, fc.array(fc.array(wish, { maxLength: 4 }), { maxLength: 4 }), since)
  .map(([given, steps, facts]) => played(solved({ ...given, seed: given.seed ?? "spring" }), steps, facts));
