import { groupBy } from "../../common/collections.ts";
import { costOf, type Limits } from "./limits.ts";
import { type Participant, Season } from "./season.ts";

// The rule after offers for groups that have bounds or a budget.

/** How many seats each category holds. */
type Holdings = Map<string | undefined, number>;

export function seatsByCategory(season: Season): Holdings {
  const holders = [...season.participants.values()].filter(({ offer }) => offer !== undefined);
  return new Map(
    Array.from(
      groupBy(holders, ({ claim }) => claim?.category),
      ([category, own]) => [category, own.length],
    ),
  );
}

/** First those whose category is below its minimum, then those whose category is below its maximum. Each is counted in as she is called. */
function callOrder(
  reserves: Participant[],
  { minimums = {}, maximums = {} }: Limits,
  holdings: Holdings,
): Participant[] {
  const counts = new Map(holdings);
  const called = new Set<Participant>();
  const callWhileBelow = (bounds: Map<string | undefined, number>, otherwise: number): void => {
    for (const reserve of reserves) {
      const category = reserve.claim?.category;
      const count = counts.get(category) ?? 0;
      if (called.has(reserve) || count >= (bounds.get(category) ?? otherwise)) continue;
      called.add(reserve);
      counts.set(category, count + 1);
    }
  };
  callWhileBelow(new Map(Object.entries(minimums)), 0);
  callWhileBelow(new Map(Object.entries(maximums)), Infinity);
  return [...called];
}

/** Those with no offer, in the order in which free seats of the last group would go to them. */
export function nextInLine(season: Season): Participant[] {
  const reserves = [...season.queues().values()].at(-1)?.filter(({ offer }) => offer === undefined) ?? [];
  return callOrder(reserves, season.limits ?? {}, seatsByCategory(season));
}

/** Someone who holds a later group's seat changes no category's count by moving up, so she keeps her turn among the reserves. */
export function inTurn(queue: Participant[], season: Season): Participant[] {
  if (!season.limits) return queue;
  const turns = new Map(queue.map((participant, turn) => [participant, turn]));
  const holders = queue.filter(({ offer }) => offer !== undefined).reverse();
  const reserves = queue.filter(({ offer }) => offer === undefined);
  const order: Participant[] = [];
  for (const reserve of callOrder(reserves, season.limits, seatsByCategory(season))) {
    while (holders.length > 0 && turns.get(holders.at(-1)!)! < turns.get(reserve)!) order.push(holders.pop()!);
    order.push(reserve);
  }
  return order.concat(holders.reverse());
}

/** Fills each group in turn, from the first. Nobody is skipped for someone cheaper. */
export function refill(season: Season, give: (participant: Participant, group: string) => void): void {
  const { purse } = season;
  for (const [group, firstQueue] of season.queues()) {
    let vacant =
      season.places.get(group)! - [...season.participants.values()].filter(({ offer }) => offer === group).length;
    if (!purse && vacant <= 0) continue;
    const queue = firstQueue.filter((participant) => season.waitsFor(participant).includes(group));
    for (const participant of inTurn(queue, season)) {
      const fits = purse ? costOf(participant).lte(purse.left()) : vacant > 0;
      if (!fits) break;
      give(participant, group);
      vacant--;
    }
  }
}
