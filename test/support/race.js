import { createHash } from "node:crypto";
import * as fc from "fast-check";
import Fraction from "fraction.js";

// A slow second implementation, which steps through the paper's race and shares no code with the engine.

export const SEEDED = { seed: 20_241_209, numRuns: 200 };

export const ticketOf = (seed, purpose, id) => createHash("sha256").update(`${seed}\n${purpose}\n${id}`).digest("hex");

/** "A: a1 a2" gives a category's line, best first; ids joined by "=" share a rank. */
export function lines(...descriptions) {
  return descriptions.flatMap((description) => {
    const [category, members] = description.split(": ");
    return members
      .split(" ")
      .flatMap((equals, index) => equals.split("=").map((id) => ({ id, category, rank: index + 1 })));
  });
}

export function permutations(items) {
  if (items.length <= 1) return [items];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

const product = (lists) =>
  lists.reduce((found, options) => found.flatMap((head) => options.map((one) => [...head, one])), [[]]);
const distinct = (items) => [...new Set(items)];

function blocksOf({ applicants }) {
  return distinct(applicants.map(({ category }) => category)).map((category) => {
    const members = applicants.filter((member) => member.category === category);
    return distinct(members.map(({ rank }) => rank))
      .sort((a, b) => a - b)
      .map((rank) => members.filter((member) => member.rank === rank));
  });
}

/** Algorithm A: the sets of applicants who finish at each step. */
function steps({ protocol, weights = {} }, queues) {
  const speedOf = (member, queue) =>
    protocol === "speeds"
      ? new Fraction(member.speed)
      : new Fraction(weights[member.category] ?? 1).mul(protocol === "proportional" ? queue.length : 1);
  let runners = queues.map((queue) => ({ queue, next: 0, filled: new Fraction(0) }));
  const finishers = [];
  while (runners.length > 0) {
    const speeds = runners.map(({ queue, next }) => speedOf(queue[next], queue));
    const elapsed = runners
      .map(({ filled }, i) => new Fraction(1).sub(filled).div(speeds[i]))
      .reduce((a, b) => (a.lt(b) ? a : b));
    runners.forEach((runner, i) => {
      runner.filled = runner.filled.add(elapsed.mul(speeds[i]));
    });
    const finished = runners.filter(({ filled }) => filled.equals(1));
    finishers.push(finished.map(({ queue, next }) => queue[next].id));
    for (const runner of finished) {
      runner.filled = new Fraction(0);
      runner.next++;
    }
    runners = runners.filter(({ queue, next }) => next < queue.length);
  }
  return finishers;
}

function seat(order, capacities) {
  const left = [...capacities, Infinity];
  return Object.fromEntries(
    order.map((id) => {
      const group = left.findIndex((seats) => seats > 0);
      left[group]--;
      return [id, group + 1];
    }),
  );
}

/** The assignment that a seed gives. */
export function raceWithSeed(problem, seed) {
  const byTicket = (purpose, idOf) => (a, b) =>
    ticketOf(seed, purpose, idOf(a)) < ticketOf(seed, purpose, idOf(b)) ? -1 : 1;
  const queues = blocksOf(problem).map((blocks) =>
    blocks.flatMap((block) => block.toSorted(byTicket("rank", ({ id }) => id))),
  );
  return seat(
    steps(problem, queues).flatMap((ids) => ids.toSorted(byTicket("group", (id) => id))),
    problem.capacities,
  );
}

/** The assignment under every tie-breaker. All are equally likely. */
export function everyRace(problem) {
  const lineUps = product(
    blocksOf(problem).map((blocks) => product(blocks.map(permutations)).map((line) => line.flat())),
  );
  return lineUps.flatMap((queues) =>
    product(steps(problem, queues).map(permutations)).map((order) => seat(order.flat(), problem.capacities)),
  );
}

export const groupsOf = (result) => Object.fromEntries(result.ids.map((id) => [id, result.group(id)]));
export const chancesOf = (result, id) =>
  Object.fromEntries(result.chances(id).map(({ group, probability }) => [group, probability.toFraction()]));

const QUANTITIES = ["1", "2", "3", "1/2", "1.1", "2/3", "3.3"];
export const quantity = fc.constantFrom(...QUANTITIES);

export function problems({ ties = false, longest = 3, protocols = ["uniform", "proportional"] } = {}) {
  const line = fc.array(fc.record({ rank: fc.integer({ min: 1, max: longest }), speed: quantity }), {
    minLength: 1,
    maxLength: longest,
  });
  return fc
    .record({
      categories: fc.array(fc.record({ line, weight: fc.option(quantity, { freq: 2 }) }), {
        minLength: 1,
        maxLength: 3,
      }),
      capacities: fc.array(fc.nat(longest + 1), { minLength: 1, maxLength: 4 }),
      protocol: fc.constantFrom(...protocols),
    })
    .map(({ categories, capacities, protocol }) => ({
      capacities,
      protocol,
      applicants: categories.flatMap(({ line: members }, c) =>
        members.map(({ rank, speed }, i) => ({
          id: `${"abc"[c]}${i + 1}`,
          category: "ABC"[c],
          rank: ties ? rank : i + 1,
          speed,
        })),
      ),
      weights: Object.fromEntries(
        categories.flatMap(({ weight }, c) => (weight && !protocol.endsWith("speeds") ? [["ABC"[c], weight]] : [])),
      ),
    }));
}

export const shuffleOf = (items) => fc.shuffledSubarray(items, { minLength: items.length });
