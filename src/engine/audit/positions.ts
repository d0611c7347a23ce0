// The audit works positions out again, straight from the definitions, so that a slip in the solver cannot hide.

import Fraction from "fraction.js";
import { groupBy, memoized } from "../../common/collections.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import type { Membership, Problem, Quantity, Statistic } from "../problem.ts";
import { requirePositive } from "../quantity.ts";
import { finishingOrder } from "./finishing-order.ts";

export interface AuditedPosition {
  id: string;
  /** Under algorithm A, only her turn in the order of positions. */
  position: Fraction;
  /** The same for two applicants just when the protocol must treat them as equals. */
  likeness: string;
}

type GroupOf = (id: string) => number;
type ReadExactly = (quantity: Quantity | undefined) => Fraction;

/** Applicants of equal rank in one category, those with the better groups first. */
interface Block {
  members: Membership[];
  /** How many of the category rank higher. */
  above: number;
  /** The category's speed under the uniform or proportional protocol, with its favouring weight. */
  speed: Fraction;
}

/** An applicant's position in one of her categories. */
interface PositionInCategory {
  id: string;
  category: string;
  position: Fraction;
}

/** A category's members, best first, in blocks of equal rank. */
export function rankedBlocks(members: readonly Membership[]): Membership[][] {
  const blocks = groupBy(members, ({ rank }) => toFifteenDigits(rank));
  return [...blocks].sort(([a], [b]) => a - b).map(([, block]) => block);
}

/** Among applicants of equal rank, the better places go to those with the better groups. */
export function auditedPositions(problem: Problem, groupOf: GroupOf): AuditedPosition[] {
  const exact = memoized((quantity: Quantity | undefined) => requirePositive(quantity, "A weight or speed"));
  if (problem.protocol === "speeds") return positionsAtOwnSpeeds(problem, groupOf, exact);

  const blocks = blocksOf(problem, groupOf, exact);
  if (problem.protocol === "parallel-speeds") {
    const members = blocks.flatMap((block) => block.members);
    const durations = members.map(({ id, category, speed }) => ({ id, category, position: exact(speed).inverse() }));
    return onePerApplicant(durations, problem, exact);
  }
  if (problem.statistic) return onePerApplicant(positionsOfMeanPlaces(blocks), problem, exact);
  return positionsOfPlaces(blocks);
}

function categoriesOf({ applicants }: Problem): Map<string, Membership[]> {
  return groupBy(applicants, ({ category }) => category);
}

function betterGroupsFirst(block: Membership[], groupOf: GroupOf): Membership[] {
  return block.length === 1 ? block : block.sort((a, b) => groupOf(a.id) - groupOf(b.id));
}

function weightIn(weights: Problem["weights"], category: string): Quantity {
  return weights && Object.hasOwn(weights, category) ? weights[category] : 1;
}

/** Algorithm A at the speeds that the problem gives. */
function positionsAtOwnSpeeds(problem: Problem, groupOf: GroupOf, exact: ReadExactly): AuditedPosition[] {
  const categories = Array.from(categoriesOf(problem).values(), (members) =>
    rankedBlocks(members)
      .flatMap((block) => betterGroupsFirst(block, groupOf))
      .map(({ id, speed }) => ({ id, duration: exact(speed).inverse() })),
  );
  const order = finishingOrder(categories);
  return categories.flat().map(({ id }) => {
    const turn = order.get(id)!;
    return { id, position: new Fraction(turn), likeness: `${turn}` };
  });
}

function blocksOf(problem: Problem, groupOf: GroupOf, exact: ReadExactly): Block[] {
  const blocks: Block[] = [];
  for (const [category, members] of categoriesOf(problem)) {
    const weight = exact(weightIn(problem.weights, category));
    const speed = problem.protocol === "proportional" ? weight.mul(members.length) : weight;
    let above = 0;
    for (const block of rankedBlocks(members)) {
      blocks.push({ members: betterGroupsFirst(block, groupOf), above, speed });
      above += block.length;
    }
  }
  return blocks;
}

/** Definitions 2 and 4. Applicants who share a rank are the equals only of those who cover the same places. */
function positionsOfPlaces(blocks: Block[]): AuditedPosition[] {
  const positions: AuditedPosition[] = [];
  for (const { members, above, speed } of blocks) {
    const first = new Fraction(above + 1).div(speed);
    const sharing = members.length > 1 ? ` and ${members.length - 1} more from place ${above + 1}` : "";
    const likeness = first.toFraction() + sharing;
    members.forEach(({ id }, index) => {
      const position = index === 0 ? first : new Fraction(above + index + 1).div(speed);
      positions.push({ id, position, likeness });
    });
  }
  return positions;
}

/** Under a statistic, applicants of equal rank share the mean of the places they cover. */
function positionsOfMeanPlaces(blocks: Block[]): PositionInCategory[] {
  const positions: PositionInCategory[] = [];
  for (const { members, above, speed } of blocks) {
    const position = new Fraction(2 * above + members.length + 1, 2).div(speed);
    for (const { id, category } of members) positions.push({ id, category, position });
  }
  return positions;
}

/** Section 3.2. Each statistic is a weighted average of some of her positions. With none, her best one counts. */
function onePerApplicant(positions: PositionInCategory[], problem: Problem, exact: ReadExactly): AuditedPosition[] {
  const byApplicant = groupBy(positions, ({ id }) => id);
  return Array.from(byApplicant, ([id, own]) => {
    const terms = own.map(({ position, category }) => ({
      position,
      weight: exact(weightIn(problem.statisticWeights, category)),
    }));
    terms.sort((a, b) => a.position.compare(b.position));
    const position = averageOf(countedBy(problem.statistic ?? "min", terms));
    return { id, position, likeness: position.toFraction() };
  });
}

interface Term {
  position: Fraction;
  weight: Fraction;
}

function countedBy(statistic: Statistic, sorted: Term[]): Term[] {
  switch (statistic) {
    case "min":
      return sorted.slice(0, 1);
    case "max":
      return sorted.slice(-1);
    case "median":
      return sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
    case "average":
    case "weighted":
      return sorted;
  }
}

function averageOf(terms: Term[]): Fraction {
  let sum = new Fraction(0);
  let totalWeight = new Fraction(0);
  for (const { position, weight } of terms) {
    sum = sum.add(position.mul(weight));
    totalWeight = totalWeight.add(weight);
  }
  return sum.div(totalWeight);
}
