import Fraction from "fraction.js";
import { groupBy, memoized } from "../../common/collections.ts";
import type { Membership, Problem, Quantity, Statistic } from "../problem.ts";
import { requirePositive } from "../quantity.ts";
import { toFifteenDigits } from "../../common/digits.ts";
import { finishingOrder } from "./finishing-order.ts";

// The audit works positions out again, straight from the definitions, so that a slip in the solver cannot hide.

export interface AuditedPosition {
  id: string;
  /** Under algorithm A, only her place in the order of positions. */
  position: Fraction;
  /** The same for two applicants just when the protocol must treat them as equals. */
  likeness: string;
}

/** Each category's members, best first, in blocks of equal rank. */
export function rankedBlocks(members: readonly Membership[]): Membership[][] {
  const blocks = groupBy(members, ({ rank }) => toFifteenDigits(rank));
  return [...blocks].sort(([a], [b]) => a - b).map(([, block]) => block);
}

/** Among applicants of equal rank, the better places go to those with the better groups. */
export function auditedPositions(problem: Problem, groupOf: (id: string) => number): AuditedPosition[] {
  const { protocol, statistic } = problem;
  const exact = memoized((quantity: Quantity | undefined) => requirePositive(quantity, "A weight or speed"));
  const weightIn = (weights: Problem["weights"], category: string): Fraction =>
    exact(weights && Object.hasOwn(weights, category) ? weights[category] : 1);
  const categories = groupBy(problem.applicants, (member) => member.category);
  if (protocol === "speeds") {
    const lines = Array.from(categories.values(), (members) =>
      rankedBlocks(members)
        .flatMap((block) => block.sort((a, b) => groupOf(a.id) - groupOf(b.id)))
        .map(({ id, speed }) => ({ id, duration: exact(speed).inverse() })),
    );
    const places = finishingOrder(lines);
    return lines
      .flat()
      .map(({ id }) => ({ id, position: new Fraction(places.get(id)!), likeness: `${places.get(id)}` }));
  }

  const found: (AuditedPosition & { category: string })[] = [];
  for (const [category, members] of categories) {
    const divisor = weightIn(problem.weights, category).mul(protocol === "proportional" ? members.length : 1);
    let above = 0;
    for (const block of rankedBlocks(members)) {
      const first = new Fraction(above + 1).div(divisor);
      const shared = block.length > 1 && !statistic ? ` and ${block.length - 1} more from place ${above + 1}` : "";
      if (block.length > 1) block.sort((a, b) => groupOf(a.id) - groupOf(b.id));
      block.forEach(({ id, speed }, index) => {
        const own = (position: Fraction): number =>
          found.push({ id, category, position, likeness: position.toFraction() });
        if (protocol === "parallel-speeds") own(exact(speed).inverse());
        else if (statistic) own(new Fraction(2 * above + block.length + 1, 2).div(divisor));
        else {
          const position = index === 0 ? first : new Fraction(above + index + 1).div(divisor);
          found.push({ id, category, position, likeness: first.toFraction() + shared });
        }
      });
      above += block.length;
    }
  }
  if (!statistic && protocol !== "parallel-speeds") return found;

  return Array.from(
    groupBy(found, ({ id }) => id),
    ([id, all]) => {
      const terms = all.map(({ position, category }) => ({
        position,
        weight: weightIn(problem.statisticWeights, category),
      }));
      const position = combine(statistic ?? "min", terms);
      return { id, position, likeness: position.toFraction() };
    },
  );
}

function combine(statistic: Statistic, terms: { position: Fraction; weight: Fraction }[]): Fraction {
  const sorted = terms.sort((a, b) => a.position.compare(b.position));
  const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
  const counted = { min: sorted.slice(0, 1), max: sorted.slice(-1), median: middle, average: sorted, weighted: sorted };
  let [sum, totalWeight] = [new Fraction(0), new Fraction(0)];
  for (const { position, weight } of counted[statistic]) {
    sum = sum.add(position.mul(weight));
    totalWeight = totalWeight.add(weight);
  }
  return sum.div(totalWeight);
}
