import Fraction from "fraction.js";
import { memoized } from "../../common/collections.ts";
import type { Problem, Quantity } from "../problem.ts";
import { requireAmount } from "../quantity.ts";
import { type AuditedPosition, isLater, type Member, STANDINGS } from "./positions.ts";

// Checks that a budget pays for its group in every outcome of the lottery, and would not pay for one seat more.

export type BudgetViolation = { rule: "over-budget" | "under-budget"; ids: string[] };

/** The most that can be spent on each place. Among equal ranks, the dearest may draw the first. */
function worstCosts(positions: AuditedPosition[], isLottery: boolean): (position: AuditedPosition) => Fraction {
  const exact = memoized((cost: Quantity | undefined) => requireAmount(cost, "A cost"));
  const dearest = new Map<Member, Fraction>();
  for (const { member, shared } of positions) {
    if (!isLottery || shared?.members[0] !== member) continue;
    const costs = shared.members.map(({ cost }) => exact(cost)).sort((a, b) => b.compare(a));
    shared.members.forEach((one, index) => dearest.set(one, costs[index]));
  }
  return ({ member }) => dearest.get(member) ?? exact(member.cost);
}

export function budgetViolations({ budget, applicants }: Problem, positions: AuditedPosition[]): BudgetViolation[] {
  if (budget === undefined) return [];
  const isLottery = applicants.every(({ tieBreaker }) => tieBreaker === undefined);
  const costOf = worstCosts(positions, isLottery);
  const limit = requireAmount(budget, "The budget");

  /** Of so many seats, the last of which goes to `last` or to one of its equals. */
  const fits = (seats: number, last: AuditedPosition): boolean => {
    const before = positions.filter((position) => isLater(last, position));
    const equals = positions.filter((position) => !isLater(last, position) && !isLater(position, last));
    equals.sort((a, b) => (a.member.tieBreaker ?? 0) - (b.member.tieBreaker ?? 0) || costOf(b).compare(costOf(a)));
    const paid = before.concat(equals.slice(0, seats - before.length));
    return paid.reduce((sum, position) => sum.add(costOf(position)), new Fraction(0)).lte(limit);
  };

  const seated = positions.filter(({ group }) => group === 1);
  const waiting = positions.filter(({ group, standing }) => group !== 1 && standing !== STANDINGS.barred);
  const violations: BudgetViolation[] = [];
  if (seated.length > 0) {
    const last = seated.reduce((latest, one) => (isLater(one, latest) ? one : latest));
    if (!fits(seated.length, last)) violations.push({ rule: "over-budget", ids: [last.id] });
  }
  if (waiting.length > 0) {
    const next = waiting.reduce((earliest, one) => (isLater(earliest, one) ? one : earliest));
    if (fits(seated.length + 1, next)) violations.push({ rule: "under-budget", ids: [next.id] });
  }
  return violations;
}
