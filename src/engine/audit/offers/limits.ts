import type Fraction from "fraction.js";
import type { Claim, Limits } from "../../offers/limits.ts";
import type { Market } from "../../placement/market.ts";
import type { Counts } from "../../problem.ts";
import { requireAmount } from "../../quantity.ts";
import type { Fault } from "../fault.ts";
import { above } from "./ledger.ts";
import { valueFor } from "../positions.ts";

// Checks a step of a season whose groups have bounds or a budget, by giving out each free seat again.

export interface AuditedLimits extends Limits {
  claimOf: (id: string) => Claim | undefined;
}

type OfferOf = (id: string) => string | undefined;

/** Walks down a queue, and never returns to anyone whom it has passed. */
function walker(queue: readonly string[], qualifies: (id: string) => boolean): () => string | undefined {
  let at = 0;
  return () => {
    while (at < queue.length && !qualifies(queue[at])) at++;
    return queue.at(at);
  };
}

function dueOffers({ applicants, programmes }: Market, before: OfferOf, limits: AuditedLimits): Map<string, string> {
  const { minimums, maximums, budget, claimOf } = limits;
  const categoryOf = (id: string): string => claimOf(id)?.category ?? "";
  const costOf = (id: string): Fraction => requireAmount(claimOf(id)?.cost, "A cost");
  const offers = new Map<string, string>();
  const seatsOf = new Map<string, number>();
  let left = budget === undefined ? undefined : requireAmount(budget, "The budget");
  const seat = (id: string, group: string): void => {
    if (!offers.has(id)) {
      seatsOf.set(categoryOf(id), (seatsOf.get(categoryOf(id)) ?? 0) + 1);
      left = left?.sub(costOf(id));
    }
    offers.set(id, group);
  };
  const isBelow =
    (bounds: Counts | undefined, otherwise: number) =>
    (id: string): boolean =>
      !offers.has(id) && (seatsOf.get(categoryOf(id)) ?? 0) < (valueFor(bounds, categoryOf(id)) ?? otherwise);
  for (const { id } of applicants) {
    const offer = before(id);
    if (offer !== undefined) seat(id, offer);
  }

  const choicesOf = new Map(applicants.map(({ id, choices }) => [id, choices]));
  for (const { id: group, places, ranking } of programmes) {
    const queue = (ranking ?? [...choicesOf.keys()]).filter((id) =>
      above(offers.get(id), choicesOf.get(id)!).includes(group),
    );
    const turnOf = new Map<string | undefined, number>(queue.map((id, turn) => [id, turn]));
    const needed = walker(queue, isBelow(minimums, 0));
    const allowed = walker(queue, isBelow(maximums, Infinity));
    const movingUp = walker(queue, (id) => offers.has(id) && offers.get(id) !== group);
    for (
      let held = [...offers.values()].filter((one) => one === group).length;
      left !== undefined || held < places;
      held++
    ) {
      const [reserve, holder] = [needed() ?? allowed(), movingUp()];
      const next = (turnOf.get(holder) ?? Infinity) < (turnOf.get(reserve) ?? Infinity) ? holder : reserve;
      if (next === undefined || left?.lt(costOf(next))) break;
      seat(next, group);
    }
  }
  return offers;
}

export function beyondLimits(market: Market, before: OfferOf, after: OfferOf, limits: AuditedLimits): Fault[] {
  const due = dueOffers(market, before, limits);
  return market.applicants.flatMap(({ id }): Fault | [] => (due.get(id) === after(id) ? [] : { rule: "limits", id }));
}
