// Checks each applicant's chances: they add up and allow her group, and equals have equal ones (definitions 1 and 3).

import Fraction from "fraction.js";
import { memoized } from "../../common/collections.ts";
import type { Chance } from "../groups/chances.ts";
import type { Problem } from "../problem.ts";
import { overlapsOf, type Span } from "./overlaps.ts";
import { likenessOf, roughLikenessOf, type AuditedPosition } from "./positions.ts";

export type ChanceViolation =
  | { rule: "equal-treatment"; ids: [string, string] }
  /** Her chances do not add up to 1, or her group is one she had no chance of. */
  | { rule: "chances"; ids: [string] };

interface Prospects {
  /** The same for equal chances. */
  text: string;
  addsUp: boolean;
  possible: Set<number>;
}

type ProspectsOf = (position: AuditedPosition) => Prospects;

function prospectsIn(chances: readonly Chance[]): Prospects {
  const total = chances.reduce((sum, { probability }) => sum.add(probability), new Fraction(0));
  return {
    text: chances.map(({ group, probability }) => `${group}:${probability.toFraction()}`).join(),
    addsUp: total.equals(1),
    possible: new Set(chances.map(({ group }) => group)),
  };
}

/** Each pair is the first applicant with a key, and a later one who has that key and other chances. */
function unequalPairs(
  positions: AuditedPosition[],
  keyOf: (position: AuditedPosition) => string | number,
  prospectsOf: ProspectsOf,
): [AuditedPosition, AuditedPosition][] {
  const pairs: [AuditedPosition, AuditedPosition][] = [];
  const firstWith = new Map<string | number, AuditedPosition>();
  for (const position of positions) {
    const key = keyOf(position);
    const first = firstWith.get(key);
    if (!first) firstWith.set(key, position);
    else if (prospectsOf(first).text !== prospectsOf(position).text) pairs.push([first, position]);
  }
  return pairs;
}

/** Two with one rough likeness and other chances stand where the likenesses of two lists of chances overlap. That is few of them. */
function whereChancesMeet(positions: AuditedPosition[]): AuditedPosition[] {
  const likenesses = new Float64Array(positions.length);
  const spans = new Map<AuditedPosition["chances"], Span>();
  for (let index = 0; index < positions.length; index++) {
    const { chances } = positions[index];
    const likeness = roughLikenessOf(positions[index]);
    likenesses[index] = likeness;
    const span = spans.get(chances);
    if (!span) spans.set(chances, { from: likeness, to: likeness });
    else if (likeness < span.from) span.from = likeness;
    else if (likeness > span.to) span.to = likeness;
  }
  const isInOverlap = overlapsOf([...spans.values()]);
  return positions.filter((_, index) => isInOverlap(likenesses[index]));
}

/** Equals have one rough likeness too, so the exact one, which is slow, is needed only where that leaves a doubt. */
function unequalTreatment(everyone: AuditedPosition[], prospectsOf: ProspectsOf): ChanceViolation[] {
  const positions = whereChancesMeet(everyone);
  const roughPairs = unequalPairs(positions, roughLikenessOf, prospectsOf);
  if (roughPairs.length === 0) return [];
  const doubts = new Set(roughPairs.map(([first]) => roughLikenessOf(first)));
  const doubted = positions.filter((position) => doubts.has(roughLikenessOf(position)));
  const pairs = unequalPairs(doubted, likenessOf, prospectsOf);
  return pairs.map(([first, other]) => ({ rule: "equal-treatment", ids: [first.id, other.id] }));
}

export function chanceViolations({ applicants }: Problem, positions: AuditedPosition[]): ChanceViolation[] {
  const known = memoized(prospectsIn);
  const prospectsOf: ProspectsOf = ({ chances = [] }) => known(chances);
  const impossible = positions.filter((position) => {
    const { addsUp, possible } = prospectsOf(position);
    return !addsUp || !possible.has(position.group);
  });
  // A tie-breaker of the user's gives up equal treatment on purpose.
  const promisesEquality = applicants.every(({ tieBreaker }) => tieBreaker === undefined);
  return [
    ...impossible.map(({ id }): ChanceViolation => ({ rule: "chances", ids: [id] })),
    ...(promisesEquality ? unequalTreatment(positions, prospectsOf) : []),
  ];
}
